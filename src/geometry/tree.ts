import { memoByNumber } from '../base/memo.ts';
import type { Triangles } from './triangles.ts';
import type { Vec3 } from './vector.ts';

/**
 * Where a node keeps its sums. For a triangle a, b, c about the solid's origin: w = a·(b×c), n = (b−a)×(c−a) and
 * s = a+b+c. Volume and first moments about any apex follow from Σw, Σn, Σw·s and Σs·nᵀ.
 */
export const SUM = { w: 0, n: 1, ws: 4, sn: 7, area: 16, count: 17 } as const;

/** Larger leaves are quicker to build, which a resized hull needs, and slower to cut. */
const LEAF_TRIANGLES = 12;
/** A node takes as much memory as three triangles, so the leaves of a very fine mesh grow to keep them this few. */
const MOST_LEAVES = 60_000;
/** A node's spread is judged from about this many of its triangles. */
const MOST_SAMPLED = 48;
/** Planes are mostly near level, so flat nodes are cut less often than cubic ones. */
const HEIGHT_WEIGHT = 4;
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

export function buildTree(triangles: Triangles, origin: Vec3): Tree {
  const count = triangles.length / 9;
  const { order, after, first } = partition(triangles);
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

const workspaceFor = (count: number) => ({ order: new Int32Array(count), centres: new Float32Array(3 * count) });
/** All small solids are sorted in this one. */
const SHARED = workspaceFor(8192);

function partition(source: Triangles) {
  const count = source.length / 9;
  const { order, centres } = count <= SHARED.order.length ? SHARED : workspaceFor(count);
  for (let k = 0; k < count; k++) {
    order[k] = k;
    for (let axis = 0; axis < 3; axis++) {
      const total = source[9 * k + axis] + source[9 * k + 3 + axis] + source[9 * k + 6 + axis];
      centres[3 * k + axis] = axis === 2 ? HEIGHT_WEIGHT * total : total;
    }
  }
  const mostInLeaf = Math.max(LEAF_TRIANGLES, count / MOST_LEAVES);
  const after: number[] = [];
  const first: number[] = [];
  const low = new Float64Array(3);
  const high = new Float64Array(3);

  function splitWidestAxis(from: number, to: number): number {
    let axis = 0;
    for (let each = 0; each < 3; each++) low[each] = high[each] = centres[3 * order[from] + each];
    const stride = Math.ceil((to - from) / MOST_SAMPLED);
    for (let k = from; k < to; k += stride) {
      for (let each = 0; each < 3; each++) {
        const value = centres[3 * order[k] + each];
        if (value < low[each]) low[each] = value;
        if (value > high[each]) high[each] = value;
      }
    }
    for (let each = 1; each < 3; each++) if (high[each] - low[each] > high[axis] - low[axis]) axis = each;
    const middle = (low[axis] + high[axis]) / 2;
    let boundary = from;
    for (let k = from; k < to; k++) {
      const triangle = order[k];
      if (centres[3 * triangle + axis] >= middle) continue;
      order[k] = order[boundary];
      order[boundary++] = triangle;
    }
    return boundary > from && boundary < to ? boundary : (from + to) >> 1;
  }

  function addNode(from: number, to: number): void {
    const node = first.length;
    first.push(from);
    after.push(0);
    if (to - from > mostInLeaf) {
      const boundary = splitWidestAxis(from, to);
      addNode(from, boundary);
      addNode(boundary, to);
    }
    after[node] = first.length;
  }

  if (count > 0) addNode(0, count);
  first.push(count);
  return { order, after, first };
}

function setExtent(boxes: Float64Array, node: number, axis: number, low: number, high: number): void {
  boxes[6 * node + axis] = (low + high) / 2;
  boxes[6 * node + 3 + axis] = (high - low) / 2 + BOX_MARGIN;
}

/** The latest triangle's corners, about the solid's origin. */
const local = new Float64Array(9);

function fillLeaf({ starts, boxes, sums, first }: Tree, node: number, triangles: Triangles, origin: Vec3): void {
  const t = local;
  const base = SUM.count * node;
  const box = 6 * node;
  // Until the last loop, the box holds its least and its greatest corner.
  for (let axis = 0; axis < 3; axis++) {
    boxes[box + axis] = Infinity;
    boxes[box + 3 + axis] = -Infinity;
  }
  for (let k = first[node]; k < first[node + 1]; k++) {
    for (let corner = 0; corner < 9; corner += 3) {
      for (let axis = 0; axis < 3; axis++) {
        const value = triangles[starts[k] + corner + axis] - origin[axis];
        t[corner + axis] = value;
        if (value < boxes[box + axis]) boxes[box + axis] = value;
        if (value > boxes[box + 3 + axis]) boxes[box + 3 + axis] = value;
      }
    }
    const ux = t[3] - t[0];
    const uy = t[4] - t[1];
    const uz = t[5] - t[2];
    const vx = t[6] - t[0];
    const vy = t[7] - t[1];
    const vz = t[8] - t[2];
    const nx = uy * vz - uz * vy;
    const ny = uz * vx - ux * vz;
    const nz = ux * vy - uy * vx;
    const w = t[0] * nx + t[1] * ny + t[2] * nz;
    sums[base + SUM.w] += w;
    sums[base + SUM.n] += nx;
    sums[base + SUM.n + 1] += ny;
    sums[base + SUM.n + 2] += nz;
    sums[base + SUM.area] += Math.sqrt(nx * nx + ny * ny + nz * nz) / 2;
    for (let axis = 0; axis < 3; axis++) {
      const s = t[axis] + t[3 + axis] + t[6 + axis];
      sums[base + SUM.ws + axis] += w * s;
      sums[base + SUM.sn + 3 * axis] += s * nx;
      sums[base + SUM.sn + 3 * axis + 1] += s * ny;
      sums[base + SUM.sn + 3 * axis + 2] += s * nz;
    }
  }
  for (let axis = 0; axis < 3; axis++) setExtent(boxes, node, axis, boxes[box + axis], boxes[box + 3 + axis]);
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
