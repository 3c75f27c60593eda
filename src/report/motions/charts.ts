import { toShown, unitLabel } from '../../base/units.ts';
import * as Plot from '@observablehq/plot';
import type { Seakeeping } from '../../checks/motion-checks.ts';
import type { ShipInWaves } from '../../seakeeping/drift.ts';
import { HEADINGS } from '../../seakeeping/hydrodynamics.ts';
import { amplitudeOf, MODES, periodOf, type Mode } from '../../seakeeping/response.ts';
import type { Response } from '../../seakeeping/sea-response.ts';
import { jonswap, type Sea } from '../../seakeeping/spectrum.ts';
import { axisIn, ACCENT, FAILED, FRAME } from '../chart-style.ts';
import { unitOf } from './tables.ts';

/** The periods shown, in seconds. */
const SHORTEST = 4;
const LONGEST = 30;
const SPECTRUM_STEP = 0.25;
/** The spectrum's peak reaches this share of the chart's height. */
const SPECTRUM_HEIGHT = 0.8;

interface OverPeriod {
  responses: readonly Response[];
  /** From the places of a response and of a heading. */
  valueAt: (response: number, headingIndex: number) => number;
  unit: string;
  /** The axis spans at least this, so that it never magnifies mere rounding. */
  leastSpan: number;
}

/** Every other heading faintly, one in bold, and the shape of the sea's spectrum behind them. */
function periodChart({ responses, valueAt, unit, leastSpan }: OverPeriod, heading: number, sea: Sea): Plot.PlotOptions {
  const curves = HEADINGS.map((_, h) =>
    responses
      .map(({ omega }, k) => [periodOf(omega), toShown(valueAt(k, h), unit)])
      .filter(([period]) => period <= LONGEST),
  );
  const values = curves.flat().map(([, value]) => value);
  const bottom = Math.min(0, ...values);
  const top = Math.max(0, bottom + toShown(leastSpan, unit), ...values);
  const periods = Array.from(
    { length: (LONGEST - SHORTEST) / SPECTRUM_STEP + 1 },
    (_, k) => SHORTEST + SPECTRUM_STEP * k,
  );
  const spectrumScale = (SPECTRUM_HEIGHT * (top - bottom)) / jonswap(sea, periodOf(sea.period));
  return {
    ...FRAME,
    marginRight: 10,
    x: {
      label: 'Wave period, s',
      domain: [Math.min(SHORTEST, ...curves[0].map(([period]) => period)), LONGEST],
      ticks: 5,
    },
    y: { label: unitLabel(unit), domain: [bottom, top], nice: true, ticks: 4 },
    marks: [
      Plot.areaY(periods, {
        x: Number,
        y1: bottom,
        y2: (period: number) => bottom + spectrumScale * jonswap(sea, periodOf(period)),
        fillOpacity: 0.07,
      }),
      curves.filter((_, h) => h % 2 === 0).map((curve) => Plot.line(curve, { strokeOpacity: 0.25, strokeWidth: 0.8 })),
      Plot.line(curves[HEADINGS.indexOf(heading)], { stroke: ACCENT, strokeWidth: 2 }),
    ],
  };
}

export function raoChart(
  responses: readonly Response[],
  mode: Mode,
  heading: number,
  sea: Sea,
  naturalPeriod?: number,
): Plot.PlotOptions {
  const valueAt = (k: number, h: number) => amplitudeOf(responses[k].motions, h, MODES.indexOf(mode));
  const chart = periodChart({ responses, valueAt, unit: `${unitOf(mode)}/m`, leastSpan: 0.1 }, heading, sea);
  const natural = naturalPeriod !== undefined && naturalPeriod < LONGEST ? [naturalPeriod] : [];
  const text = (period: number) => `natural ${period.toFixed(1)} s`;
  return {
    ...chart,
    marks: [
      chart.marks,
      Plot.ruleX(natural, { strokeDasharray: '3 3' }),
      Plot.text(natural, { x: Number, frameAnchor: 'top', dy: -12, text }),
    ],
  };
}

/** `scale` is from kN or kN·m to the unit. */
const DRIFT_LOADS = [
  { title: 'Drift forward', unit: 'kN/m²', scale: 1 },
  { title: 'Drift to starboard', unit: 'kN/m²', scale: 1 },
  { title: 'Drift moment, bow to starboard', unit: 'MN·m/m²', scale: 0.001 },
];
/** Room for a sign and four digits. */
const DRIFT_MARGIN = 46;

/** The mean drift in a regular wave, over the square of its amplitude. */
export const driftCharts = ({ responses, drift }: ShipInWaves, heading: number, sea: Sea) =>
  DRIFT_LOADS.map(({ title, unit, scale }, load) => {
    const valueAt = (k: number, h: number) => scale * drift[k][h][load];
    const chart = periodChart({ responses, valueAt, unit, leastSpan: scale }, heading, sea);
    return { title, options: { ...chart, marginLeft: DRIFT_MARGIN } };
  });

export function greenWaterChart({ greenWater }: Seakeeping): Plot.PlotOptions {
  return {
    ...FRAME,
    x: { ...axisIn('From the aft perpendicular', 'm'), ticks: 6 },
    y: { ...axisIn('Above still water', 'm'), zero: true, nice: true, ticks: 5 },
    marks: [
      Plot.areaY(greenWater, { x: 'x', y: 'rise', fill: ACCENT, fillOpacity: 0.18 }),
      Plot.line(greenWater, { x: 'x', y: 'rise', stroke: ACCENT, strokeWidth: 2 }),
      Plot.line(greenWater, { x: 'x', y: 'freeboard' }),
      // The two curves may cross anywhere, so they have a legend at the foot.
      Plot.text(['— Deck edge'], { frameAnchor: 'bottom-left', dx: 6, dy: -5 }),
      Plot.text(['— Highest water in 3 h'], { frameAnchor: 'bottom-right', dx: -6, dy: -5, fill: ACCENT }),
      Plot.text(
        greenWater.filter(({ left }) => left < 0),
        { x: 'x', y: 'rise', dy: -7, fill: FAILED, text: () => '✕' },
      ),
    ],
  };
}
