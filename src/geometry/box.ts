import { AXES, perAxis, type Vec3 } from './vector.ts';

export interface Box {
  min: Vec3;
  max: Vec3;
}

export const boxAround = (centre: Vec3, size: Vec3): Box => ({
  min: perAxis((axis) => centre[axis] - size[axis] / 2),
  max: perAxis((axis) => centre[axis] + size[axis] / 2),
});

export const boxCentre = ({ min, max }: Box): Vec3 => perAxis((axis) => (min[axis] + max[axis]) / 2);
export const boxSize = ({ min, max }: Box): Vec3 => perAxis((axis) => max[axis] - min[axis]);

/** Whether they share more than `tolerance` along each of the axes. A negative tolerance takes in boxes that are near. */
export function boxesOverlap(a: Box, b: Box, tolerance: number, axes: readonly number[] = AXES): boolean {
  for (const axis of axes) {
    if (!(Math.min(a.max[axis], b.max[axis]) - Math.max(a.min[axis], b.min[axis]) > tolerance)) return false;
  }
  return true;
}

export const boxIntersection = (a: Box, b: Box): Box => ({
  min: perAxis((axis) => Math.max(a.min[axis], b.min[axis])),
  max: perAxis((axis) => Math.min(a.max[axis], b.max[axis])),
});

export const boxUnion = (a: Box, b: Box): Box => ({
  min: perAxis((axis) => Math.min(a.min[axis], b.min[axis])),
  max: perAxis((axis) => Math.max(a.max[axis], b.max[axis])),
});

/** The bounds of a flat list of x, y, z. */
export function boundsOf(coordinates: ArrayLike<number>): Box {
  const min: Vec3 = [Infinity, Infinity, Infinity];
  const max: Vec3 = [-Infinity, -Infinity, -Infinity];
  for (let at = 0; at < coordinates.length; at += 3) {
    for (let axis = 0; axis < 3; axis++) {
      const value = coordinates[at + axis];
      if (value < min[axis]) min[axis] = value;
      if (value > max[axis]) max[axis] = value;
    }
  }
  return { min, max };
}

/** Corner k has the greatest x if bit 0 of k is set, the greatest y for bit 1, and the greatest z for bit 2. */
export const boxCorners = ({ min, max }: Box): Vec3[] =>
  Array.from({ length: 8 }, (_, corner) => perAxis((axis) => ((corner >> axis) & 1 ? max : min)[axis]));

/** The six faces, each as two triangles wound outward. */
const OUTWARD_CORNERS = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
].flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);

export function boxTriangles({ min, max }: Box): Float64Array {
  const triangles = new Float64Array(3 * OUTWARD_CORNERS.length);
  for (let k = 0; k < OUTWARD_CORNERS.length; k++) {
    for (let axis = 0; axis < 3; axis++) triangles[3 * k + axis] = ((OUTWARD_CORNERS[k] >> axis) & 1 ? max : min)[axis];
  }
  return triangles;
}

/** The twelve edges of a box, as line segments. */
export function boxEdges(box: Box): number[] {
  const corners = boxCorners(box);
  const ends: number[] = [];
  corners.forEach((from, corner) => {
    for (const bit of [1, 2, 4]) if (!(corner & bit)) ends.push(...from, ...corners[corner | bit]);
  });
  return ends;
}
