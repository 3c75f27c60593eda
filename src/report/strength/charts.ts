import { unitLabel } from '../../base/units.ts';
import * as Plot from '@observablehq/plot';
import type { Strength } from '../../checks/strength-checks.ts';
import { momentShareAt } from '../../strength/capacity.ts';
import { axisIn, ACCENT, FRAME } from '../chart-style.ts';

export const STRENGTH_CURVES = {
  moment: 'Bending',
  total: 'Bending with waves',
  shear: 'Shear',
  loads: 'Weight and buoyancy',
};
export type StrengthCurve = keyof typeof STRENGTH_CURVES;

const DASHED = { strokeDasharray: '5 3', strokeWidth: 1 };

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
          8 * sign,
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
      const of = (field: 'weight' | 'buoyancy') => stations.map((station) => [station.x, station[field]]);
      return frame('t/m', [
        named(of('buoyancy'), 'Buoyancy', 8, { stroke: ACCENT, strokeWidth: 2, curve: 'step-before' }),
        named(of('weight'), 'Weight', -8, { strokeWidth: 1.2, curve: 'step-before' }),
      ]);
    }
  }
}
