import type { Box } from './box.ts';
import { addCap, type Edge } from './cap.ts';
import { cornersAt, NO_TRIANGLES, TriangleList, type Triangles } from './triangles.ts';
import { dot, perAxis, type Axis, type Vec3 } from './vector.ts';

/** The side where normal · point < offset. */
export interface HalfSpace {
  normal: Vec3;
  offset: number;
}

/** Points this near a plane lie on it, so that a face in the plane is wholly replaced by the cap. */
const ON_PLANE = 1e-10;

/** The two parts of a convex polygon, and the edge along which a cap would meet the inner one. */
export function splitPolygon(polygon: Vec3[], { normal, offset }: HalfSpace) {
  const inside: Vec3[] = [];
  const outside: Vec3[] = [];
  let exit: Vec3 | undefined;
  let entry: Vec3 | undefined;
  for (let k = 0; k < polygon.length; k++) {
    const from = polygon[k];
    const to = polygon[(k + 1) % polygon.length];
    const fromHeight = dot(normal, from) - offset;
    const toHeight = dot(normal, to) - offset;
    const startsInside = fromHeight < -ON_PLANE;
    const endsInside = toHeight < -ON_PLANE;
    if (startsInside) inside.push(from);
    else outside.push(from);
    if (startsInside === endsInside) continue;
    const point = startsInside ? crossing(from, fromHeight, to, toHeight) : crossing(to, toHeight, from, fromHeight);
    if (startsInside) exit = point;
    else entry = point;
    inside.push(point);
    if (point !== from && point !== to) outside.push(point);
  }
  const edge: Edge | undefined = entry && exit && [entry, exit];
  return { inside, outside, edge };
}

function crossing(inner: Vec3, innerHeight: number, outer: Vec3, outerHeight: number): Vec3 {
  if (outerHeight <= ON_PLANE) return outer;
  const share = innerHeight / (innerHeight - outerHeight);
  return perAxis((axis) => inner[axis] + share * (outer[axis] - inner[axis]));
}

/** The part of a solid's surface inside a half-space, and the outline of the opening that this leaves. */
export function clipSurface(triangles: Triangles, halfSpace: HalfSpace, kept = new TriangleList()) {
  const [nx, ny, nz] = halfSpace.normal;
  const limit = halfSpace.offset - ON_PLANE;
  const outline: Edge[] = [];
  for (let at = 0; at < triangles.length; at += 9) {
    let inner = 0;
    for (let corner = at; corner < at + 9; corner += 3) {
      if (nx * triangles[corner] + ny * triangles[corner + 1] + nz * triangles[corner + 2] < limit) inner++;
    }
    if (inner === 3) kept.copy(triangles, at);
    else if (inner > 0) {
      const { inside, edge } = splitPolygon(cornersAt(triangles, at), halfSpace);
      kept.addConvex(inside);
      if (edge) outline.push(edge);
    }
  }
  return { kept, outline };
}

/** The closed part of a solid inside a half-space. */
export function clipSolid(triangles: Triangles, halfSpace: HalfSpace): Triangles {
  const { kept, outline } = clipSurface(triangles, halfSpace);
  addCap(kept, outline, halfSpace.normal);
  return kept.finish();
}

export const outlineOf = (triangles: Triangles, halfSpace: HalfSpace): Edge[] =>
  clipSurface(triangles, halfSpace).outline;

/** The face in which a plane cuts a solid, and its outline. */
export function sectionOf(triangles: Triangles, halfSpace: HalfSpace): { face: Triangles; outline: Edge[] } {
  const { outline } = clipSurface(triangles, halfSpace);
  const face = new TriangleList();
  addCap(face, outline, halfSpace.normal);
  return { face: face.finish(), outline };
}

/** The side below `at` along an axis, or with a direction of −1 the side above. */
export const axisHalfSpace = (axis: Axis, direction: 1 | -1, at: number): HalfSpace => ({
  normal: perAxis((other) => (other === axis ? direction : 0)),
  offset: direction * at,
});

/** Each step of a clip reads one of these lists and writes the other, since allocating costs more than clipping. */
const workLists = [new TriangleList(), new TriangleList()];
const nextWorkList = () => workLists.reverse()[0].clear();

function clipInWorkList(triangles: Triangles, halfSpace: HalfSpace): Triangles {
  const { kept, outline } = clipSurface(triangles, halfSpace, nextWorkList());
  addCap(kept, outline, halfSpace.normal);
  return kept.view();
}

function slabInWorkList(triangles: Triangles, box: Box, axis: Axis): Triangles {
  const low = box.min[axis];
  const high = box.max[axis];
  // Triangles clear of the slab touch neither cap, so they can go before any is cut.
  const near = nextWorkList();
  const below = low - ON_PLANE;
  const above = high + ON_PLANE;
  let least = Infinity;
  let most = -Infinity;
  for (let at = 0; at < triangles.length; at += 9) {
    const a = triangles[at + axis];
    const b = triangles[at + 3 + axis];
    const c = triangles[at + 6 + axis];
    if ((a < below && b < below && c < below) || (a > above && b > above && c > above)) continue;
    near.copy(triangles, at);
    least = Math.min(least, a, b, c);
    most = Math.max(most, a, b, c);
  }
  if (most <= low || least >= high) return NO_TRIANGLES;
  const slab = most > high ? clipInWorkList(near.view(), axisHalfSpace(axis, 1, high)) : near.view();
  return least < low ? clipInWorkList(slab, axisHalfSpace(axis, -1, low)) : slab;
}

/** The closed part of a solid between the box's two faces across each of the axes. */
export function clipToSlab(triangles: Triangles, box: Box, ...axes: Axis[]): Triangles {
  const part = axes.reduce((slab, axis) => slabInWorkList(slab, box, axis), triangles).slice();
  for (const list of workLists) list.clear();
  return part;
}

const lentSlab = new TriangleList();

/** Lends `clipToSlab`'s result along one axis to `use`, which must not keep it, and so spares its memory. */
export function withSlab<Result>(triangles: Triangles, box: Box, axis: Axis, use: (slab: Triangles) => Result): Result {
  const result = use(lentSlab.set(slabInWorkList(triangles, box, axis)).view());
  for (const list of [lentSlab, ...workLists]) list.clear();
  return result;
}
