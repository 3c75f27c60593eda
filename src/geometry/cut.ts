import { LEVEL, mirroredFrame, type Frame } from './frame.ts';
import { treeOf, type Solid } from './solid.ts';
import { MOST_IN_ONE_LEAF, oneLeaf, SUM, type Tree } from './tree.ts';
import { dot, mirrored, type Vec3 } from './vector.ts';

/** What lies below a plane, and the face in which the plane cuts it. */
export interface Cut {
  /** The plane is frame.up · point = level. */
  level: number;
  volume: number;
  /** Volume times its centroid, in ship axes. */
  moment: Vec3;
  wettedArea: number;
  area: number;
  areaCentre: Vec3;
  /** Second moments of the face about its own centre: ∫forward², ∫starboard² and ∫forward·starboard. */
  inertiaPitch: number;
  inertiaRoll: number;
  inertiaCross: number;
}

/** A liquid's surface, and what lies below it. */
export type Surface = Omit<Cut, 'wettedArea'>;

/** The cut of the solid's mirror image at the opposite heel. */
export const mirroredCut = (cut: Cut): Cut => ({
  level: cut.level,
  volume: cut.volume,
  moment: mirrored(cut.moment),
  wettedArea: cut.wettedArea,
  area: cut.area,
  areaCentre: mirrored(cut.areaCentre),
  inertiaPitch: cut.inertiaPitch,
  inertiaRoll: cut.inertiaRoll,
  inertiaCross: -cut.inertiaCross,
});

/** The sums of the nodes that lie wholly below the plane. One buffer serves every cut. */
const wholeNodes = new Float64Array(SUM.count);

const BOX_TRIANGLES = 12;

/** A tree would not repay its building for a box, or for a small tank's few level cuts, which are often all it gets. */
function treeFor(solid: Solid, frame: Frame): Tree {
  const count = solid.triangles.length / 9;
  return count <= (frame === LEVEL ? MOST_IN_ONE_LEAF : BOX_TRIANGLES) ? oneLeaf(count) : treeOf(solid);
}

/**
 * The one hydrostatic operation. It sums signed tetrahedra from an apex on the plane, so the cut face adds no volume
 * and is never built. Nodes wholly below the plane come from the tree's sums. A point on the plane counts as dry, so a
 * waterline at a flat deck still has its waterplane. The loop is written in scalars so that it allocates nothing.
 */
