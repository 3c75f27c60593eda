import { sum } from '../base/numbers.ts';
import { firstAtSamePlace } from './mesh.ts';
import { topAt, type Solid } from './solid.ts';
import { faceNormal, type Triangles } from './triangles.ts';
import { norm, pointAt, type Vec3 } from './vector.ts';

/** A deck faces up within about 25°, and lies well above any bulb. */
const LEAST_UPWARD = 0.9;
const LOWEST_SHARE_OF_DEPTH = 0.7;
/** Depth is sounded at this share of the way from the middle to each side. */
const SOUNDED_AT = 0.75;

/** The height of the deck amidships, taken off the centreline to miss a trunk or a moonpool. */
export function depthOf(hull: Solid, midships: number): number {
  const { min, max } = hull.bounds;
  const middle = (min[1] + max[1]) / 2;
  const heights = [min[1], max[1]].flatMap(
    (side) => topAt(hull, midships, middle + SOUNDED_AT * (side - middle)) ?? [],
  );
  return heights.length > 0 ? sum(heights, (height) => height) / heights.length : max[2];
}

const topOfFace = (hull: Triangles, at: number) => Math.max(hull[at + 2], hull[at + 5], hull[at + 8]);

/** The points where the deck meets the rest of the hull, as x, y, z. A hull with no deck gives its highest point. */
export function deckEdgeOf(hull: Triangles, depth: number): Float64Array {
  const deck: number[] = [];
  const shell: number[] = [];
  let lowestOnDeck = Infinity;
  for (let at = 0; at < hull.length; at += 9) {
    if (topOfFace(hull, at) < LOWEST_SHARE_OF_DEPTH * depth) continue;
    if (facesUp(hull, at)) {
      deck.push(at);
      lowestOnDeck = Math.min(lowestOnDeck, hull[at + 2], hull[at + 5], hull[at + 8]);
    } else shell.push(at);
  }
  // The deck's corners come first, so a corner of the shell that shares a place with one is led to it.
  const corners: number[] = [];
  const addCorners = (at: number) => {
    for (let corner = at; corner < at + 9; corner += 3)
      if (hull[corner + 2] >= lowestOnDeck) corners.push(hull[corner], hull[corner + 1], hull[corner + 2]);
  };
  deck.forEach(addCorners);
  shell.forEach(addCorners);
  const deckCorners = 3 * deck.length;
  const edge: number[] = [];
  for (const first of new Set(firstAtSamePlace(corners).subarray(deckCorners)))
    if (first < deckCorners) edge.push(corners[3 * first], corners[3 * first + 1], corners[3 * first + 2]);
  return Float64Array.from(edge.length > 0 ? edge : highestPoint(hull, depth));
}

function facesUp(hull: Triangles, at: number): boolean {
  const normal = faceNormal(hull, at);
  return normal[2] > LEAST_UPWARD * norm(normal);
}

function highestPoint(hull: Triangles, depth: number): Vec3 {
  let highest: Vec3 = [0, 0, depth];
  for (let at = 0; at < hull.length; at += 3) if (hull[at + 2] >= highest[2]) highest = pointAt(hull, at);
  return highest;
}
