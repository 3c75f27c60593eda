import { figureIn, withUnit, unitLabel, metres, toBarrels } from '../../base/units.ts';
import type { AssessedCase } from '../../checks/assess.ts';
import type { Check } from '../../checks/check.ts';
import { kindOf, type CheckId } from '../../checks/kinds.ts';
import { checkName } from '../../checks/words.ts';
import { MOORING_LABELS } from '../../design/edits/mooring.ts';
import { hullGeometry } from '../../design/hull.ts';
import { nameOf } from '../../design/name.ts';
import type { Design } from '../../design/schema.ts';
import { allTanks, capacityOf } from '../../design/tanks.ts';
import { boxSize } from '../../geometry/box.ts';
import type { Vec3 } from '../../geometry/vector.ts';
import { itemChanges, type ItemChange, type ItemSnapshot } from '../../studies/changes.ts';
import { centreOf, lightshipOf, topsidesMass } from '../../weights/totals.ts';
import type { TitledTable } from '../titled-table.ts';
import { signedQuantity, signedIn, shiftWords } from '../words.ts';

interface Compared {
  label: string;
  design: Design;
  cases: AssessedCase[];
}

/** Each figure, and after the first its difference from that. */
function row(
  name: string,
  unit: string,
  values: (number | undefined)[],
  decimals: number,
  marks: string[] = [],
): string[] {
  const [base] = values;
  const cell = (value: number | undefined, k: number) => {
    if (value === undefined) return '–';
    const words = `${marks.at(k) ?? ''}${figureIn(value, unit, decimals).replace('-', '−')}`;
    if (base === undefined) return words;
    const difference = signedIn(value - base, unit, decimals);
    const roundsToNothing = difference.startsWith('±');
    return roundsToNothing ? words : `${words} (${difference})`;
  };
  return [withUnit(name, unit), ...values.map(cell)];
}

const TOTALS: [name: string, unit: string, decimals: number, valueOf: (design: Design) => number][] = [
  ['Length', 'm', 1, ({ hull }) => hull.length],
  ['Breadth', 'm', 1, ({ hull }) => hullGeometry(hull).breadth],
  ['Depth', 'm', 1, ({ hull }) => hullGeometry(hull).depth],
  ['Storage', 'bbl', 0, (design) => toBarrels(capacityOf(design, 'cargo'))],
  ['Lightship', 't', 0, (design) => lightshipOf(design).mass],
  ['Topsides', 't', 0, topsidesMass],
  ['Lightship LCG', 'm', 2, (design) => centreOf(lightshipOf(design))[0]],
  ['Lightship VCG', 'm', 2, (design) => centreOf(lightshipOf(design))[2]],
];

const POSITION = { draft: 'Draft', trim: 'Trim by the bow', heel: 'Heel to starboard', gm: 'GM' };

function marginRow(id: CheckId, results: (AssessedCase | undefined)[]): string[] {
  const checks = results.map((result) => result?.checks.find((check) => check.id === id));
  const { unit, decimals } = kindOf(id);
  const isLarge = unit.startsWith('kN');
  const shownOf = ({ value, margin }: Check) => {
    if (id === 'side-damages') return value;
    return isLarge ? margin / 1000 : margin;
  };
  return row(
    checkName(id),
    isLarge ? unit.replace('k', 'M') : unit,
    checks.map((check) => check && shownOf(check)),
    isLarge ? 1 : decimals,
    checks.map((check) => (check?.passed ? '' : '✕ ')),
  );
}

function statusWords(result: AssessedCase | undefined): string {
  if (!result) return 'no such case';
  return result.status === 'floats' ? result.status : `✕ ${result.status}`;
}

/** Load cases are matched by id. */
export function comparisonTables(all: readonly Compared[], caseId?: string): TitledTable[] {
  const headings = ['Figure', ...all.map(({ label }) => label)];
  const results = all.map(({ cases }) => cases.find(({ id }) => id === caseId));
  const verdict = ({ cases }: Compared) => {
    const failed = cases.filter(({ passed }) => !passed).length;
    const unchecked = new Set(cases.flatMap((each) => each.unchecked.map(({ id }) => id)));
    if (cases.length === 0) return '–';
    if (failed > 0) return `✕ ${failed} of ${cases.length} fail`;
    return unchecked.size > 0 ? `Pass; ${unchecked.size} not checked` : '✓ Pass';
  };
  const checkIds = new Set(results.flatMap((result) => result?.checks.map(({ id }) => id) ?? []));
  return [
    {
      title: 'The vessel',
      headings,
      rows: [
        ['All load cases', ...all.map(verdict)],
        ...TOTALS.map(([name, unit, decimals, valueOf]) =>
          row(
            name,
            unit,
            all.map(({ design }) => valueOf(design)),
            decimals,
          ),
        ),
      ],
    },
    {
      title: 'Afloat in this case',
      headings,
      rows: [
        ['Status', ...results.map(statusWords)],
        row(
          'Displacement',
          't',
          results.map((result) => result?.displacement),
          0,
        ),
        ...Object.entries(POSITION).map(([field, label]) =>
          row(
            label,
            field === 'heel' ? '°' : 'm',
            results.map((result) => result?.[field as keyof typeof POSITION]),
            2,
          ),
        ),
      ],
    },
    {
      title: 'Margins in this case',
      headings,
      rows: [...checkIds].filter((id) => id !== 'stable-position').map((id) => marginRow(id, results)),
      note: 'A margin is what is left to each design’s own limit, and fails below zero.',
    },
  ];
}

