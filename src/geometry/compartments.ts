import { mix } from '../base/numbers.ts';
import { boxIntersection, boxSize, boxTriangles, type Box } from './box.ts';
import { clipBounded, withSlab, type Bounded } from './slab-clip.ts';
import { makeSolid, type Solid } from './solid.ts';
import { isSymmetric, mirroredSolid } from './symmetry.ts';
import { faceNormal, heightInTriangle, NO_TRIANGLES, type Triangles } from './triangles.ts';
import { perAxis } from './vector.ts';

/** Less than this, in m³, is rounding where a box only touches the hull. */
const NO_VOLUME = 1e-7;
/** A solid that fills this share of its bounds is a box. */
const FILLS_ITS_BOUNDS = 1 - 1e-12;

/** In metres: a face this near a box's own lies in it. */
const IN_FACE = 1e-9;
/** A place in a box, as shares of its sides, that no edge of a mesh is likely to lie straight above. */
const ODD_PLACE = [Math.SQRT1_2, Math.LOG10E, 0.5];

/** Whether the triangle's bounds reach into the box, past its faces. */
function reachesInto(t: Triangles, at: number, { min, max }: Box): boolean {
  for (let axis = 0; axis < 3; axis++) {
    const a = t[at + axis];
    const b = t[at + 3 + axis];
    const c = t[at + 6 + axis];
    const low = min[axis] + IN_FACE;
    const high = max[axis] - IN_FACE;
    if ((a <= low && b <= low && c <= low) || (a >= high && b >= high && c >= high)) return false;
  }
  return true;
}

/** True only if the solid fills the box: none of its faces enters, and a line up from inside leaves the solid once. */
function fillsBox(solid: Triangles, box: Box): boolean {
  if (boxSize(box).some((side) => side <= 2 * IN_FACE)) return false;
  const [x, y, z] = perAxis((axis) => mix(box.min[axis], box.max[axis], ODD_PLACE[axis]));
  let exits = 0;
  for (let at = 0; at < solid.length; at += 9) if (reachesInto(solid, at, box)) return false;
  for (let at = 0; at < solid.length; at += 9) {
    if ((heightInTriangle(solid, at, x, y) ?? z) > z) exits += Math.sign(faceNormal(solid, at)[2]);
  }
  return exits === 1;
}

/** Boxes between the same bulkheads share one slice of the hull. In a symmetric hull a tank is its twin's mirror image. */
function cutRow(hull: Solid, slice: Bounded, boxes: readonly Box[]): Solid[] {
  const solids: Solid[] = [];
  for (const box of boxes) {
    const twin = solids.find((_, k) => areMirrored(boxes[k], box));
    const inBounds = boxIntersection(box, hull.bounds);
    if (twin && isSymmetric(hull)) solids.push(mirroredSolid(twin));
    else
      solids.push(
        simplest(fillsBox(slice.triangles, inBounds) ? boxTriangles(inBounds) : clipBounded(slice, box, [1, 2])),
      );
  }
  return solids;
}

const areMirrored = (a: Box, b: Box) =>
  a.min[1] === -b.max[1] && a.max[1] === -b.min[1] && a.min[2] === b.min[2] && a.max[2] === b.max[2];

/** Each box cut by the hull. It goes row by row, so that only one slice of a fine mesh is held at a time. */
export function cutCompartments(hull: Solid, boxes: readonly Box[]): Solid[] {
  const rows = new Map<string, number[]>();
  for (const [k, { min, max }] of boxes.entries()) {
    const row = `${min[0]} ${max[0]}`;
    rows.set(row, [...(rows.get(row) ?? []), k]);
  }
  const solids = new Array<Solid>(boxes.length);
  for (const row of rows.values()) {
    const inRow = row.map((k) => boxes[k]);
    const cut = withSlab(hull, inRow[0], 0, (slice) => cutRow(hull, slice, inRow));
    for (const [j, solid] of cut.entries()) solids[row[j]] = solid;
  }
  return solids;
}

const BOX_COORDINATES = 12 * 9;

/** Most tanks come out as plain boxes, and twelve triangles are the cheapest to cut. */
function simplest(triangles: Triangles): Solid {
  const solid = makeSolid(triangles);
  if (solid.volume < NO_VOLUME) return makeSolid(NO_TRIANGLES);
  return isBox(solid) && triangles.length > BOX_COORDINATES ? makeSolid(boxTriangles(solid.bounds)) : solid;
}

export function isBox({ bounds, volume }: Solid): boolean {
  const [length, breadth, height] = boxSize(bounds);
  return volume > FILLS_ITS_BOUNDS * length * breadth * height;
}
