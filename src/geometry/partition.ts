// Sorts a solid's triangles into the nodes of its tree, by halving each node across its widest axis.
import { boxSize, type Box } from './box.ts';
import type { Triangles } from './triangles.ts';

/** Larger leaves are quicker to build, which a resized hull needs, and slower to cut. */
const LEAF_TRIANGLES = 12;
/** A node takes as much memory as three triangles, so the leaves of a very fine mesh grow to keep them this few. */
const MOST_LEAVES = 60_000;
/** A node's spread is judged from about this many of its triangles. */
const MOST_SAMPLED = 24;
/** Planes are mostly near level, so flat nodes are cut less often than cubic ones. */
const HEIGHT_WEIGHT = 4;
/** Centres are held as whole numbers, which sort faster. The solid's longest side has this many steps. */
const STEPS = 2 ** 24;

const workspaceFor = (count: number) => ({ order: new Int32Array(count), centres: new Int32Array(3 * count) });
type Workspace = ReturnType<typeof workspaceFor>;
/** All small solids are sorted in this one. */
const SHARED = workspaceFor(8192);

/** `after` and `first` are a `Tree`'s. `order` holds the triangles' numbers, and is good only until the next call. */
export function partition(t: Triangles, bounds: Box): { order: Int32Array; after: number[]; first: number[] } {
  const count = t.length / 9;
  const workspace = count <= SHARED.order.length ? SHARED : workspaceFor(count);
  const { order, centres } = workspace;
  const { min } = bounds;
  const scale = STEPS / Math.max(...boxSize(bounds));
  for (let k = 0, at = 0; k < count; k++, at += 9) {
    order[k] = k;
    centres[3 * k] = scale * (t[at] + t[at + 3] + t[at + 6] - 3 * min[0]);
    centres[3 * k + 1] = scale * (t[at + 1] + t[at + 4] + t[at + 7] - 3 * min[1]);
    centres[3 * k + 2] = scale * HEIGHT_WEIGHT * (t[at + 2] + t[at + 5] + t[at + 8] - 3 * min[2]);
  }
  const mostInLeaf = Math.max(LEAF_TRIANGLES, count / MOST_LEAVES);
  const after: number[] = [];
  const first: number[] = [];

  function addNode(from: number, to: number): void {
    const node = first.length;
    first.push(from);
    after.push(0);
    if (to - from > mostInLeaf) {
      const boundary = splitWidestAxis(workspace, from, to);
      addNode(from, boundary);
      addNode(boundary, to);
    }
    after[node] = first.length;
  }

  if (count > 0) addNode(0, count);
  first.push(count);
  return { order, after, first };
}

/** Moves the lower triangles to the front, and returns where the others begin. */
function splitWidestAxis({ order, centres }: Workspace, from: number, to: number): number {
  const stride = Math.ceil((to - from) / MOST_SAMPLED);
  let widest = 0;
  let spread = 0;
  let middle = 0;
  for (let axis = 0; axis < 3; axis++) {
    let low = centres[3 * order[from] + axis];
    let high = low;
    for (let k = from + stride; k < to; k += stride) {
      low = Math.min(low, centres[3 * order[k] + axis]);
      high = Math.max(high, centres[3 * order[k] + axis]);
    }
    if (high - low <= spread) continue;
    widest = axis;
    spread = high - low;
    middle = (low + high) >> 1;
  }
  let boundary = from;
  for (let k = from; k < to; k++) {
    const triangle = order[k];
    order[k] = order[boundary];
    order[boundary] = triangle;
    boundary += Number(centres[3 * triangle + widest] <= middle);
  }
  return boundary > from && boundary < to ? boundary : (from + to) >> 1;
}
