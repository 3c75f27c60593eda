// The true outlines of a solid, in metres: as it is seen, and as a plane cuts it. Neither need be convex or in one piece.
import Flatbush from 'flatbush';
import type { Span } from '../../../base/numbers.ts';
import { axisHalfSpace, outlineOf } from '../../../geometry/clip.ts';
import { firstAtSamePlace } from '../../../geometry/mesh.ts';
import type { Triangles } from '../../../geometry/triangles.ts';
import { pointAt, type Vec3 } from '../../../geometry/vector.ts';
import { distanceToSegment, indexCovers, turnOf, without } from './covers.ts';
import { partsOf, type Segment } from './hidden-lines.ts';
import { closed, cornersAround, type Point } from './model.ts';

/** A triangle with less area than this, in m², is seen edge on. */
const EDGE_ON = 1e-9;
/** An edge is on the outline where nothing lies this far beyond it. */
const JUST_OUTSIDE = 1e-5;
/** Ends this near each other meet, and a corner that stands out less than `STRAIGHT` is left out. */
const WIDEST_GAP = 0.02;
const STRAIGHT = 0.001;

const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** By the method of Douglas and Peucker. */
function simplified(points: readonly Point[]): Point[] {
  const kept = new Set([0, points.length - 1]);
  const stretches = [[0, points.length - 1]];
  for (const [first, last] of stretches) {
    let farthest = -1;
    let most = STRAIGHT;
    for (let k = first + 1; k < last; k++) {
      const offset = distanceToSegment(points[k], points[first], points[last]);
      if (offset <= most) continue;
      most = offset;
      farthest = k;
    }
    if (farthest < 0) continue;
    kept.add(farthest);
    stretches.push([first, farthest], [farthest, last]);
  }
  return points.filter((_, k) => kept.has(k));
}

/** Joins segments head to tail. Each loop begins at its leftmost corner. */
function loopsOf(segments: Segment[]): Point[][] {
  if (segments.length === 0) return [];
  segments.sort(([a], [b]) => a[0] - b[0] || a[1] - b[1]);
  const tails = new Flatbush(segments.length);
  for (const [[x, y]] of segments) tails.add(x, y, x, y);
  tails.finish();
  const used = new Uint8Array(segments.length);
  const loops: Point[][] = [];
  for (const [first, [start]] of segments.entries()) {
    const points = [start];
    let next = used[first] ? undefined : first;
    while (next !== undefined) {
      used[next] = 1;
      const [, head] = segments[next];
      points.push(head);
      // Slivers of a mesh can leave a wider gap. It is bridged too, unless the loop's own start is nearer.
      const reach = Math.max(WIDEST_GAP, distance(head, start));
      next = tails.neighbors(head[0], head[1], 1, reach, (k) => !used[k]).at(0);
      if (next !== undefined && distance(head, segments[next][0]) > WIDEST_GAP) points.push(segments[next][0]);
    }
    if (distance(start, points[points.length - 1]) < WIDEST_GAP) points.pop();
    if (points.length > 2) loops.push(simplified(closed(points)));
  }
  return loops.filter((loop) => loop.length > 3);
}

/** The edges that only one of the triangles has. Corners are x, y and a zero, and each triangle runs anticlockwise. */
function unsharedEdges(corners: number[]): Segment[] {
  const places = firstAtSamePlace(corners);
  const count = places.length;
  const unmatched = new Map<number, number>();
  for (let corner = 0; corner < count; corner++) {
    const from = places[corner];
    const to = places[corner % 3 === 2 ? corner - 2 : corner + 1];
    // An edge counts 1 one way and −1 the other, so that a neighbour's cancels it.
    const key = Math.min(from, to) * count + Math.max(from, to);
    const net = (unmatched.get(key) ?? 0) + (from < to ? 1 : -1);
    if (net === 0) unmatched.delete(key);
    else unmatched.set(key, net);
  }
  const at = (corner: number): Point => [corners[3 * corner], corners[3 * corner + 1]];
  return [...unmatched].map(([key, net]): Segment => {
    const low = at(Math.floor(key / count));
    const high = at(key % count);
    return net > 0 ? [low, high] : [high, low];
  });
}

/** Where two parts of a hull lie one behind the other, as twin keels do, they share a stretch of outline. It is kept once. */
function withoutRepeats(segments: Segment[]): Segment[] {
  if (segments.length === 0) return [];
  const index = new Flatbush(segments.length);
  const boxes = segments.map((segment) => cornersAround(segment));
  for (const [min, max] of boxes) {
    index.add(min[0] - JUST_OUTSIDE, min[1] - JUST_OUTSIDE, max[0] + JUST_OUTSIDE, max[1] + JUST_OUTSIDE);
  }
  index.finish();
  return segments.flatMap(([from, to], k) => {
    const length = distance(from, to);
    const isInLine = (point: Point) => Math.abs(turnOf(from, to, point)) < JUST_OUTSIDE * length;
    const shareAt = ([x, y]: Point) =>
      ((x - from[0]) * (to[0] - from[0]) + (y - from[1]) * (to[1] - from[1])) / length ** 2;
    const [min, max] = boxes[k];
    const repeated = index
      .search(min[0], min[1], max[0], max[1], (other) => other < k && segments[other].every(isInLine))
      .map((other) => segments[other].map(shareAt) as Span)
      .filter(([start, end]) => start < end);
    return partsOf([from, to], repeated.reduce(without, [[0, 1]]));
  });
}

/** The outline of a closed solid's shadow. */
export function shadowOf(triangles: Triangles, project: (point: Vec3) => Point): Point[][] {
  // The faces that are turned one way cast the whole shadow.
  const corners: number[] = [];
  for (let at = 0; at < triangles.length; at += 9) {
    const [a, b, c] = [0, 3, 6].map((corner) => project(pointAt(triangles, at + corner)));
    if (turnOf(a, b, c) > 2 * EDGE_ON) corners.push(a[0], a[1], 0, b[0], b[1], 0, c[0], c[1], 0);
  }
  const openSpans = indexCovers(corners.length / 9, (k) => [
    [0, 3, 6, 0].map((corner): Point => [corners[9 * k + corner], corners[9 * k + corner + 1]]),
  ]);
  const outermost = unsharedEdges(corners).flatMap(([from, to]) => {
    const share = JUST_OUTSIDE / distance(from, to);
    const outward = ([x, y]: Point): Point => [x + share * (to[1] - from[1]), y - share * (to[0] - from[0])];
    return partsOf([from, to], openSpans(outward(from), outward(to)));
  });
  const hasLength = ([from, to]: Segment) => distance(from, to) > 2 * JUST_OUTSIDE;
  return loopsOf(withoutRepeats(outermost.filter(hasLength)).filter(hasLength));
}

/** The outline of a cross-section, as y and z. */
export const crossSectionOf = (triangles: Triangles, x: number): Point[][] =>
  loopsOf(
    outlineOf(triangles, axisHalfSpace(0, 1, x)).map(([from, to]): Segment => [
      [from[1], from[2]],
      [to[1], to[2]],
    ]),
  );
