import * as Plot from '@observablehq/plot';
import { roughly, metres } from '../../base/units.ts';
import { offsetLimits } from '../../design/rig/offset-limits.ts';
import type { Rig } from '../../design/rig/rig.ts';
import { criteriaOf } from '../../design/rig/segments.ts';
import type { Design } from '../../design/schema.ts';
import type { Pull } from '../../hydrostatics/pull.ts';
import { fieldOf, stationOutline } from '../../mooring/field.ts';
import { ON_STATION, turned, type Point } from '../../mooring/restoring.ts';
import type { Keeping, LineResult, WeatherResult } from '../../mooring/station-keeping.ts';
import { axisIn, ACCENT, FAILED, FRAME } from '../chart-style.ts';

const CIRCLE_POINTS = 72;
const GREY = { stroke: 'currentColor', strokeOpacity: 0.35 };

const circle = (radius: number): Point[] =>
  Array.from({ length: CIRCLE_POINTS + 1 }, (_, k) => turned([radius, 0], (2 * Math.PI * k) / CIRCLE_POINTS));

/** The same scale both ways, with x to the right and y down. In plan the bow is then to the right. */
const trueToScale = (points: readonly (readonly number[])[], inset: number): Plot.ProjectionOptions => ({
  type: 'identity',
  domain: { type: 'MultiPoint', coordinates: points.map(([x, y]) => [x, y]) },
  inset,
});

/** A limit further out than this many times the excursion is named, but not drawn. */
const FURTHEST_LIMIT = 2.5;

/** Where the turret or midships goes, in plan, with each weather's mean. `chosen` is drawn out. */
export function envelopeChart(design: Design, keeping: Keeping, chosen?: WeatherResult): Plot.PlotOptions {
  const { offset, brokenOffset = offset, envelope, weathers } = keeping;
  const limit = offsetLimits(design.stationKeeping ?? {}, design.site?.depth ?? 1).intact;
  const furthest = Math.max(offset, brokenOffset, 1);
  const ring = limit < FURTHEST_LIMIT * furthest ? limit : roughly(1.2 * furthest, 'm', 2);
  const radius = Math.max(ring, furthest);
  const closed = { curve: 'linear-closed', stroke: offset > limit ? FAILED : ACCENT } as const;
  const label = { fill: 'currentColor', fillOpacity: 0.75, textAnchor: 'start', dx: 4 } as const;
  const cross: Point[][] = [
    [
      [-ring, 0],
      [ring, 0],
    ],
    [
      [0, -ring],
      [0, ring],
    ],
  ];
  return {
    projection: trueToScale(circle(radius), 12),
    // Room for the word beside the ring.
    marginRight: 28,
    marks: [
      Plot.line(circle(ring), { stroke: 'currentColor', strokeOpacity: 0.6, strokeWidth: 1 }),
      ...cross.map((line) => Plot.line(line, { ...GREY, strokeWidth: 0.5 })),
      Plot.line(envelope.broken, { ...closed, strokeDasharray: '4 3', strokeWidth: 1 }),
      Plot.line(envelope.intact, { ...closed, fill: closed.stroke, fillOpacity: 0.15 }),
      Plot.line(chosen?.outline ?? [], { ...closed, stroke: 'currentColor', strokeWidth: 1 }),
      Plot.dot(
        weathers.map(({ mean }) => mean),
        { r: 2, fill: 'currentColor' },
      ),
      Plot.text([[ring, 0]], { ...label, text: () => 'Ahead' }),
      Plot.text([[0, ring]], { ...label, dy: 7, text: () => 'Starboard' }),
      Plot.text([turned([ring, 0], -Math.PI / 4)], {
        ...label,
        dy: -4,
        text: () => `${ring === limit ? 'Limit ' : ''}${metres(ring, 0)}`,
      }),
    ],
  };
}

/** With more lines than this, their names stand on end. */
const MOST_LEVEL_NAMES = 9;

/** Each line's tension as a share of what its safety factor allows. */
export function lineUseChart({ stationKeeping }: Design, lines: readonly LineResult[]): Plot.PlotOptions {
  const { intactFactor, brokenFactor } = criteriaOf(stationKeeping);
  const uses = lines.map(({ id, safetyFactor = NaN, broken }) => ({
    id,
    intact: (100 * intactFactor) / safetyFactor,
    broken: (100 * brokenFactor) / (broken?.safetyFactor ?? NaN),
  }));
  const colourOf = (use: number, passing: string) => (use > 100 ? FAILED : passing);
  type Use = (typeof uses)[number];
  return {
    ...FRAME,
    grid: false,
    x: {
      domain: lines.map(({ id }) => id),
      label: null,
      tickSize: 0,
      tickRotate: lines.length > MOST_LEVEL_NAMES ? -90 : 0,
    },
    y: { label: '% of the allowed tension', grid: true, zero: true, nice: true },
    color: { type: 'identity' },
    marks: [
      Plot.barY(uses, { x: 'id', y: 'intact', fill: ({ intact }: Use) => colourOf(intact, ACCENT), fillOpacity: 0.75 }),
      Plot.tickY(uses, {
        x: 'id',
        y: 'broken',
        stroke: ({ broken }: Use) => colourOf(broken, 'currentColor'),
        strokeWidth: 2,
      }),
      Plot.ruleY([100], { strokeDasharray: '4 3' }),
    ],
  };
}

/** The field from above, with the anchors as dots. */
export function fieldChart(design: Design, rig: Rig, pull: Pull): Plot.PlotOptions {
  const { lines, risers } = fieldOf(rig, pull, ON_STATION);
  const ship = stationOutline(design);
  const anchors = lines.map(([first]) => first[first.length - 1]);
  const inPlan = (points: readonly number[][]) => [points[0], points[points.length - 1]];
  return {
    projection: trueToScale([...ship, ...anchors, ...risers.flat()], 8),
    marks: [
      ...risers.map((points) => Plot.line(inPlan(points), { ...GREY, strokeWidth: 0.7 })),
      ...lines.map((segments) => Plot.line(inPlan(segments.toReversed().flat()), { stroke: ACCENT, strokeWidth: 0.8 })),
      Plot.line(ship, { fill: 'currentColor', strokeWidth: 0.5 }),
      Plot.dot(anchors, { r: 1.5, fill: 'currentColor' }),
    ],
  };
}

/** The first line and the first riser from the side, with rope in colour. */
export function profileChart(rig: Rig, pull: Pull): Plot.PlotOptions {
  const { lines, risers } = fieldOf(rig, pull, ON_STATION);
  const sideways = (points: readonly number[][], [x, y]: number[]) =>
    points.map((point) => [Math.hypot(point[0] - x, point[1] - y), point[2]]);
  const segments = lines.at(0) ?? [];
  const isRope = (k: number) => ['wire', 'polyester'].includes(rig.lines[0].segments[k].material ?? '');
  return {
    ...FRAME,
    marginLeft: 46,
    x: { ...axisIn('From the ship', 'm') },
    y: { ...axisIn('Above the water', 'm') },
    marks: [
      Plot.ruleY([0, -rig.waterDepth], GREY),
      ...risers.slice(0, 1).map((points) => Plot.line(sideways(points, points[0]), GREY)),
      ...segments.map((points, k) =>
        Plot.line(sideways(points, segments[segments.length - 1][0]), { stroke: isRope(k) ? ACCENT : 'currentColor' }),
      ),
    ],
  };
}
