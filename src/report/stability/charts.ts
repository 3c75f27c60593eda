import * as Plot from '@observablehq/plot';
import { mix, radians } from '../../base/numbers.ts';
import type { CheckId } from '../../checks/kinds.ts';
import { CROSS_HEELS, type KgLimit } from '../../checks/limiting-kg.ts';
import type { Stability } from '../../checks/stability-checks.ts';
import { LAST_HEEL, sideCurve } from '../../stability/gz.ts';
import { RESIDUAL_RANGE } from '../../stability/residual.ts';
import { axisIn, ACCENT, CAUTION, FAILED, FRAME } from '../chart-style.ts';

/** What a criterion measures: areas between GZ and a lever, and a point. Heels count toward its side. */
interface Shading {
  side: number;
  areas?: { from: number; to: number; name?: string }[];
  lever?: (heel: number) => number;
  /** The areas reach down to zero, not to the lever. */
  fromZero?: boolean;
  point?: number;
}

function shadingOf({ intact, flooding, checks, curve }: Stability, id?: CheckId): Shading | undefined {
  if (flooding) {
    const { side, start, range } = flooding.sides.reduce((a, b) => (b.area < a.area ? b : a));
    return {
      side,
      point: start,
      areas: [{ from: start, to: start + (id === 'damage-range' ? range : Math.min(range, RESIDUAL_RANGE)) }],
    };
  }
  const side = checks.find((check) => check.id === id)?.side ?? 1;
  const measured = intact?.sides.find((each) => each.side === side);
  if (!measured) return undefined;
  const { end, weather, storm, heelOfPeak, downflooding = LAST_HEEL } = measured;
  const shadings: Partial<Record<CheckId, Omit<Shading, 'side'>>> = {
    'area-0-30': { areas: [{ from: 0, to: Math.min(30, end) }] },
    'area-0-40': { areas: [{ from: 0, to: end }] },
    'area-30-40': { areas: [{ from: 30, to: end }] },
    'gz-30': { point: downflooding < 30 ? downflooding : sideCurve(curve, side).peak(30, downflooding).heel },
    'angle-of-max-gz': { point: heelOfPeak },
    gm0: { lever: (heel) => (heel >= 0 && heel <= 20 ? (intact?.gm ?? 0) * radians(heel) : NaN) },
    'weather-heel': { lever: () => weather.gustLever / 1.5, point: weather.steadyHeel },
    'weather-area': {
      lever: () => weather.gustLever,
      areas: [
        { from: weather.rolledTo, to: weather.gustHeel, name: 'a' },
        { from: weather.gustHeel, to: weather.end, name: 'b' },
      ],
    },
    'modu-positive-range': { areas: [{ from: 0, to: storm.positiveTo }], point: storm.positiveTo },
    'modu-area-ratio': {
      lever: (heel) => storm.lever * Math.cos(radians(heel)),
      fromZero: true,
      areas: [{ from: 0, to: storm.end }],
    },
  };
  return { side, ...(id && shadings[id]) };
}

const SHOWN_HEEL = 80;
const steps = (from: number, to: number, count: number) =>
  Array.from({ length: count + 1 }, (_, k) => mix(from, to, k / count));

/** The criterion to shade when none is chosen: one that fails, if any does. */
export const telltaleCheck = ({ checks }: Stability): CheckId | undefined =>
  (checks.find(({ passed }) => !passed) ?? checks.at(1))?.id;

