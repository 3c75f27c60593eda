import { sum } from '../../base/numbers.ts';
import { sizeIn, besideUnit, figureIn, figure, metres, toBarrels, tonnes } from '../../base/units.ts';
import type { Case } from '../../checks/evaluate.ts';
import { failureWords } from '../../checks/words.ts';
import { hullGeometry } from '../../design/hull.ts';
import { nameOf } from '../../design/name.ts';
import type { Design } from '../../design/schema.ts';
import { capacityOf } from '../../design/tanks.ts';
import type { CycleStep } from '../../studies/ballast/cycle.ts';
import type { LayoutScore } from '../../studies/layout/scoring.ts';
import { lightshipOf } from '../../weights/totals.ts';
import { changeOf } from '../changes.ts';
import { comparedWords, POSITION_FIGURES, type ComparedFigure } from '../compared-figures.ts';
import type { TitledTable } from '../titled-table.ts';
import { totalMassWords, trimWords } from '../words.ts';

interface Judged {
  design: Design;
  cases: readonly Case[];
}

const shown = (value: number | undefined, unit: string, decimals: number) =>
  value === undefined ? '–' : figureIn(value, unit, decimals);

export const failuresOf = ({ design, cases }: Judged): string[] =>
  cases.flatMap(({ checks }, k) =>
    checks.filter(({ passed }) => !passed).map((check) => `${nameOf(design.loadCases[k])}: ${failureWords(check)}.`),
  );

const BALLAST: ComparedFigure = { label: 'Ballast', words: tonnes, change: changeOf('t', 0) };
const ballastIn = (result?: Case) => result && sum(result.tanks, ({ use, mass }) => (use === 'ballast' ? mass : 0));

function particularsWords({ design }: Judged): string {
  const { length, breadth, depth } = hullGeometry(design.hull);
  const storage = `${figure(toBarrels(capacityOf(design, 'cargo')) / 1e6, 2)} MMbbl`;
  return `${sizeIn([length, breadth, depth], 1)}, lightship ${totalMassWords(design.items, lightshipOf(design).mass)}, ${storage}`;
}

/** Each case of a proposal, with what has changed in words. */
export function beforeAndAfter(before: Judged, after: Judged): TitledTable {
  const were = particularsWords(before);
  const are = particularsWords(after);
  return {
    title: 'The proposal, and what it changes',
    headings: ['Case', ...[BALLAST, ...POSITION_FIGURES].map(({ label }) => label)],
    hasChanges: true,
    rows: after.cases.map((result, k) => {
      const earlier = before.cases.find(({ id }) => id === result.id);
      return [
        nameOf(after.design.loadCases[k]),
        comparedWords(BALLAST, ballastIn(earlier), ballastIn(result)),
        ...POSITION_FIGURES.map((kind) => comparedWords(kind, earlier?.[kind.field], result[kind.field])),
      ];
    }),
    note: were === are ? are : `${are}, in place of ${were}`,
  };
}

export const layoutWords = ({ score, hazardDistance, connection }: LayoutScore): string =>
  `Score ${figure(score, 1)}: ${hazardDistance === undefined ? '' : `the nearest hazard is ${metres(hazardDistance, 0)} from the quarters, and `}connected systems are ${metres(connection, 0)} apart on average.`;

export const cycleTable = ({ steps, worst }: { steps: CycleStep[]; worst: number }): TitledTable => ({
  title: 'Production cycle',
  headings: [
    'Phase',
    'Cargo %',
    besideUnit('Ballast', 't'),
    besideUnit('Draft', 'm'),
    'Trim',
    besideUnit('GM', 'm'),
    'Bending %',
    'Verdict',
  ],
  textColumns: [0, 7],
  rows: steps.map(({ phase, cargo, ballast, draft, trim, gm, bending, failed }, k) => [
    phase,
    figure(100 * cargo),
    figureIn(ballast, 't'),
    shown(draft, 'm', 2),
    trim === undefined ? '–' : trimWords(trim),
    shown(gm, 'm', 2),
    shown(bending, '%', 0),
    `${failed.length > 0 ? `✕ ${failed.map(failureWords).join('. ')}` : '✓'}${k === worst ? ' (worst)' : ''}`,
  ]),
  note: 'Each step is checked against the limits, the intact criteria and strength, but not for damage.',
});
