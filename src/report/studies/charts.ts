import * as Plot from '@observablehq/plot';
import { stated, figureIn, withUnit, toShown } from '../../base/units.ts';
import { checkLabel } from '../../checks/words.ts';
import type { Design } from '../../design/schema.ts';
import type { CycleStep } from '../../studies/ballast/cycle.ts';
import { SWEEPABLE, type Sweepable, type SweepAxis, type SweepPoint, type SweepRow } from '../../studies/sweep.ts';
import { axisIn, ACCENT, FAILED, FRAME } from '../chart-style.ts';

/** Draft, trim, GM and bending against cargo. The step `shown` is marked. */
export function cycleCharts(
  { steps, worst }: { steps: CycleStep[]; worst: number },
  limits: Design['limits'] = {},
  shown?: number,
) {
  const turn = steps.findLastIndex(({ phase }) => phase === 'production');
  const chart = (
    name: string,
    unit: string,
    y: 'draft' | 'trim' | 'gm' | 'bending',
    bounds: (number | undefined)[],
  ) => {
    const place = { x: ({ cargo }: CycleStep) => 100 * cargo, y };
    const options: Plot.PlotOptions = {
      ...FRAME,
      marginLeft: 28,
      marginRight: 12,
      marginTop: 14,
      x: { label: 'Cargo, %', domain: [0, 100], ticks: 3 },
      y: { ...axisIn(name, unit), label: null, nice: true, ticks: 4 },
      marks: [
        Plot.ruleY(
          bounds.filter((bound) => bound !== undefined),
          { strokeDasharray: '2 3' },
        ),
        Plot.line(steps.slice(0, turn + 1), { ...place, stroke: ACCENT, strokeWidth: 2 }),
        Plot.line(steps.slice(turn), { ...place, stroke: ACCENT, strokeDasharray: '4 3' }),
        Plot.dot(shown === undefined ? [] : [steps[shown]], { ...place, fill: ACCENT, r: 4 }),
        Plot.text(
          steps.filter(({ passed }) => !passed),
          { ...place, text: () => '✕', fill: FAILED },
        ),
        Plot.dot([steps[worst]], { ...place, r: 6 }),
        Plot.text([steps[worst]], { ...place, text: () => 'worst', dy: 13 }),
      ],
    };
    return { title: withUnit(name, unit), options };
  };
  const { maxDraft, minDraft, maxTrim, minGm } = limits;
  return [
    chart('Draft', 'm', 'draft', [minDraft, maxDraft]),
    chart('Trim by the bow', 'm', 'trim', [maxTrim, maxTrim && -maxTrim]),
    chart('GM', 'm', 'gm', [minGm]),
    chart('Bending', '% of limit', 'bending', [100]),
  ];
}

const SWEEP_MEASURES = {
  steel: { name: 'Steel', unit: '1,000 t' },
  storage: { name: 'Storage', unit: 'MMbbl' },
  'max-draft': { name: 'Draft margin', unit: 'm' },
  'max-trim': { name: 'Trim margin', unit: 'm' },
  'max-heel': { name: 'Heel margin', unit: '°' },
  'min-gm': { name: 'GM margin', unit: 'm' },
};
export type SweepMeasure = keyof typeof SWEEP_MEASURES;

export const measureLabel = (measure: SweepMeasure): string =>
  withUnit(SWEEP_MEASURES[measure].name, SWEEP_MEASURES[measure].unit);
export const measureOptions = () =>
  (Object.keys(SWEEP_MEASURES) as SweepMeasure[]).map((measure) => [measure, measureLabel(measure)] as const);

const axisLabel = (name: Sweepable) => withUnit(SWEEPABLE[name].label, SWEEPABLE[name].unit);

export const pointWords = (point: SweepPoint): string =>
  (Object.entries(point) as [Sweepable, number][])
    .map(([name, value]) => `${SWEEPABLE[name].label.toLowerCase()} ${stated(value, SWEEPABLE[name].unit)}`)
    .join(', ');

function verdictWords({ passed, steel, cause, failed, clashes, unchecked }: SweepRow): string {
  if (steel === undefined) return cause;
  if (passed) return unchecked.length > 0 ? `Passes; ${unchecked.length} not checked` : 'Passes';
  return `Fails: ${[...failed.map(checkLabel), ...(clashes ? ['clash'] : [])].join(', ')}`;
}

export function sweepChart(axes: SweepAxis[], rows: SweepRow[], measure: SweepMeasure): Plot.PlotOptions {
  const [x, y, fx] = axes.map(
    ({ name }) =>
      (row: SweepRow) =>
        toShown(row.point[name] ?? NaN, SWEEPABLE[name].unit),
  );
  const valueOf = ({ steel, storage, margins }: SweepRow) =>
    measure === 'steel' ? steel && steel / 1000 : measure === 'storage' ? storage : margins[measure];
  const valueWords = (row: SweepRow) => {
    const value = valueOf(row);
    return value === undefined ? '' : figureIn(value, SWEEP_MEASURES[measure].unit, measure === 'steel' ? 1 : 2);
  };
  const across = axes[0].count * (axes.at(2)?.count ?? 1);
  const up = axes[1].count;
  const hasRoom = across <= 11 && up <= 12;
  const cell = { x, y, fx, inset: 0.5 };
  const tickFormat = (every: number) => (value: number, k: number) =>
    k % every === 0 ? String(Number(value.toFixed(2))) : '';
  return {
    marginLeft: 44,
    marginRight: 8,
    marginTop: axes.length > 2 ? 30 : 18,
    marginBottom: 32,
    x: { type: 'band', padding: 0, label: axisLabel(axes[0].name), tickFormat: tickFormat(Math.ceil(across / 10)) },
    y: {
      type: 'band',
      padding: 0,
      reverse: true,
      labelAnchor: 'top',
      label: axisLabel(axes[1].name),
      tickFormat: tickFormat(Math.ceil(up / 10)),
    },
    ...(axes.length > 2 && { fx: { label: axisLabel(axes[2].name) } }),
    opacity: { type: 'linear', range: [0.15, 0.5], zero: false },
    marks: [
      Plot.cell(
        rows.filter(({ passed }) => passed),
        { ...cell, fill: ACCENT, fillOpacity: valueOf },
      ),
      Plot.cell(
        rows.filter(({ passed }) => !passed),
        { ...cell, fill: 'currentColor', fillOpacity: 0.08 },
      ),
      Plot.text(rows, {
        x,
        y,
        fx,
        fontSize: 9.5,
        text: (row: SweepRow) => `${row.passed ? '' : '✕'}${hasRoom ? valueWords(row) : ''}`,
      }),
      Plot.tip(
        rows,
        Plot.pointer({
          x,
          y,
          fx,
          fill: 'var(--panel, white)',
          title: (row: SweepRow) =>
            `${pointWords(row.point)}\n${measureLabel(measure)}: ${valueWords(row)}\n${verdictWords(row)}`,
        }),
      ),
    ],
  };
}
