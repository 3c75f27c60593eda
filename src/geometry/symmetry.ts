import { memoWhileAlive } from '../base/memo.ts';
import { boxSize, type Box } from './box.ts';
import { cutSolid } from './cut.ts';
import { frameAt } from './frame.ts';
import type { Solid } from './solid.ts';
import type { Triangles } from './triangles.ts';
import { dot, mirrored, norm, subtract } from './vector.ts';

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

export const mirroredSolid = (solid: Solid): Solid => ({
  triangles: mirroredTriangles(solid.triangles),
  bounds: mirroredBox(solid.bounds),
  origin: mirrored(solid.origin),
  tree: undefined,
  mirrorOf: solid,
  volume: solid.volume,
  centroid: mirrored(solid.centroid),
});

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

const tested = memoWhileAlive(testSymmetry);
const madeSymmetric = new WeakSet<Solid>();

/** For a solid that was built as its own mirror image, and needs no test. */
export function knownSymmetric(solid: Solid): Solid {
  madeSymmetric.add(solid);
  return solid;
}

/** Whether the solid is its own mirror image in the centreplane. */
export const isSymmetric = (solid: Solid): boolean => madeSymmetric.has(solid) || tested(solid);
