import Flatbush from 'flatbush';
import { clamp, mix, type Span } from '../../../base/numbers.ts';
import { cornersAround, type Point } from './model.ts';

/** An opaque area, as closed loops. */
export type Cover = Point[][];

/** A point this near a cover's edge is not under it, so two shapes that touch keep their common edge. */
const ON_EDGE = 1e-7;

export const pointBetween = (from: Point, to: Point, share: number): Point => {
  if (share === 0) return from;
  if (share === 1) return to;
  return [mix(from[0], to[0], share), mix(from[1], to[1], share)];
};

/** Twice the triangle's area; positive if it runs anticlockwise. */
export const turnOf = (a: Point, b: Point, c: Point): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

export function distanceToSegment([x, y]: Point, from: Point, to: Point): number {
  const dx = to[0] - from[0];
  const dy = to[1] - from[1];
  const share = clamp(((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return Math.hypot(x - from[0] - share * dx, y - from[1] - share * dy);
}

/** By the winding number. */
export function isUnder(point: Point, cover: Cover): boolean {
  let winding = 0;
  for (const loop of cover) {
    for (let k = 1; k < loop.length; k++) {
      const from = loop[k - 1];
      const to = loop[k];
      if (distanceToSegment(point, from, to) < ON_EDGE) return false;
      if (from[1] <= point[1] === to[1] <= point[1]) continue;
      const rises = to[1] > from[1];
      if (turnOf(from, to, point) > 0 === rises) winding += rises ? 1 : -1;
    }
  }
  return winding !== 0;
}

/** The parts of a segment that lie under a cover, as shares of its length. */
export function spansUnder(from: Point, to: Point, cover: Cover): Span[] {
  const cuts = [0, 1];
  for (const loop of cover) {
    for (let k = 1; k < loop.length; k++) {
      const before = turnOf(loop[k - 1], loop[k], from);
      const after = turnOf(loop[k - 1], loop[k], to);
      const share = before / (before - after);
      const isCrossing = share > 0 && share < 1;
      if (isCrossing && distanceToSegment(pointBetween(from, to, share), loop[k - 1], loop[k]) < ON_EDGE) {
        cuts.push(share);
      }
    }
  }
  cuts.sort((a, b) => a - b);
  return cuts
    .slice(1)
    .map((end, k): Span => [cuts[k], end])
    .filter(([start, end]) => isUnder(pointBetween(from, to, (start + end) / 2), cover));
}

export const without = (spans: Span[], [cutFrom, cutTo]: Span): Span[] =>
  spans
    .flatMap(([from, to]): Span[] => [
      [from, Math.min(to, cutFrom)],
      [Math.max(from, cutTo), to],
    ])
    .filter(([from, to]) => to > from);

/** Gives the parts of a segment that none of the covers hides. Those before `firstCover` are not counted. */
type OpenSpans = (from: Point, to: Point, firstCover?: number) => Span[];

/** `coverAt` is asked again when a cover is needed, so that the million triangles of a hull need not be held twice. */
export function indexCovers(count: number, coverAt: (index: number) => Cover): OpenSpans {
  if (count === 0) return () => [[0, 1]];
  const index = new Flatbush(count);
  for (let k = 0; k < count; k++) {
    const [min, max] = cornersAround(coverAt(k).flat());
    index.add(min[0], min[1], max[0], max[1]);
  }
  index.finish();
  return (from, to, firstCover = 0) => {
    const [min, max] = cornersAround([from, to]);
    let open: Span[] = [[0, 1]];
    for (const k of index.search(min[0], min[1], max[0], max[1], (each) => each >= firstCover)) {
      open = spansUnder(from, to, coverAt(k)).reduce(without, open);
      if (open.length === 0) break;
    }
    return open;
  };
}
