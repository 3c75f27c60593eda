import { unitLabel } from '../../base/units.ts';
import * as Plot from '@observablehq/plot';
import type { Strength } from '../../checks/strength-checks.ts';
import { momentShareAt } from '../../strength/capacity.ts';
import { spreadLength, type Station } from '../../strength/girder.ts';
import { axisIn, ACCENT, FRAME } from '../chart-style.ts';

export const STRENGTH_CURVES = {
  moment: 'Bending',
  total: 'Bending with waves',
  shear: 'Shear',
  loads: 'Weight and buoyancy',
};
export type StrengthCurve = keyof typeof STRENGTH_CURVES;

/** In pixels. A limit is named outside its line, where no curve that passes can run. */
const LABEL_ROOM = 10;
const DASHED = { strokeDasharray: '5 3', strokeWidth: 1 };

/** No step of a load curve is shorter than this share of the ship's length. */
const SHORTEST_STEP = 0.01;

/** Weight or buoyancy in t/m as steps. A point load, such as a riser's, is spread over the step that holds it. */
export function loadSteps(stations: readonly Station[], field: 'weight' | 'buoyancy', length: number): number[][] {
  if (stations.length === 0) return [];
  const steps = [[stations[0].x, 0]];
  let from = stations[0].x;
  let tonnes = 0;
  for (let k = 1; k < stations.length; k++) {
    const { x } = stations[k];
    tonnes += stations[k][field] * spreadLength(x - stations[k - 1].x);
    const isLast = k === stations.length - 1;
    const leftOver = stations[stations.length - 1].x - x;
    if (!isLast && Math.min(x - from, leftOver) < SHORTEST_STEP * length) continue;
    steps.push([x, tonnes / (x - from)]);
    from = x;
    tonnes = 0;
  }
  return steps;
}

export function strengthChart(
  { stations, capacity }: Strength,
  length: number,
  curve: StrengthCurve,
  waveFactor = 1,
): Plot.PlotOptions {
  const frame = (unit: string, marks: Plot.Markish[]): Plot.PlotOptions => ({
    ...FRAME,
    marginLeft: 50,
    x: { ...axisIn('From the aft perpendicular', 'm'), ticks: 6 },
    y: {
      ...axisIn('', unit),
      label: unitLabel(unit) + (unit === 'MN·m' ? ', hogging positive' : ''),
      nice: true,
      ticks: 5,
      insetTop: LABEL_ROOM,
      insetBottom: curve === 'loads' ? 0 : LABEL_ROOM,
    },
    marks: [Plot.ruleY([0], { strokeOpacity: 0.5 }), ...marks],
  });
  const own = (field: 'moment' | 'shear') =>
    Plot.line(
      stations.map((station) => [station.x, station[field] / 1000]),
      { stroke: ACCENT, strokeWidth: 2 },
    );
  const named = (points: number[][], words: string, dy: number, style: Plot.LineOptions = DASHED) => [
    Plot.line(points, style),
    Plot.text([points[points.length >> 1]], { text: () => words, dy, fill: style.stroke ?? 'currentColor' }),
  ];
  const limit = (value: number | undefined, sign: number, words: string, shareAt = momentShareAt) =>
    value === undefined
      ? []
      : named(
          [0, 0.3, 0.5, 0.7, 1].map((share) => [share * length, (sign * value * shareAt(share)) / 1000]),
          words,
          -7 * sign,
        );
  const { rule } = capacity;
  switch (curve) {
    case 'moment':
      return frame('MN·m', [
        limit(capacity.hogging, 1, 'Hogging limit'),
        limit(capacity.sagging, -1, 'Sagging limit'),
        own('moment'),
      ]);
    case 'total': {
      const withWave = (wave: number) =>
        stations.map(({ x, moment }) => [
          x,
          (moment + waveFactor * wave * (rule?.waveMomentShare(x / length) ?? 0)) / 1000,
        ]);
      return frame('MN·m', [
        rule
          ? [named(withWave(rule.waveHogging), 'On a crest', -7), named(withWave(rule.waveSagging), 'In a trough', 7)]
          : [],
        own('moment'),
      ]);
    }
    case 'shear':
      return frame('MN', [[1, -1].map((sign) => limit(capacity.shear, sign, 'Limit', () => 1)), own('shear')]);
    case 'loads': {
      const of = (field: 'weight' | 'buoyancy') => loadSteps(stations, field, length);
      return frame('t/m', [
        Plot.line(of('buoyancy'), { stroke: ACCENT, strokeWidth: 2, curve: 'step-before' }),
        Plot.line(of('weight'), { strokeWidth: 1.2, curve: 'step-before' }),
        // The two curves cross all along the ship, so they are named above the frame.
        Plot.text(['Weight'], { frameAnchor: 'top-right', dx: -62, dy: -14 }),
        Plot.text(['Buoyancy'], { frameAnchor: 'top-right', dy: -14, fill: ACCENT }),
      ]);
    }
  }
}
