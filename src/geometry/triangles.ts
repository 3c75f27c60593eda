import { cross, pointAt, subtract, type Vec3 } from './vector.ts';

/** Nine coordinates a triangle. A solid's triangles are wound so that (b − a) × (c − a) points outward. */
export type Triangles = Float64Array;

/** The outward normal, twice as long as the triangle's area. */
export function faceNormal(triangles: ArrayLike<number>, at: number): Vec3 {
  const a = pointAt(triangles, at);
  return cross(subtract(pointAt(triangles, at + 3), a), subtract(pointAt(triangles, at + 6), a));
}

export const NO_TRIANGLES: Triangles = new Float64Array();

const FIRST_CAPACITY = 9 * 1024;
/** A larger buffer is not kept for the next list. */
const MOST_SPARE = 9 * 32_768;
/** The buffer of the latest list that was finished. Allocating one costs more than a tank's triangles do to cut. */
let spare: Float64Array | undefined;

function takeSpare(): Float64Array {
  const buffer = spare ?? new Float64Array(FIRST_CAPACITY);
  spare = undefined;
  return buffer;
}

/** Collects triangles when their number is not known beforehand. */
export class TriangleList {
  private coordinates = takeSpare();
  private length = 0;

  private reserve(): number {
    if (this.length === this.coordinates.length) {
      const grown = new Float64Array(Math.max(2 * this.length, FIRST_CAPACITY));
      grown.set(this.coordinates);
      this.coordinates = grown;
    }
    this.length += 9;
    return this.length - 9;
  }

  add(a: Vec3, b: Vec3, c: Vec3): void {
    const at = this.reserve();
    for (let axis = 0; axis < 3; axis++) {
      this.coordinates[at + axis] = a[axis];
      this.coordinates[at + 3 + axis] = b[axis];
      this.coordinates[at + 6 + axis] = c[axis];
    }
  }

  addConvex(polygon: Vec3[]): void {
    for (let corner = 2; corner < polygon.length; corner++) this.add(polygon[0], polygon[corner - 1], polygon[corner]);
  }

  /** The triangle whose corners' coordinates begin at a, b and c. */
  addFrom(source: ArrayLike<number>, a: number, b: number, c: number): void {
    const at = this.reserve();
    for (let axis = 0; axis < 3; axis++) {
      this.coordinates[at + axis] = source[a + axis];
      this.coordinates[at + 3 + axis] = source[b + axis];
      this.coordinates[at + 6 + axis] = source[c + axis];
    }
  }

  /** The convex polygon that the first `length` coordinates make. */
  addFan(polygon: Triangles, length: number): void {
    for (let corner = 6; corner < length; corner += 3) this.addFrom(polygon, 0, corner - 3, corner);
  }

  copy(source: Triangles, from: number): void {
    const at = this.reserve();
    for (let k = 0; k < 9; k++) this.coordinates[at + k] = source[from + k];
  }

  /** The triangles so far, without a copy. They are good only until this list is next changed or emptied. */
  view(): Triangles {
    return this.coordinates.subarray(0, this.length);
  }

  /** Empties the list, which keeps its buffer unless that has grown large. */
  clear(): this {
    if (this.coordinates.length > MOST_SPARE) this.coordinates = NO_TRIANGLES;
    this.length = 0;
    return this;
  }

  /** Gives the triangles, and leaves the list empty. */
  finish(): Triangles {
    const triangles = this.length > 0 ? this.coordinates.slice(0, this.length) : NO_TRIANGLES;
    if (this.coordinates.length > 0 && this.coordinates.length <= MOST_SPARE) {
      spare = this.coordinates;
      this.coordinates = NO_TRIANGLES;
    }
    this.length = 0;
    return triangles;
  }
}

export const cornersAt = (triangles: Triangles, at: number): Vec3[] => [
  pointAt(triangles, at),
  pointAt(triangles, at + 3),
  pointAt(triangles, at + 6),
];

/** Twice the area in plan, in m², below which a triangle stands on edge. */
const NO_PLAN_AREA = 1e-9;
/** A barycentric weight this far below zero still counts as a hit, so that no point slips between two triangles. */
const ON_EDGE = 1e-9;

/** The height at which the vertical through (x, y) meets a triangle, or undefined if it misses. */
export function heightInTriangle(t: Triangles, at: number, x: number, y: number): number | undefined {
  const ax = t[at] - x;
  const ay = t[at + 1] - y;
  const bx = t[at + 3] - x;
  const by = t[at + 4] - y;
  const cx = t[at + 6] - x;
  const cy = t[at + 7] - y;
  const weightA = bx * cy - by * cx;
  const weightB = cx * ay - cy * ax;
  const weightC = ax * by - ay * bx;
  const total = weightA + weightB + weightC;
  if (Math.abs(total) < NO_PLAN_AREA) return undefined;
  if (Math.min(weightA / total, weightB / total, weightC / total) < -ON_EDGE) return undefined;
  // Taken from one corner, so that a level face gives its height exactly.
  return t[at + 2] + (weightB * (t[at + 5] - t[at + 2]) + weightC * (t[at + 8] - t[at + 2])) / total;
}