// prettier-ignore
export function cutSolid(solid: Solid, frame: Frame, level: number): Cut {
  const t = solid.triangles;
  if (solid.mirrorOf && t.length > 9 * BOX_TRIANGLES)
    return mirroredCut(cutSolid(solid.mirrorOf, mirroredFrame(frame), level));
  const { starts, boxes, sums, after, first } = treeFor(solid, frame);
  const { up, forward, starboard } = frame;
  const nx = up[0], ny = up[1], nz = up[2];
  const ux = forward[0], uy = forward[1], uz = forward[2];
  const vx = starboard[0], vy = starboard[1], vz = starboard[2];
  const reachX = Math.abs(nx), reachY = Math.abs(ny), reachZ = Math.abs(nz);
  const height = level - dot(up, solid.origin);
  // The apex: the point of the plane that is nearest the solid's origin. p leads to it from there.
  const px = height * nx, py = height * ny, pz = height * nz;
  const apexX = px + solid.origin[0], apexY = py + solid.origin[1], apexZ = pz + solid.origin[2];

  // Six times the volume, and 24 times its moment about the apex.
  let volume = 0, mx = 0, my = 0, mz = 0, wetted = 0;
  // Polygon integrals of the face, in the plane's own axes.
  let area = 0, su = 0, sv = 0, suu = 0, svv = 0, suv = 0;
  wholeNodes.fill(0);

  for (let node = 0; node < after.length; node++) {
    const box = 6 * node;
    const above = nx * boxes[box] + ny * boxes[box + 1] + nz * boxes[box + 2] - height;
    const reach = reachX * boxes[box + 3] + reachY * boxes[box + 4] + reachZ * boxes[box + 5];
    if (above > reach || above < -reach) {
      if (above < 0) for (let k = 0; k < SUM.count; k++) wholeNodes[k] += sums[SUM.count * node + k];
      node = after[node] - 1;
      continue;
    }
    const isLeaf = after[node] === node + 1;
    if (!isLeaf) continue;

    for (let k = first[node], end = first[node + 1]; k < end; k++) {
      const at = starts[k];
      const wet0 = nx * t[at] + ny * t[at + 1] + nz * t[at + 2] < level;
      const wet1 = nx * t[at + 3] + ny * t[at + 4] + nz * t[at + 5] < level;
      const wet2 = nx * t[at + 6] + ny * t[at + 7] + nz * t[at + 8] < level;
      if (!wet0 && !wet1 && !wet2) continue;

      // Turn the triangle so that corner a is the one alone on its side of the plane.
      let a = at;
      if (wet1 !== wet2) a += wet0 === wet2 ? 3 : 6;
      const b = a === at + 6 ? at : a + 3;
      const c = b === at + 6 ? at : b + 3;
      const ax = t[a] - apexX, ay = t[a + 1] - apexY, az = t[a + 2] - apexZ;
      const abx = t[b] - t[a], aby = t[b + 1] - t[a + 1], abz = t[b + 2] - t[a + 2];
      const acx = t[c] - t[a], acy = t[c + 1] - t[a + 1], acz = t[c + 2] - t[a + 2];
      const fx = aby * acz - abz * acy, fy = abz * acx - abx * acz, fz = abx * acy - aby * acx;
      const tetrahedron = ax * fx + ay * fy + az * fz;
      const surface = Math.sqrt(fx * fx + fy * fy + fz * fz) / 2;

      const mostlyWet = wet1 === wet2 ? wet1 : wet0;
      if (mostlyWet) {
        volume += tetrahedron;
        wetted += surface;
        mx += tetrahedron * (3 * ax + abx + acx);
        my += tetrahedron * (3 * ay + aby + acy);
        mz += tetrahedron * (3 * az + abz + acz);
        if (wet0 && wet1 && wet2) continue;
      }

      // The tip at corner a is added if it is wet, and taken off the whole triangle if it is dry.
      const sign = mostlyWet ? -1 : 1;
      const heightA = nx * t[a] + ny * t[a + 1] + nz * t[a + 2] - level;
      const alongB = heightA / (heightA - (nx * t[b] + ny * t[b + 1] + nz * t[b + 2] - level));
      const alongC = heightA / (heightA - (nx * t[c] + ny * t[c + 1] + nz * t[c + 2] - level));
      // The plane crosses side ab at e, and side ac at g.
      const ex = ax + alongB * abx, ey = ay + alongB * aby, ez = az + alongB * abz;
      const gx = ax + alongC * acx, gy = ay + alongC * acy, gz = az + alongC * acz;
      const tipShare = sign * alongB * alongC;
      const tip = tipShare * tetrahedron;
      volume += tip;
      wetted += tipShare * surface;
      mx += tip * (ax + ex + gx);
      my += tip * (ay + ey + gy);
      mz += tip * (az + ez + gz);

      // The edge from e to g bounds the face, and adds the triangle that it makes with the apex.
      const eu = ux * ex + uy * ey + uz * ez, ev = vx * ex + vy * ey + vz * ez;
      const gu = ux * gx + uy * gy + uz * gz, gv = vx * gx + vy * gy + vz * gz;
      const wedge = sign * (gu * ev - eu * gv);
      area += wedge;
      su += wedge * (eu + gu);
      sv += wedge * (ev + gv);
      suu += wedge * (eu * eu + eu * gu + gu * gu);
      svv += wedge * (ev * ev + ev * gv + gv * gv);
      suv += wedge * (2 * eu * ev + eu * gv + gu * ev + 2 * gu * gv);
    }
  }

  // The whole nodes' sums are about the origin, and are moved to the apex.
  const nodeVolume = wholeNodes[SUM.w] - along(SUM.n, px, py, pz);
  mx += wholeNodes[SUM.ws] - along(SUM.sn, px, py, pz) - 3 * px * nodeVolume;
  my += wholeNodes[SUM.ws + 1] - along(SUM.sn + 3, px, py, pz) - 3 * py * nodeVolume;
  mz += wholeNodes[SUM.ws + 2] - along(SUM.sn + 6, px, py, pz) - 3 * pz * nodeVolume;
  volume = (volume + nodeVolume) / 6;
  area /= 2;
  const cu = area > 0 ? su / (6 * area) : 0;
  const cv = area > 0 ? sv / (6 * area) : 0;
  return {
    level,
    volume,
    moment: [mx / 24 + volume * apexX, my / 24 + volume * apexY, mz / 24 + volume * apexZ],
    wettedArea: wetted + wholeNodes[SUM.area],
    area,
    areaCentre: [apexX + cu * ux + cv * vx, apexY + cu * uy + cv * vy, apexZ + cu * uz + cv * vz],
    inertiaPitch: suu / 12 - area * cu * cu,
    inertiaRoll: svv / 12 - area * cv * cv,
    inertiaCross: suv / 24 - area * cu * cv,
  };
}

/** The dot product of a point with three of the whole nodes' sums. */
function along(offset: number, x: number, y: number, z: number): number {
  return wholeNodes[offset] * x + wholeNodes[offset + 1] * y + wholeNodes[offset + 2] * z;
}
