import { lazy, memoByIdentity, memoByNumber } from '../base/memo.ts';
import { closedSurface } from '../geometry/closed-mesh.ts';
import { cutSolid } from '../geometry/cut.ts';
import { deckEdgeOf, depthOf } from '../geometry/deck.ts';
import { LEVEL } from '../geometry/frame.ts';
import { hullMesh, type HullForm } from '../geometry/hull-form.ts';
import { meshTriangles } from '../geometry/mesh.ts';
import { withMoonpool } from '../geometry/moonpool.ts';
import { bottomAt, makeSolid, topAt, type Solid } from '../geometry/solid.ts';
import { knownSymmetric } from '../geometry/symmetry.ts';
import { DIMENSIONS, FORECASTLE, FORM } from './parameters/hull.ts';
import { filledIn } from './parameters/parameter.ts';
import type { Design, Hull, MeshHull, ParametricHull } from './schema.ts';

export interface HullGeometry {
  /** What displaces water: the hull less any moonpool. */
  solid: Solid;
  /** The hull with any moonpool closed. */
  outer(): Solid;
  length: number;
  breadth: number;
  depth: number;
  /** The top of the tanks: the hull's highest point, but for a parametric hull's forecastle. */
  topOfTanks: number;
  /** The deck's height, or undefined overboard. A moonpool counts as deck, since the turret covers it. */
  deckAt(x: number, y: number): number | undefined;
  /** The height of the bottom shell, or undefined overboard. */
  bottomAt(x: number, y: number): number | undefined;
  deckEdge(): Float64Array;
  /** The volume below a level waterline. */
  volumeAt(draft: number): number;
}

export const formOf = (hull: ParametricHull): HullForm => filledIn({ ...DIMENSIONS, ...FORM, ...FORECASTLE }, hull);

/** Every solve asks for the volume at the same few drafts. */
const MOST_DRAFTS_KEPT = 20;

const knownSolids = new WeakMap<number[], { triangles: number[]; solid: Solid }>();

/** A reader has already closed its mesh, perhaps in a worker, which for a large one takes seconds. */
export function rememberSolid({ vertices, triangles }: MeshHull, solid: Solid): void {
  knownSolids.set(vertices, { triangles, solid });
}

export const hullGeometry = memoByIdentity((hull: Hull): HullGeometry => {
  const given = hull.kind === 'mesh' ? knownSolids.get(hull.vertices) : undefined;
  const known = hull.kind === 'mesh' && given?.triangles === hull.triangles ? given.solid : undefined;
  const surface =
    known?.triangles ?? (hull.kind === 'mesh' ? closedSurface(hull) : meshTriangles(hullMesh(formOf(hull))));
  const outer = lazy(() => known ?? (hull.kind === 'mesh' ? makeSolid(surface) : knownSymmetric(makeSolid(surface))));
  const { mooring, length } = hull;
  const solid =
    mooring?.kind === 'internal-turret' ? makeSolid(withMoonpool(surface, mooring.x, mooring.diameter)) : outer();
  const depth = hull.kind === 'mesh' ? depthOf(outer(), length / 2) : hull.depth;
  return {
    solid,
    outer,
    length,
    breadth: hull.kind === 'mesh' ? solid.bounds.max[1] - solid.bounds.min[1] : hull.breadth,
    depth,
    topOfTanks: hull.kind === 'mesh' ? solid.bounds.max[2] : depth,
    deckAt: (x, y) => topAt(outer(), x, y),
    bottomAt: (x, y) => bottomAt(outer(), x, y),
    deckEdge: lazy(() => deckEdgeOf(surface, depth)),
    volumeAt: memoByNumber((draft) => cutSolid(solid, LEVEL, draft).volume, MOST_DRAFTS_KEPT),
  };
});

/** The draft at which the form is judged: the largest draft allowed, or 70 % of the depth if none is. */
export function designDraft({ hull, limits }: Design): number {
  const { depth } = hullGeometry(hull);
  return Math.min(limits?.maxDraft ?? 0.7 * depth, depth);
}

export const blockCoefficient = (hull: HullGeometry, draft: number): number =>
  hull.volumeAt(draft) / (hull.length * hull.breadth * draft);
