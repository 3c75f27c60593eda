import { memoWhileAlive } from '../base/memo.ts';
import { boxSize, type Box } from './box.ts';
import { cutSolid, type Cut } from './cut.ts';
import { frameAt } from './frame.ts';
import type { Solid } from './solid.ts';
import { SUM } from './tree.ts';
import type { Triangles } from './triangles.ts';
import { dot, norm, subtract, type Vec3 } from './vector.ts';

const mirrored = ([x, y, z]: Vec3): Vec3 => [x, 0 - y, z];

/** The cut of a symmetric solid at the opposite heel. */
export const mirroredCut = (cut: Cut): Cut => ({
  ...cut,
  moment: mirrored(cut.moment),
  areaCentre: mirrored(cut.areaCentre),
  inertiaCross: -cut.inertiaCross,
});

function mirroredTriangles(triangles: Triangles): Triangles {
  const images = new Float64Array(triangles.length);
  for (let at = 0; at < triangles.length; at += 9) {
    // The corners are taken in reverse, which keeps the winding outward.
    for (let corner = 0; corner < 9; corner += 3) {
      const from = at + 6 - corner;
      images[at + corner] = triangles[from];
      images[at + corner + 1] = 0 - triangles[from + 1];
      images[at + corner + 2] = triangles[from + 2];
    }
  }
  return images;
}

const mirroredBox = ({ min, max }: Box): Box => ({
  min: [min[0], 0 - max[1], min[2]],
  max: [max[0], 0 - min[1], max[2]],
});

/** The sums that hold one y, and so change sign. */
const ODD_SUMS = [SUM.n + 1, SUM.ws + 1, SUM.sn + 1, SUM.sn + 3, SUM.sn + 5, SUM.sn + 7];

/** The image keeps the tree's shape, so nothing is sorted or summed again. */
export function mirroredSolid({ triangles, bounds, origin, tree, volume, centroid }: Solid): Solid {
  const boxes = tree.boxes.slice();
  const sums = tree.sums.slice();
  for (let node = 0; node < tree.after.length; node++) {
    boxes[6 * node + 1] *= -1;
    for (const odd of ODD_SUMS) sums[SUM.count * node + odd] *= -1;
  }
  return {
    triangles: mirroredTriangles(triangles),
    bounds: mirroredBox(bounds),
    origin: mirrored(origin),
    tree: { ...tree, boxes, sums },
    volume,
    centroid: mirrored(centroid),
  };
}

const TRIAL_PLANES = 12;
/** As a share of the solid's volume times its size. */
const ROUNDING = 1e-11;

/**
 * A flat quadrilateral may be split one way to port and the other way to starboard, so triangles cannot be compared.
 * Instead the solid is cut by planes spread through it and by their mirror images, which must leave mirrored parts.
 */
function testSymmetry(solid: Solid): boolean {
  const size = boxSize(solid.bounds);
  const tolerance = ROUNDING * solid.volume * norm(size);
  for (let k = 1; k <= TRIAL_PLANES; k++) {
    const pitch = (size[2] / size[0]) * Math.sin(k);
    const heel = (Math.PI / 2) * (k / TRIAL_PLANES);
    const starboard = frameAt(pitch, heel);
    const level = dot(starboard.up, solid.origin) + 0.4 * size[2] * Math.cos(2 * k);
    const ofStarboard = cutSolid(solid, starboard, level).moment;
    const ofPort = cutSolid(solid, frameAt(pitch, -heel), level).moment;
    if (norm(subtract(ofStarboard, mirrored(ofPort))) > tolerance) return false;
  }
  return Math.abs(solid.centroid[1]) * solid.volume <= tolerance;
}

/** Whether the solid is its own mirror image in the centreplane. */
export const isSymmetric = memoWhileAlive(testSymmetry);
