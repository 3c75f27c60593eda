import type { Triangles } from './triangles.ts';

type Point = [x: number, y: number];

/** The convex outline of a solid seen from above, by Andrew's monotone chain. It is for drawings, not for sums. */
export function planOutline(triangles: Triangles): Point[] {
  // Of the points at one x, only the two outermost can lie on the outline.
  const widths = new Map<number, Point>();
  for (let at = 0; at < triangles.length; at += 3) {
    const y = triangles[at + 1];
    const [least, most] = widths.get(triangles[at]) ?? [y, y];
    widths.set(triangles[at], [Math.min(least, y), Math.max(most, y)]);
  }
  const stations = [...widths].sort(([a], [b]) => a - b);
  const port = stations.map(([x, [least]]): Point => [x, least]);
  const starboard = stations.map(([x, [, most]]): Point => [x, most]).reverse();
  return [...convexChain(port), ...convexChain(starboard)];
}

function convexChain(points: Point[]): Point[] {
  const bendsIn = ([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point) =>
    (bx - ax) * (cy - ay) - (by - ay) * (cx - ax) <= 0;
  const chain: Point[] = [];
  for (const point of points) {
    while (chain.length > 1 && bendsIn(chain[chain.length - 2], chain[chain.length - 1], point)) chain.pop();
    chain.push(point);
  }
  return chain;
}
