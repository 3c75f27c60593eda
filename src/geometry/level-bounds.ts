import { boundsOf, type Box } from './box.ts';
import { treeOf, type Solid } from './solid.ts';

/** The bounds of the outline in which a level plane cuts the solid. A point on the plane counts as above it. */
export function boundsAtLevel(solid: Solid, level: number): Box {
  const { triangles: t, origin } = solid;
  const { starts, boxes, after, first } = treeOf(solid);
  const height = level - origin[2];
  const crossings: number[] = [];
  for (let node = 0; node < after.length; node++) {
    if (Math.abs(boxes[6 * node + 2] - height) > boxes[6 * node + 5]) {
      node = after[node] - 1;
      continue;
    }
    const isLeaf = after[node] === node + 1;
    if (!isLeaf) continue;
    // On a closed surface every edge is run both ways, so those that rise through the plane are all there are.
    for (let k = first[node]; k < first[node + 1]; k++) {
      for (let corner = 0; corner < 9; corner += 3) {
        const a = starts[k] + corner;
        const b = starts[k] + ((corner + 3) % 9);
        if (t[a + 2] >= level || t[b + 2] < level) continue;
        const share = (level - t[a + 2]) / (t[b + 2] - t[a + 2]);
        crossings.push(t[a] + share * (t[b] - t[a]), t[a + 1] + share * (t[b + 1] - t[a + 1]), level);
      }
    }
  }
  return boundsOf(crossings);
}
