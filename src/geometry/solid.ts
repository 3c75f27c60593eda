import { boundsOf, boxCentre, type Box } from './box.ts';
import { buildTree, type Tree } from './tree.ts';
import { heightInTriangle, type Triangles } from './triangles.ts';
import { perAxis, type Vec3 } from './vector.ts';

/** A closed triangle surface, prepared for plane cuts. */
export interface Solid {
  triangles: Triangles;
  bounds: Box;
  /** The tree's sums are taken about this point, which keeps them small. */
  origin: Vec3;
  /** Read it through `treeOf`. */
  tree: Tree | undefined;
  /** The solid whose mirror image this is. The two share that one's tree when they are cut. */
  mirrorOf: Solid | undefined;
  volume: number;
  centroid: Vec3;
}

export function makeSolid(t: Triangles): Solid {
  const bounds = boundsOf(t.length > 0 ? t : [0, 0, 0]);
  const origin = boxCentre(bounds);
  const [ox, oy, oz] = origin;
  // Six times the volume of the tetrahedra from the origin, and 24 times their moment about it.
  let volume = 0;
  const moment: Vec3 = [0, 0, 0];
  for (let at = 0; at < t.length; at += 9) {
    const ux = t[at + 3] - t[at];
    const uy = t[at + 4] - t[at + 1];
    const uz = t[at + 5] - t[at + 2];
    const vx = t[at + 6] - t[at];
    const vy = t[at + 7] - t[at + 1];
    const vz = t[at + 8] - t[at + 2];
    const x = t[at] - ox;
    const y = t[at + 1] - oy;
    const z = t[at + 2] - oz;
    const tetrahedron = x * (uy * vz - uz * vy) + y * (uz * vx - ux * vz) + z * (ux * vy - uy * vx);
    volume += tetrahedron;
    moment[0] += tetrahedron * (3 * x + ux + vx);
    moment[1] += tetrahedron * (3 * y + uy + vy);
    moment[2] += tetrahedron * (3 * z + uz + vz);
  }
  const centroid = volume > 0 ? perAxis((axis) => origin[axis] + moment[axis] / (4 * volume)) : origin;
  return { triangles: t, bounds, origin, tree: undefined, mirrorOf: undefined, volume: volume / 6, centroid };
}

/** It is built when the solid is first cut, which a tank that is full or empty never is. */
export const treeOf = (solid: Solid): Tree => (solid.tree ??= buildTree(solid.triangles, solid.bounds, solid.origin));

/** Every height at which the vertical through (x, y) meets the surface. */
export function heightsAt(solid: Solid, x: number, y: number): number[] {
  const { triangles, origin } = solid;
  const { boxes, after, first, starts } = treeOf(solid);
  const localX = x - origin[0];
  const localY = y - origin[1];
  const heights: number[] = [];
  for (let node = 0; node < after.length; node++) {
    const box = 6 * node;
    if (Math.abs(localX - boxes[box]) > boxes[box + 3] || Math.abs(localY - boxes[box + 1]) > boxes[box + 4]) {
      node = after[node] - 1;
    } else if (after[node] === node + 1) {
      for (let k = first[node]; k < first[node + 1]; k++) {
        const height = heightInTriangle(triangles, starts[k], x, y);
        if (height !== undefined) heights.push(height);
      }
    }
  }
  return heights;
}

/** The height of the solid's upper surface at (x, y), or undefined beside it. */
export function topAt(solid: Solid, x: number, y: number): number | undefined {
  const heights = heightsAt(solid, x, y);
  return heights.length > 0 ? Math.max(...heights) : undefined;
}

export function bottomAt(solid: Solid, x: number, y: number): number | undefined {
  const heights = heightsAt(solid, x, y);
  return heights.length > 0 ? Math.min(...heights) : undefined;
}