const sizeWords = ({ box }: ItemSnapshot) =>
  boxSize(box)
    .map((side) => figureIn(side, 'm', 1))
    .join(' × ');
const massChange = (mass: number) => signedQuantity(mass, 't', Math.abs(mass) < 10 ? 2 : 0);

function itemWords({ before, after, moved, isResized, gained, centreMoved }: ItemChange): string {
  const { item, mass } = (after ?? before) as ItemSnapshot;
  if (!before || !after) return `${nameOf(item)}: ${after ? 'added' : 'removed'}, ${massChange(after ? mass : -mass)}`;
  const shift = (words: string, by?: Vec3) => by && `${words} ${shiftWords(by)}`;
  const parts = [
    shift('moved', moved),
    isResized && `resized from ${sizeWords(before)} to ${sizeWords(after)} ${unitLabel('m')}`,
    shift('its centre of gravity moved', centreMoved),
    gained && massChange(gained),
  ];
  return `${nameOf(item)}: ${parts.filter(Boolean).join('; ')}`;
}

/** More changed parts than this are counted, not named. */
const MOST_NAMED = 6;
/** In metres: less would not show in two decimals. */
const SAME_DIMENSION = 0.005;

const isSame = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

function partChangeWords(
  things: string,
  from: { id: string; name?: string }[],
  to: { id: string; name?: string }[],
): string[] {
  const earlier = new Map(from.map((each) => [each.id, each]));
  const later = new Set(to.map(({ id }) => id));
  return Object.entries({
    added: to.filter(({ id }) => !earlier.has(id)),
    removed: from.filter(({ id }) => !later.has(id)),
    changed: to.filter((each) => earlier.has(each.id) && !isSame(earlier.get(each.id), each)),
  })
    .filter(([, list]) => list.length > 0)
    .map(([how, list]) => `${things} ${how}: ${list.length > MOST_NAMED ? list.length : list.map(nameOf).join(', ')}`);
}

function hullWords(from: Design, to: Design): string[] {
  const before = hullGeometry(from.hull);
  const after = hullGeometry(to.hull);
  const resized = (['length', 'breadth', 'depth'] as const)
    .filter((side) => Math.abs(after[side] - before[side]) > SAME_DIMENSION)
    .map((side) => `${side} from ${figureIn(before[side], 'm', 2)} to ${metres(after[side])}`);
  const formOf = ({ hull }: Design) => ({ ...hull, length: 0, breadth: 0, depth: 0, mooring: 0 });
  const { mooring } = to.hull;
  const parts = isSame(formOf(from), formOf(to)) ? resized : [...resized, 'its form changed'];
  const lines: string[] = [];
  if (parts.length > 0) lines.push(`Hull: ${parts.join('; ')}`);
  if (!isSame(from.hull.mooring, mooring))
    lines.push(`Mooring changed: ${mooring ? MOORING_LABELS[mooring.kind] : 'none'}`);
  return lines;
}

const BASIS = {
  waterDensity: 'water density',
  limits: 'limits',
  wind: 'wind',
  sea: 'sea',
  stability: 'stability basis',
  strength: 'strength basis',
  spacing: 'spacing',
  production: 'production',
  assumptions: 'weight basis',
  parent: 'parent ship',
  models: 'fitted models',
  openings: 'openings',
} satisfies Partial<Record<keyof Design, string>>;

/** What differs in `to`, a line each. */
export function changeWords(from: Design, to: Design): string[] {
  const basis = Object.entries(BASIS).filter(
    ([field]) => !isSame(from[field as keyof Design], to[field as keyof Design]),
  );
  return [
    ...hullWords(from, to),
    ...partChangeWords('Tanks', allTanks(from), allTanks(to)),
    ...partChangeWords('Load cases', from.loadCases, to.loadCases),
    ...(basis.length > 0 ? [`Also changed: ${basis.map(([, words]) => words).join(', ')}`] : []),
    ...itemChanges(from, to).map(itemWords),
  ];
}
