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
/** Bits for the kinds of face that meet at a point. */
const DECK = 1;
const SHELL = 2;

/** The height of the deck amidships, taken off the centreline to miss a trunk or a moonpool. */
export function depthOf(hull: Solid, midships: number): number {
  const { min, max } = hull.bounds;
  const middle = (min[1] + max[1]) / 2;
  const heights = [min[1], max[1]].flatMap(
    (side) => topAt(hull, midships, middle + SOUNDED_AT * (side - middle)) ?? [],
  );
  return heights.length > 0 ? sum(heights, (height) => height) / heights.length : max[2];
}

/** The points where the deck meets the rest of the hull, as x, y, z. A hull with no deck gives its highest point. */
export function deckEdgeOf(hull: Triangles, depth: number): Float64Array {
  const lowest = LOWEST_SHARE_OF_DEPTH * depth;
  const high: number[] = [];
  for (let at = 0; at < hull.length; at += 9)
    if (hull[at + 2] >= lowest || hull[at + 5] >= lowest || hull[at + 8] >= lowest) high.push(at);
  const corners = new Float64Array(9 * high.length);
  const onDeck = high.map((at, face) => {
    for (let k = 0; k < 9; k++) corners[9 * face + k] = hull[at + k];
    const normal = faceNormal(hull, at);
    return normal[2] > LEAST_UPWARD * norm(normal);
  });
  const touches = new Uint8Array(corners.length / 3);
  firstAtSamePlace(corners).forEach((first, corner) => {
    touches[first] |= onDeck[Math.floor(corner / 3)] ? DECK : SHELL;
  });
  const edge: number[] = [];
  let highest: Vec3 = [0, 0, depth];
  touches.forEach((faces, corner) => {
    if (faces === (DECK | SHELL)) edge.push(...pointAt(corners, 3 * corner));
    if (corners[3 * corner + 2] >= highest[2]) highest = pointAt(corners, 3 * corner);
  });
  return Float64Array.from(edge.length > 0 ? edge : highest);
}