/** GZ to both sides, with what the criterion `checkId` measures. */
export function gzChart(stability: Stability, checkId?: CheckId): Plot.PlotOptions {
  const { curve, intact } = stability;
  const whole = sideCurve(curve, 1);
  const line = steps(Math.max(-SHOWN_HEEL, curve.at(0)?.heel ?? 0), Math.min(SHOWN_HEEL, whole.last), 160).map(
    (heel) => [heel, whole.at(heel)],
  );
  const { side = 1, areas = [], lever, fromZero, point } = shadingOf(stability, checkId) ?? {};
  const base = (heel: number) => (lever && !fromZero ? side * lever(heel) : 0);
  const colour = stability.checks.find(({ id }) => id === checkId)?.passed === false ? FAILED : ACCENT;
  const shaded = areas
    .filter(({ from, to }) => to > from)
    .flatMap(({ from, to, name }, k) => {
      const middle = (from + to) / 2;
      const band = steps(from, Math.min(to, SHOWN_HEEL), 60).map((heel) => ({
        x: side * heel,
        y1: base(heel),
        y2: whole.at(side * heel),
      }));
      return [
        Plot.areaY(band, {
          x: 'x',
          y1: 'y1',
          y2: 'y2',
          fill: name && k === 0 ? 'currentColor' : colour,
          fillOpacity: 0.2,
        }),
        Plot.text(name ? [[side * middle, (base(middle) + whole.at(side * middle)) / 2]] : [], {
          text: () => name,
          fontWeight: 600,
          fontSize: 12,
        }),
      ];
    });
  const limits = (field: 'deckEdge' | 'downflooding', words: string, stroke: string, dy: number) => {
    const heels = (intact?.sides ?? []).flatMap((each) =>
      each[field] === undefined || each[field] > SHOWN_HEEL ? [] : each.side * each[field],
    );
    return [
      Plot.ruleX(heels, { stroke, strokeDasharray: '3 3' }),
      Plot.text(heels.slice(0, 1), {
        x: (heel: number) => heel,
        text: () => words,
        fill: stroke,
        frameAnchor: 'bottom',
        ...(heels[0] > 45 ? { textAnchor: 'end', dx: -3 } : { textAnchor: 'start', dx: 3 }),
        dy,
      }),
    ];
  };
  return {
    ...FRAME,
    x: { label: 'Heel to starboard, °', domain: [-SHOWN_HEEL, SHOWN_HEEL], ticks: 8 },
    y: { ...axisIn('GZ', 'm'), nice: true, ticks: 5 },
    marks: [
      Plot.ruleY([0], { strokeOpacity: 0.5 }),
      shaded,
      limits('deckEdge', 'Deck edge', 'currentColor', -4),
      limits('downflooding', 'Downflooding', CAUTION, -18),
      lever
        ? Plot.line(
            steps(-30, SHOWN_HEEL, 110).map((heel) => [side * heel, side * lever(heel)]),
            { strokeWidth: 1.2 },
          )
        : [],
      Plot.line(line, { stroke: ACCENT, strokeWidth: 2 }),
      Plot.dot(point === undefined ? [] : [[side * point, whole.at(side * point)]], { fill: colour, r: 4 }),
    ],
  };
}

interface KgPoint {
  name: string;
  draft: number;
  kg: number;
}

export function limitingKgChart(limits: readonly KgLimit[], cases: readonly KgPoint[]): Plot.PlotOptions {
  const at = { x: 'draft', y: 'kg' };
  const none = limits.filter(({ kg }) => kg === undefined);
  return {
    ...FRAME,
    x: { ...axisIn('Draft', 'm'), ticks: 6 },
    y: { ...axisIn('KG', 'm'), zero: true, nice: true, ticks: 5 },
    marks: [
      Plot.areaY(limits, { ...at, fill: ACCENT, fillOpacity: 0.1 }),
      Plot.line(limits, { ...at, stroke: ACCENT, strokeWidth: 2 }),
      Plot.text(none, {
        x: 'draft',
        text: () => 'none',
        rotate: -90,
        frameAnchor: 'bottom',
        textAnchor: 'start',
        dy: -6,
        fill: CAUTION,
      }),
      Plot.dot(cases, { ...at, fill: 'currentColor', r: 3.5 }),
      Plot.text(cases, { ...at, text: 'name', dy: 11 }),
    ],
  };
}

export const crossCurvesChart = (limits: readonly KgLimit[]): Plot.PlotOptions => ({
  ...FRAME,
  marginRight: 30,
  x: { ...axisIn('Displacement', 't'), ticks: 4 },
  y: { ...axisIn('KN', 'm'), zero: true, nice: true, ticks: 5 },
  marks: CROSS_HEELS.flatMap((heel, k) => {
    const points = limits.map(({ displacement, kn }) => [displacement, kn[k]]);
    return [
      Plot.line(points, { stroke: ACCENT, strokeWidth: 1.5 }),
      Plot.text(points.slice(-1), { text: () => `${heel}°`, textAnchor: 'start', dx: 4 }),
    ];
  }),
});
