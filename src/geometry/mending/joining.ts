import type { Manifold } from 'manifold-3d';
import { round, sum } from '../../base/numbers.ts';
import { boxCentre, boxesOverlap } from '../box.ts';
import { closedSurface, liesInside, signedVolume } from '../closed-mesh.ts';
import { meshTriangles } from '../mesh.ts';
import { MeshError } from '../mesh-error.ts';
import { makeSolid, treeOf, type Solid } from '../solid.ts';
import { SUM } from '../tree.ts';
import { compacted, concatenated, type Surface } from './faces.ts';
import { loadManifold } from './manifold-library.ts';

/** Manifold takes and gives single precision, so a change of area below this share is no change. */
const SAME_AREA = 2e-6;

const surfaceOf = ({ triangles }: Solid): Surface =>
  compacted({ vertices: triangles, triangles: new Int32Array(triangles.length / 3).map((_, k) => k) });

const solidsOf = (bodies: Surface[]): Solid[] =>
  bodies
    .filter((body) => Math.abs(signedVolume(meshTriangles(body))) > 1e-9)
    .map((body) => makeSolid(closedSurface(body)));

/** The union of `solids` less `voids`, or undefined if that changes nothing, since none of them touch. */
async function combined(solids: Solid[], voids: Solid[]): Promise<Surface | undefined> {
  const { Manifold, Mesh } = await loadManifold();
  // The library's objects live outside the garbage collector.
  const made: Manifold[] = [];
  const kept = (manifold: Manifold) => made[made.push(manifold) - 1];
  function manifoldOf(solid: Solid): Manifold {
    const { vertices, triangles } = surfaceOf(solid);
    const lists = { vertProperties: Float32Array.from(vertices), triVerts: Uint32Array.from(triangles) };
    try {
      return kept(new Manifold(new Mesh({ numProp: 3, ...lists })));
    } catch {
      throw new MeshError('has parts that overlap and cannot be joined', boxCentre(solid.bounds));
    }
  }
  try {
    const union = kept(Manifold.union(solids.map(manifoldOf)));
    const result = voids.length > 0 ? kept(Manifold.difference([union, ...voids.map(manifoldOf)])) : union;
    const area = sum(solids, (solid) => treeOf(solid).sums[SUM.area]);
    if (voids.length === 0 && Math.abs(result.surfaceArea() / area - 1) < SAME_AREA) return undefined;
    const { vertProperties, triVerts } = result.getMesh();
    return compacted({ vertices: Float64Array.from(vertProperties, (value) => round(value, 6)), triangles: triVerts });
  } finally {
    for (const manifold of made) manifold.delete();
  }
}

export interface Joined {
  surface: Surface;
  /** How many faces belonged to bodies wholly inside another. */
  inner: number;
  /** Whether any bodies touched or crossed. */
  isFused: boolean;
}

/** One surface around closed bodies that may touch, cross or hold each other, with `voids` cut out of it. */
export async function joinBodies(bodies: Surface[], voids: Surface[]): Promise<Joined> {
  if (bodies.length === 1 && voids.length === 0) return { surface: compacted(bodies[0]), inner: 0, isFused: false };
  const outer: Solid[] = [];
  let inner = 0;
  for (const solid of solidsOf(bodies).sort((a, b) => b.volume - a.volume)) {
    if (outer.some((other) => liesInside(solid, other))) inner += solid.triangles.length / 9;
    else outer.push(solid);
  }
  if (outer.length === 0) throw new MeshError('encloses no volume');
  const mayTouch = outer.some((solid, k) =>
    outer.slice(0, k).some(({ bounds }) => boxesOverlap(bounds, solid.bounds, -1e-6)),
  );
  const fused = mayTouch || voids.length > 0 ? await combined(outer, solidsOf(voids)) : undefined;
  return {
    surface: fused ?? compacted(concatenated(outer.map(surfaceOf))),
    inner,
    isFused: fused !== undefined && outer.length > 1,
  };
}
