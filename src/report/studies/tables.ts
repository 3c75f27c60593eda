import { sum } from '../../base/numbers.ts';
import { sizeIn, besideUnit, quantity, figureIn, figure, metres, toBarrels } from '../../base/units.ts';
import type { Case } from '../../checks/evaluate.ts';
import { failureWords } from '../../checks/words.ts';
import { hullGeometry } from '../../design/hull.ts';
import { nameOf } from '../../design/name.ts';
import type { Design } from '../../design/schema.ts';
import { capacityOf } from '../../design/tanks.ts';
import type { CycleStep } from '../../studies/ballast/cycle.ts';
import type { LayoutScore } from '../../studies/layout/scoring.ts';
import { lightshipOf } from '../../weights/totals.ts';
import type { TitledTable } from '../titled-table.ts';

interface Judged {
  design: Design;
  cases: readonly Case[];
}

const shown = (value: number | undefined, unit: string, decimals: number) =>
  value === undefined ? '–' : figureIn(value, unit, decimals);
const change = (before: string, after: string) => (before === after ? after : `${before} → ${after}`);

export const failuresOf = ({ design, cases }: Judged): string[] =>
  cases.flatMap(({ checks }, k) =>
    checks.filter(({ passed }) => !passed).map((check) => `${nameOf(design.loadCases[k])}: ${failureWords(check)}.`),
  );

export function beforeAndAfter(before: Judged, after: Judged): TitledTable {
  const figuresOf = (result?: Case) => [
    shown(result && sum(result.tanks, ({ use, mass }) => (use === 'ballast' ? mass : 0)), 't', 0),
    ...(['draft', 'trim', 'heel', 'gm'] as const).map((field) =>
      shown(result?.[field], field === 'heel' ? '°' : 'm', 2),
    ),
  ];
  const particulars = ({ design }: Judged) => {
    const { length, breadth, depth } = hullGeometry(design.hull);
    return `${sizeIn([length, breadth, depth], 1)}, lightship ${quantity(lightshipOf(design).mass, 't')}, ${figure(toBarrels(capacityOf(design, 'cargo')) / 1e6, 2)} MMbbl`;
  };
  return {
    title: 'Before and after',
    headings: [
      'Case',
      besideUnit('Ballast', 't'),
      besideUnit('Draft', 'm'),
      besideUnit('Trim', 'm'),
      'Heel °',
      besideUnit('GM', 'm'),
    ],
    rows: after.cases.map((result, k) => {
      const earlier = figuresOf(before.cases.find(({ id }) => id === result.id));
      return [
        nameOf(after.design.loadCases[k]),
        ...figuresOf(result).map((text, column) => change(earlier[column], text)),
      ];
    }),
    note: change(particulars(before), particulars(after)),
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
    besideUnit('Trim', 'm'),
    besideUnit('GM', 'm'),
    'Bending %',
    'Verdict',
  ],
  textColumns: [0, 7],
  rows: steps.map(({ phase, cargo, ballast, draft, trim, gm, bending, failed }, k) => [
    phase,
    figure(100 * cargo),
    figureIn(ballast, 't'),
    ...[draft, trim, gm].map((value) => shown(value, 'm', 2)),
    shown(bending, '%', 0),
    `${failed.length > 0 ? `✕ ${failed.map(failureWords).join('. ')}` : '✓'}${k === worst ? ' (worst)' : ''}`,
  ]),
  note: 'Each step is checked against the limits, the intact criteria and strength, but not for damage.',
});
