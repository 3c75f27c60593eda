import { round, type Span } from '../../../base/numbers.ts';
import { indexCovers, pointBetween, without } from './covers.ts';
import { cornersOfLabel } from './lettering.ts';
import {
  around,
  middleOf,
  rectangle,
  sizeOf,
  type Drawing,
  type Figure,
  type Label,
  type Line,
  type Point,
} from './model.ts';

export type Segment = [from: Point, to: Point];

/** In millimetres: the gap that a line leaves before and after lettering, and the shortest line worth drawing. */
const CLEAR_OF_TEXT = 0.4;
const SHORTEST = 0.02;
/** Lines whose places agree to so many decimals of a millimetre are one line. */
const SAME_LINE_DECIMALS = 3;

export const segmentsOf = (points: readonly Point[]): Segment[] => points.slice(1).map((to, k) => [points[k], to]);

export const partsOf = ([from, to]: Segment, spans: readonly Span[]): Segment[] =>
  spans.map(([start, end]) => [pointBetween(from, to, start), pointBetween(from, to, end)]);

/** Segments that follow on from each other become one run. */
function runsOf(segments: readonly Segment[]): Point[][] {
  const runs: Point[][] = [];
  for (const [from, to] of segments) {
    const run = runs.at(-1);
    if (run?.at(-1) === from) run.push(to);
    else runs.push([from, to]);
  }
  const isWorthDrawing = ([first, ...rest]: Point[]) =>
    rest.some(([x, y]) => Math.hypot(x - first[0], y - first[1]) > SHORTEST);
  return runs.filter(isWorthDrawing);
}

/** Level and upright segments that overlap are drawn once, since dashes on top of each other make a full line. */
export function mergedRuns(segments: readonly Segment[]): Point[][] {
  const slanting: Segment[] = [];
  const byLine = new Map<string, { along: number; segments: Segment[] }>();
  for (const segment of segments) {
    const [from, to] = segment.map((point) => point.map((value) => round(value, SAME_LINE_DECIMALS)));
    const across = [0, 1].find((axis) => from[axis] === to[axis]);
    if (across === undefined) {
      slanting.push(segment);
      continue;
    }
    const key = `${across} ${from[across]}`;
    const line = byLine.get(key) ?? { along: 1 - across, segments: [] };
    line.segments.push(from[line.along] < to[line.along] ? segment : [segment[1], segment[0]]);
    byLine.set(key, line);
  }
  const straight = [...byLine.values()].flatMap(({ along, segments: parts }) => {
    const merged: Segment[] = [];
    for (const [from, to] of parts.sort((a, b) => a[0][along] - b[0][along])) {
      const last = merged.at(-1);
      if (!last || from[along] > last[1][along] + SHORTEST) merged.push([from, to]);
      else if (to[along] > last[1][along]) last[1] = to;
    }
    return merged;
  });
  return runsOf([...slanting, ...straight]);
}

function clearingOf(label: Label): Point[][] {
  const corners = cornersOfLabel(label);
  const [width, height] = sizeOf(corners);
  const gaps = 2 * CLEAR_OF_TEXT;
  const [wider, taller] = label.isUpright ? [0, gaps] : [gaps, 0];
  return [rectangle(around(middleOf(corners), width + wider, height + taller))];
}

/** Only these give way to lettering. The outlines of hull, tanks and items stay whole, for a CAD program's sake. */
const GIVES_WAY = new Set(['FRAMES', 'HIDDEN', 'CENTRELINE', 'DETAIL', 'WATERLINE', 'MOORING']);

/**
 * Finishes a view whose figures are listed from the farthest to the nearest. What is hidden is taken out of the lines
 * themselves and not painted over, so that a DXF, which has no paint, shows what the SVG shows.
 */
export function asSeen(figures: readonly Figure[], labels: Label[]): Drawing {
  const tints = figures.flatMap(({ runs, fill }) => (fill ? [{ loops: runs, colour: fill }] : []));
  const openSpans = indexCovers(tints.length, (k) => tints[k].loops);
  const clearings = labels.map(clearingOf);
  const spansClearOfText = indexCovers(clearings.length, (k) => clearings[k]);
  const clearOfText = (segments: Segment[]) => segments.flatMap((each) => partsOf(each, spansClearOfText(...each)));

  const lines: Line[] = [];
  const hidden: Segment[] = [];
  let firstInFront = 0;
  for (const { layer, runs, fill, showsThrough } of figures) {
    if (fill) firstInFront++;
    for (const run of runs) {
      const seen: Segment[] = [];
      for (const segment of segmentsOf(run)) {
        const open = openSpans(...segment, firstInFront);
        seen.push(...partsOf(segment, open));
        if (showsThrough) hidden.push(...partsOf(segment, open.reduce(without, [[0, 1]])));
      }
      for (const points of runsOf(GIVES_WAY.has(layer) ? clearOfText(seen) : seen)) lines.push({ layer, points });
    }
  }
  for (const points of mergedRuns(clearOfText(hidden))) lines.push({ layer: 'HIDDEN', points });
  return { tints, lines, labels };
}
