import { mix } from '../base/numbers.ts';
import { addCap, type Edges } from './cap.ts';
import { TriangleList, type Triangles } from './triangles.ts';
import { dot, perAxis, pointAt, type Axis, type Vec3 } from './vector.ts';

/** The side where normal · point < offset. */
export interface HalfSpace {
  normal: Vec3;
  offset: number;
}

/** Points this near a plane lie on it, so that a face in the plane is wholly replaced by the cap. */
export const ON_PLANE = 1e-10;

export type Edge = [from: Vec3, to: Vec3];

/** The side below `at` along an axis, or with a direction of −1 the side above. */
export const axisHalfSpace = (axis: Axis, direction: 1 | -1, at: number): HalfSpace => ({
  normal: perAxis((other) => (other === axis ? direction : 0)),
  offset: direction * at,
});

/** How far from an edge's inner end the plane crosses it, as a share. It is the same for both faces on that edge. */
const crossingShare = (innerHeight: number, outerHeight: number) =>
  outerHeight <= ON_PLANE ? 1 : innerHeight / (innerHeight - outerHeight);

const between = (inner: number, outer: number, share: number) => (share === 1 ? outer : mix(inner, outer, share));

/** The two parts of a convex polygon. */
export function splitPolygon(polygon: Vec3[], { normal, offset }: HalfSpace) {
  const inside: Vec3[] = [];
  const outside: Vec3[] = [];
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
    const inner = startsInside ? from : to;
    const outer = startsInside ? to : from;
    const share = startsInside ? crossingShare(fromHeight, toHeight) : crossingShare(toHeight, fromHeight);
    const point = perAxis((axis) => between(inner[axis], outer[axis], share));
    inside.push(point);
    if (share < 1) outside.push(point);
  }
  return { inside, outside };
}

/** A plane that cuts a solid's surface, and the outline of the opening that it has made so far. */
export interface CuttingPlane extends HalfSpace {
  outline: Edges;
}

export const cuttingPlane = ({ normal, offset }: HalfSpace): CuttingPlane => ({ normal, offset, outline: [] });

/**
 * The inner part of `splitPolygon` for the triangles of a solid, in flat lists, since a resized hull has thousands cut.
 * It reads the corners from `start` to `end` of `source`, and returns how many coordinates it has written to `part`.
 */
// prettier-ignore
export function writeInnerPart(source: Triangles, start: number, end: number, plane: CuttingPlane, part: Triangles): number {
  const { normal, offset, outline } = plane;
  const nx = normal[0], ny = normal[1], nz = normal[2];
  let length = 0, exit = -1, entry = -1;
  let x = source[start], y = source[start + 1], z = source[start + 2];
  let height = nx * x + ny * y + nz * z - offset;
  for (let from = start; from < end; from += 3) {
    const to = from + 3 < end ? from + 3 : start;
    const toX = source[to], toY = source[to + 1], toZ = source[to + 2];
    const toHeight = nx * toX + ny * toY + nz * toZ - offset;
    if (height < -ON_PLANE) {
      part[length++] = x; part[length++] = y; part[length++] = z;
      if (toHeight >= -ON_PLANE) {
        const share = crossingShare(height, toHeight);
        exit = length;
        part[length++] = between(x, toX, share);
        part[length++] = between(y, toY, share);
        part[length++] = between(z, toZ, share);
      }
    } else if (toHeight < -ON_PLANE) {
      const share = crossingShare(toHeight, height);
      entry = length;
      part[length++] = between(toX, x, share);
      part[length++] = between(toY, y, share);
      part[length++] = between(toZ, z, share);
    }
    x = toX; y = toY; z = toZ; height = toHeight;
  }
  if (exit >= 0) outline.push(part[entry], part[entry + 1], part[entry + 2], part[exit], part[exit + 1], part[exit + 2]);
  return length;
}

const heightOver = (points: Triangles, at: number, normal: Vec3) =>
  normal[0] * points[at] + normal[1] * points[at + 1] + normal[2] * points[at + 2];

const quadrilateral = new Float64Array(12);

/** The part of a solid's surface inside a half-space, and the outline of the opening that this leaves. */
export function clipSurface(triangles: Triangles, halfSpace: HalfSpace): { kept: TriangleList; outline: Edges } {
  const kept = new TriangleList();
  const plane = cuttingPlane(halfSpace);
  const { normal, offset } = plane;
  for (let at = 0; at < triangles.length; at += 9) {
    let inner = 0;
    for (let corner = at; corner < at + 9; corner += 3)
      if (heightOver(triangles, corner, normal) - offset < -ON_PLANE) inner++;
    if (inner === 3) kept.copy(triangles, at);
    else if (inner > 0) kept.addFan(quadrilateral, writeInnerPart(triangles, at, at + 9, plane, quadrilateral));
  }
  return { kept, outline: plane.outline };
}

/** The closed part of a solid inside a half-space. */
export function clipSolid(triangles: Triangles, halfSpace: HalfSpace): Triangles {
  const { kept, outline } = clipSurface(triangles, halfSpace);
  addCap(kept, outline, halfSpace.normal);
  return kept.finish();
}

export function outlineOf(triangles: Triangles, halfSpace: HalfSpace): Edge[] {
  const { outline } = clipSurface(triangles, halfSpace);
  return Array.from({ length: outline.length / 6 }, (_, k) => [pointAt(outline, 6 * k), pointAt(outline, 6 * k + 3)]);
}

/** The face in which a plane cuts a solid, and its outline. */
export function sectionOf(triangles: Triangles, halfSpace: HalfSpace): { face: Triangles; outline: Edges } {
  const { outline } = clipSurface(triangles, halfSpace);
  const face = new TriangleList();
  addCap(face, outline, halfSpace.normal);
  return { face: face.finish(), outline };
}
