import { memoByNumber } from '../base/memo.ts';
import type { Box } from './box.ts';
import { partition } from './partition.ts';
import type { Triangles } from './triangles.ts';
import type { Vec3 } from './vector.ts';

/**
 * Where a node keeps its sums. For a triangle a, b, c about the solid's origin: w = a·(b×c), n = (b−a)×(c−a) and
 * s = a+b+c. Volume and first moments about any apex follow from Σw, Σn, Σw·s and Σs·nᵀ.
 */
export const SUM = { w: 0, n: 1, ws: 4, sn: 7, area: 16, count: 17 } as const;

/** In metres. It keeps rounding from passing off a triangle that touches a plane as clear of it. */
const BOX_MARGIN = 1e-10;

/** A bounding-box tree in depth-first order: a node's first child is the next node. */
export interface Tree {
  /** Where each of the solid's triangles begins among its coordinates, sorted into leaves. */
  starts: Int32Array;
  /** Centre about the solid's origin, and half size: six numbers a node. */
  boxes: Float64Array;
  sums: Float64Array;
  /** The node that follows this one's subtree; for a leaf, simply the next. */
  after: Int32Array;
  /** Node k has the entries of `starts` from first[k] to first[after[k]]. */
  first: Int32Array;
}

/** A solid with no more triangles than this can be cut without a tree of its own. */
export const MOST_IN_ONE_LEAF = 600;
/** In metres: half the size of a box that every plane crosses. */
const EVERYWHERE = 1e9;
const IN_ORDER = Int32Array.from({ length: MOST_IN_ONE_LEAF }, (_, k) => 9 * k);

/** Stands in for the tree of any solid of so many triangles, in a cut. Each of them is then visited. */
export const oneLeaf = memoByNumber(
  (count): Tree => ({
    starts: IN_ORDER,
    boxes: Float64Array.of(0, 0, 0, EVERYWHERE, EVERYWHERE, EVERYWHERE),
    sums: new Float64Array(SUM.count),
    after: Int32Array.of(1),
    first: Int32Array.of(0, count),
  }),
  MOST_IN_ONE_LEAF,
);

export function buildTree(triangles: Triangles, bounds: Box, origin: Vec3): Tree {
  const count = triangles.length / 9;
  const { order, after, first } = partition(triangles, bounds);
  const tree = emptyTree(count, after.length);
  tree.after.set(after);
  tree.first.set(first);
  for (let k = 0; k < count; k++) tree.starts[k] = 9 * order[k];
  for (let node = after.length - 1; node >= 0; node--) {
    if (after[node] === node + 1) fillLeaf(tree, node, triangles, origin);
    else fillBranch(tree, node);
  }
  return tree;
}

/** In one allocation, since a design has hundreds of small solids. */
function emptyTree(triangles: number, nodes: number): Tree {
  const floats = (6 + SUM.count) * nodes;
  const buffer = new ArrayBuffer(8 * floats + 4 * (2 * nodes + 1 + triangles));
  return {
    starts: new Int32Array(buffer, 8 * floats + 4 * (2 * nodes + 1), triangles),
    boxes: new Float64Array(buffer, 0, 6 * nodes),
    sums: new Float64Array(buffer, 8 * 6 * nodes, SUM.count * nodes),
    after: new Int32Array(buffer, 8 * floats, nodes),
    first: new Int32Array(buffer, 8 * floats + 4 * nodes, nodes + 1),
  };
}

function setExtent(boxes: Float64Array, node: number, axis: number, low: number, high: number): void {
  boxes[6 * node + axis] = (low + high) / 2;
  boxes[6 * node + 3 + axis] = (high - low) / 2 + BOX_MARGIN;
}

/** It is written in scalars, since a resized hull and its tanks have thousands of triangles to sum. */
// prettier-ignore
function fillLeaf({ starts, boxes, sums, first }: Tree, node: number, t: Triangles, origin: Vec3): void {
  const base = SUM.count * node;
  const ox = origin[0], oy = origin[1], oz = origin[2];
  let lowX = Infinity, lowY = Infinity, lowZ = Infinity;
  let highX = -Infinity, highY = -Infinity, highZ = -Infinity;
  let sumW = 0, area = 0, sumNx = 0, sumNy = 0, sumNz = 0, wsx = 0, wsy = 0, wsz = 0;
  // Σs·nᵀ, by its rows.
  let xx = 0, xy = 0, xz = 0, yx = 0, yy = 0, yz = 0, zx = 0, zy = 0, zz = 0;
  for (let k = first[node], end = first[node + 1]; k < end; k++) {
    const at = starts[k];
    for (let corner = at; corner < at + 9; corner += 3) {
      const x = t[corner], y = t[corner + 1], z = t[corner + 2];
      if (x < lowX) lowX = x;
      if (x > highX) highX = x;
      if (y < lowY) lowY = y;
      if (y > highY) highY = y;
      if (z < lowZ) lowZ = z;
      if (z > highZ) highZ = z;
    }
    const ax = t[at] - ox, ay = t[at + 1] - oy, az = t[at + 2] - oz;
    const ux = t[at + 3] - t[at], uy = t[at + 4] - t[at + 1], uz = t[at + 5] - t[at + 2];
    const vx = t[at + 6] - t[at], vy = t[at + 7] - t[at + 1], vz = t[at + 8] - t[at + 2];
    const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
    const sx = 3 * ax + ux + vx, sy = 3 * ay + uy + vy, sz = 3 * az + uz + vz;
    const w = ax * nx + ay * ny + az * nz;
    sumW += w;
    area += Math.sqrt(nx * nx + ny * ny + nz * nz) / 2;
    sumNx += nx; sumNy += ny; sumNz += nz;
    wsx += w * sx; wsy += w * sy; wsz += w * sz;
    xx += sx * nx; xy += sx * ny; xz += sx * nz;
    yx += sy * nx; yy += sy * ny; yz += sy * nz;
    zx += sz * nx; zy += sz * ny; zz += sz * nz;
  }
  sums[base + SUM.w] = sumW;
  sums[base + SUM.area] = area;
  setThree(sums, base + SUM.n, sumNx, sumNy, sumNz);
  setThree(sums, base + SUM.ws, wsx, wsy, wsz);
  setThree(sums, base + SUM.sn, xx, xy, xz);
  setThree(sums, base + SUM.sn + 3, yx, yy, yz);
  setThree(sums, base + SUM.sn + 6, zx, zy, zz);
  setExtent(boxes, node, 0, lowX - ox, highX - ox);
  setExtent(boxes, node, 1, lowY - oy, highY - oy);
  setExtent(boxes, node, 2, lowZ - oz, highZ - oz);
}

function setThree(sums: Float64Array, at: number, x: number, y: number, z: number): void {
  sums[at] = x;
  sums[at + 1] = y;
  sums[at + 2] = z;
}

function fillBranch({ boxes, sums, after }: Tree, node: number): void {
  const left = node + 1;
  const right = after[left];
  for (let k = 0; k < SUM.count; k++) {
    sums[SUM.count * node + k] = sums[SUM.count * left + k] + sums[SUM.count * right + k];
  }
  for (let axis = 0; axis < 3; axis++) {
    const a = 6 * left + axis;
    const b = 6 * right + axis;
    const low = Math.min(boxes[a] - boxes[a + 3], boxes[b] - boxes[b + 3]);
    const high = Math.max(boxes[a] + boxes[a + 3], boxes[b] + boxes[b + 3]);
    setExtent(boxes, node, axis, low, high);
  }
}
