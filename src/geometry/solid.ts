import { boundsOf, boxCentre, type Box } from './box.ts';
import { buildTree, SUM, type Tree } from './tree.ts';
import { heightInTriangle, type Triangles } from './triangles.ts';
import { perAxis, type Vec3 } from './vector.ts';

/** A closed triangle surface, prepared for plane cuts. */
export interface Solid {
  triangles: Triangles;
  bounds: Box;
  /** The tree's sums are taken about this point, which keeps them small. */
  origin: Vec3;
  tree: Tree;
  volume: number;
  centroid: Vec3;
}

export function makeSolid(triangles: Triangles): Solid {
  const bounds = boundsOf(triangles.length > 0 ? triangles : [0, 0, 0]);
  const origin = boxCentre(bounds);
  const tree = buildTree(triangles, origin);
  const volume = triangles.length > 0 ? tree.sums[SUM.w] / 6 : 0;
  const centroid = volume > 0 ? perAxis((axis) => origin[axis] + tree.sums[SUM.ws + axis] / (24 * volume)) : origin;
  return { triangles, bounds, origin, tree, volume, centroid };
}

/** Every height at which the vertical through (x, y) meets the surface. */
export function heightsAt({ triangles, tree, origin }: Solid, x: number, y: number): number[] {
  const { boxes, after, first, starts } = tree;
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
