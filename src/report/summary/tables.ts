import { listWords } from '../../base/lists.ts';
import { sum } from '../../base/numbers.ts';
import { figureIn, withUnit, figure, metres, tonnes } from '../../base/units.ts';
import type { AssessedCase } from '../../checks/assess.ts';
import { failuresIn } from '../../checks/check.ts';
import type { Case } from '../../checks/evaluate.ts';
import { CHECK_FAMILIES } from '../../checks/families.ts';
import { failureWords, uncheckedByReason, uncheckedCount } from '../../checks/words.ts';
import { MOORING_LABELS } from '../../design/edits/mooring.ts';
import { blockCoefficient, designDraft, hullGeometry } from '../../design/hull.ts';
import { nameOf } from '../../design/name.ts';
import type { Design } from '../../design/schema.ts';
import { TANK_USES } from '../../design/schema/tanks.ts';
import { capacityOf, USE_LABELS } from '../../design/tanks.ts';
import { GROUPINGS, groupTotal, totalsBy } from '../../weights/groups.ts';
import { lightshipOf, modulesOf, topsidesMass } from '../../weights/totals.ts';
import type { Fact, TitledTable } from '../titled-table.ts';
import { cautionsFor, heelWords, passWords, barrelWords, totalMassWords, trimWords } from '../words.ts';

// Short tables for a first page, a projector or a slide.

export function particularsOf(design: Design): Fact[] {
  const hull = hullGeometry(design.hull);
  const draft = designDraft(design);
  const { mooring } = design.hull;
  const modules = modulesOf(design);
  const { oil, gas, crew } = design.production ?? {};
  const given = (label: string, value: number | undefined, words: (value: number) => string): Fact[] =>
    value ? [[label, words(value)]] : [];
  return [
    ['Length', metres(hull.length, 1)],
    ['Breadth', metres(hull.breadth, 1)],
    ['Depth', metres(hull.depth, 1)],
    ...given('Maximum draft', design.limits?.maxDraft, (value) => metres(value, 1)),
    [`Block coefficient at ${metres(draft, 1)}`, figure(blockCoefficient(hull, draft), 3)],
    ...(mooring ? [['Mooring', MOORING_LABELS[mooring.kind]] as Fact] : []),
    ...given('Storage', capacityOf(design, 'cargo'), barrelWords),
    ['Lightship, dry', totalMassWords(design.items, lightshipOf(design).mass)],
    ...given('Topsides, dry', topsidesMass(design), (mass) => totalMassWords(modules, mass)),
    ...given('Oil', oil, (rate) => `${figure(1e6 * rate)} bbl/d`),
    ...given('Gas', gas, (rate) => `${figure(rate)} MMscf/d`),
    ...given('Crew', crew, figure),
  ];
}

const MOST_SYSTEMS = 8;
const MOST_CASES_NAMED = 5;

export function weightSummary(design: Design): TitledTable {
  const all = groupTotal('All items', design.items, design);
  const systems = totalsBy(design, GROUPINGS.system);
  const rest = systems.slice(MOST_SYSTEMS);
  const others = rest.length > 0 ? [{ name: 'All others', operating: sum(rest, ({ operating }) => operating) }] : [];
  return {
    title: 'Operating weight',
    headings: ['System', withUnit('Mass', 't'), 'Share'],
    rows: [...systems.slice(0, MOST_SYSTEMS), ...others, all].map(({ name, operating }) => [
      name,
      figureIn(operating, 't'),
      all.operating > 0 ? `${figure((100 * operating) / all.operating)} %` : '–',
    ]),
    note: design.items.some(({ mass }) => typeof mass !== 'number') ? 'These weights include estimates.' : undefined,
  };
}

export const liquidsTable = (title: string, { tanks }: Case): TitledTable => ({
  title,
  headings: ['Use', withUnit('Capacity', 'm³'), 'Fill', withUnit('Mass', 't')],
  rows: TANK_USES.flatMap((use) => {
    const own = tanks.filter((tank) => tank.use === use);
    const [capacity, volume, mass] = (['capacity', 'volume', 'mass'] as const).map((field) =>
      sum(own, (tank) => tank[field]),
    );
    const isShown = capacity > 0 && (use !== 'void' || mass > 0);
    return isShown
      ? [[USE_LABELS[use], figureIn(capacity, 'm³'), `${figure((100 * volume) / capacity)} %`, figureIn(mass, 't')]]
      : [];
  }),
});

/** The tick is kept for a case in which every check was made. */
export function verdictWords(result: AssessedCase): string {
  const { passed, checks, unchecked } = result;
  const failures = failuresIn(checks).map(failureWords);
  const passing = `${unchecked.length === 0 ? '✓ ' : ''}${passWords(result)}`;
  return [passed ? passing : `✕ ${failures.join('. ')}`, ...cautionsFor(result)].join('. ');
}

/** For a narrow column. */
export function shortVerdict({ passed, unchecked }: AssessedCase): string {
  if (!passed) return '✕ Fails';
  return unchecked.length > 0 ? `Passes; ${uncheckedCount(unchecked)}` : '✓ Passes';
}

/** A line for each reason why something is not checked, with the cases that it holds for. */
export function uncheckedLines(design: Design, cases: readonly AssessedCase[]): string[] {
  const byWords = new Map<string, string[]>();
  for (const [k, { unchecked }] of cases.entries()) {
    for (const { names, reason } of uncheckedByReason(unchecked)) {
      const words = `${listWords(names)}. ${reason}`;
      byWords.set(words, [...(byWords.get(words) ?? []), nameOf(design.loadCases[k])]);
    }
  }
  const where = (names: string[]) =>
    names.length === cases.length ? '' : ` in ${listWords(names, { most: MOST_CASES_NAMED })}`;
  return [...byWords].map(([words, names]) => `Not checked${where(names)}: ${words}`);
}

/** Draft, trim, heel, GM and freeboard. */
export const positionWords = (result: Case): string[] =>
  result.status === 'floats'
    ? [
        metres(result.draft),
        trimWords(result.trim),
        heelWords(result.heel),
        metres(result.gm),
        metres(result.freeboard),
      ]
    : ['–', '–', '–', '–', '–'];

const judging = CHECK_FAMILIES.filter(({ checks }) => checks.length > 0).map(({ label }) => label);
export const CHECKED_AGAINST = `The verdicts cover ${listWords(judging)}.`;

export const verdictTable = (design: Design, cases: readonly AssessedCase[]): TitledTable => ({
  title: 'Load cases',
  headings: ['Case', 'Displacement', 'Draft', 'Trim', 'Heel', 'GM', 'Freeboard', 'Verdict'],
  textColumns: [0, 7],
  rows: cases.map((result, k) => [
    nameOf(design.loadCases[k]),
    tonnes(result.displacement),
    ...positionWords(result),
    verdictWords(result),
  ]),
  note: [CHECKED_AGAINST, ...uncheckedLines(design, cases)].join(' '),
});
