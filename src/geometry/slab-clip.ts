// The closed part of a solid between two parallel planes, from which tanks are cut.
import { boundsOf, type Box } from './box.ts';
import { addCap } from './cap.ts';
import { axisHalfSpace, ON_PLANE, cuttingPlane, writeInnerPart } from './clip.ts';
import { NO_TRIANGLES, TriangleList, type Triangles } from './triangles.ts';
import type { Axis } from './vector.ts';

/** A closed surface, and a box that holds it. */
export interface Bounded {
  triangles: Triangles;
  bounds: Box;
}

/** What is left of a triangle after one plane, and after both. */
const quadrilateral = new Float64Array(12);
const pentagon = new Float64Array(15);

function reachesPast(triangles: Triangles, axis: Axis, direction: 1 | -1, plane: number): boolean {
  for (let at = axis; at < triangles.length; at += 3) if (direction * (triangles[at] - plane) > 0) return true;
  return false;
}

/** The result is a view of `out`, unless it is nothing or the whole solid. */
function slabInto(out: TriangleList, { triangles, bounds }: Bounded, box: Box, axis: Axis): Triangles {
  const thickness = Math.min(box.max[axis], bounds.max[axis]) - Math.max(box.min[axis], bounds.min[axis]);
  if (thickness <= 2 * ON_PLANE) return NO_TRIANGLES;
  // A plane that only touches the solid is moved away, so that a deck in it need not be tiled anew.
  const cutsBelow = box.min[axis] > bounds.min[axis] && reachesPast(triangles, axis, -1, box.min[axis]);
  const cutsAbove = box.max[axis] < bounds.max[axis] && reachesPast(triangles, axis, 1, box.max[axis]);
  if (!cutsBelow && !cutsAbove) return triangles;
  const low = cutsBelow ? box.min[axis] : -Infinity;
  const high = cutsAbove ? box.max[axis] : Infinity;

  const upper = cuttingPlane(axisHalfSpace(axis, 1, high));
  const lower = cuttingPlane(axisHalfSpace(axis, -1, low));
  out.clear();
  for (let at = 0; at < triangles.length; at += 9) {
    const a = triangles[at + axis];
    const b = triangles[at + 3 + axis];
    const c = triangles[at + 6 + axis];
    if ((a <= low && b <= low && c <= low) || (a >= high && b >= high && c >= high)) continue;
    const isUnderHigh = Math.max(a, b, c) - high < -ON_PLANE;
    const isOverLow = low - Math.min(a, b, c) < -ON_PLANE;
    if (isUnderHigh && isOverLow) {
      out.copy(triangles, at);
      continue;
    }
    const length = writeInnerPart(triangles, at, at + 9, isUnderHigh ? lower : upper, quadrilateral);
    if (isUnderHigh || isOverLow) out.addFan(quadrilateral, length);
    else out.addFan(pentagon, writeInnerPart(quadrilateral, 0, length, lower, pentagon));
  }
  addCap(out, upper.outline, upper.normal);
  addCap(out, lower.outline, lower.normal);
  return out.view();
}

/** A list for the cut across each axis, since allocating costs more than clipping. */
const workLists = [new TriangleList(), new TriangleList(), new TriangleList()];

/** The closed part of a solid between the box's two faces across each of the axes. */
export function clipBounded({ triangles, bounds }: Bounded, box: Box, axes: readonly Axis[]): Triangles {
  let part = triangles;
  for (const axis of axes) part = slabInto(workLists[axis], { triangles: part, bounds }, box, axis);
  const kept = part.slice();
  for (const list of workLists) list.clear();
  return kept;
}

export const clipToSlab = (triangles: Triangles, box: Box, ...axes: Axis[]): Triangles =>
  clipBounded({ triangles, bounds: boundsOf(triangles) }, box, axes);

const lentSlab = new TriangleList();

/** Lends the part between the box's faces across one axis to `use`, which must not keep it, and so spares its memory. */
export function withSlab<Result>(solid: Bounded, box: Box, axis: Axis, use: (slab: Bounded) => Result): Result {
  const result = use({ triangles: slabInto(lentSlab, solid, box, axis), bounds: solid.bounds });
  lentSlab.clear();
  return result;
}
