import { figureIn, unitLabel, metres, quantity, roughly, toBarrels, tonnes } from '../../base/units.ts';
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
import { changeOf, WEIGHT_WAYS, type Ways } from '../changes.ts';
import { comparedWords, POSITION_FIGURES, type ComparedFigure } from '../compared-figures.ts';
import type { TitledTable } from '../titled-table.ts';
import { isEstimated, massWords, roughTonnes, shiftWords } from '../words.ts';
import { mooringChangeWords } from './mooring-changes.ts';
import { isSame, partChangeWords } from './part-changes.ts';

interface Compared {
  label: string;
  design: Design;
  cases: AssessedCase[];
}

/** Each design's figure, and after the first its change from that. */
const row = (kind: ComparedFigure, values: (number | undefined)[]): string[] => [
  kind.label,
  ...values.map((value) => comparedWords(kind, values[0], value)),
];

const plainFigure = (label: string, unit: string, decimals: number, ways?: Ways): ComparedFigure => ({
  label,
  words: (value) => quantity(value, unit, decimals).replace('-', '−'),
  change: changeOf(unit, decimals, ways),
});

function massFigure(label: string, isRough: boolean): ComparedFigure {
  const exact = plainFigure(label, 't', 0, WEIGHT_WAYS);
  if (!isRough) return exact;
  return {
    label,
    words: (mass) => `≈ ${roughTonnes(mass)}`,
    change: (before, after) => exact.change(0, roughly(after - before, 't')),
  };
}

const totalsOf = (hasEstimates: boolean): [ComparedFigure, valueOf: (design: Design) => number][] => [
  [plainFigure('Length', 'm', 1, ['shorter', 'longer']), ({ hull }) => hull.length],
  [plainFigure('Breadth', 'm', 1, ['narrower', 'wider']), ({ hull }) => hullGeometry(hull).breadth],
  [plainFigure('Depth', 'm', 1, ['shallower', 'deeper']), ({ hull }) => hullGeometry(hull).depth],
  [plainFigure('Storage', 'bbl', 0), (design) => toBarrels(capacityOf(design, 'cargo'))],
  [massFigure('Lightship', hasEstimates), (design) => lightshipOf(design).mass],
  [massFigure('Topsides', hasEstimates), topsidesMass],
  [
    plainFigure('Lightship LCG', 'm', 2, ['farther aft', 'farther forward']),
    (design) => centreOf(lightshipOf(design))[0],
  ],
  [plainFigure('Lightship VCG', 'm', 2, ['lower', 'higher']), (design) => centreOf(lightshipOf(design))[2]],
];

function marginRow(id: CheckId, results: (AssessedCase | undefined)[]): string[] {
  const checks = results.map((result) => result?.checks.find((check) => check.id === id));
  const { unit, decimals } = kindOf(id);
  const isLarge = unit.startsWith('kN');
  const isCount = id === 'side-damages';
  const shownOf = ({ value, margin }: Check) => {
    if (isCount) return value;
    return isLarge ? margin / 1000 : margin;
  };
  const kind = isCount
    ? plainFigure('Failing side damages', '', 0, ['fewer', 'more'])
    : plainFigure(checkName(id), isLarge ? unit.replace('k', 'M') : unit, isLarge ? 1 : decimals);
  const [label, ...cells] = row(
    kind,
    checks.map((check) => check && shownOf(check)),
  );
  return [label, ...cells.map((cell, k) => (checks[k]?.passed === false ? `✕ ${cell}` : cell))];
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
  const hasEstimates = all.some(({ design }) => design.items.some(isEstimated));
  const totalRows = totalsOf(hasEstimates).map(([kind, valueOf]) =>
    row(
      kind,
      all.map(({ design }) => valueOf(design)),
    ),
  );
  const positionRows = [
    { ...plainFigure('Displacement', 't', 0, WEIGHT_WAYS), field: 'displacement' as const },
    ...POSITION_FIGURES,
  ].map((kind) =>
    row(
      kind,
      results.map((result) => result?.[kind.field]),
    ),
  );
  return [
    { title: 'The vessel', rows: [['All load cases', ...all.map(verdict)], ...totalRows] },
    { title: 'Afloat in this case', rows: [['Status', ...results.map(statusWords)], ...positionRows] },
    {
      title: 'Margins in this case',
      rows: [...checkIds].filter((id) => id !== 'stable-position').map((id) => marginRow(id, results)),
      note: 'A margin is what is left to each design’s own limit, and fails below zero.',
    },
  ].map((table) => ({ ...table, headings, hasChanges: true }));
}

const sizeWords = ({ box }: ItemSnapshot) =>
  boxSize(box)
    .map((side) => figureIn(side, 'm', 1))
    .join(' × ');

function itemWords({ before, after, moved, isResized, gained, centreMoved }: ItemChange): string {
  const { item, mass } = (after ?? before) as ItemSnapshot;
  if (!before || !after) return `${nameOf(item)}: ${after ? 'added' : 'removed'}, ${massWords(item, mass)}`;
  const shift = (words: string, by?: Vec3) => by && `${words} ${shiftWords(by)}`;
  const parts = [
    shift('moved', moved),
    isResized && `resized from ${sizeWords(before)} to ${sizeWords(after)} ${unitLabel('m')}`,
    shift('its centre of gravity moved', centreMoved),
    gained && `${tonnes(Math.abs(gained))} ${WEIGHT_WAYS[Number(gained > 0)]}`,
  ];
  return `${nameOf(item)}: ${parts.filter(Boolean).join('; ')}`;
}

/** In metres: less would not show in two decimals. */
const SAME_DIMENSION = 0.005;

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
  layoutRules: 'layout rules',
  ballasting: 'ballast aims',
  production: 'production',
  process: 'process conditions',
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
    ...mooringChangeWords(from, to),
    ...partChangeWords('Tanks', allTanks(from), allTanks(to)),
    ...partChangeWords('Load cases', from.loadCases, to.loadCases),
    ...(basis.length > 0 ? [`Also changed: ${basis.map(([, words]) => words).join(', ')}`] : []),
    ...itemChanges(from, to).map(itemWords),
  ];
}
