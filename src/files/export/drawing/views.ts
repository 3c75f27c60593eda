import { memoWhileAlive } from '../../../base/memo.ts';
import type { Box } from '../../../geometry/box.ts';
import type { Solid } from '../../../geometry/solid.ts';
import type { Vec3 } from '../../../geometry/vector.ts';
import { cornersAround, type Corners, type Point } from './model.ts';
import { shadowOf } from './outlines.ts';

/** From ship axes to across and up the paper. The bow is to the right, and the section is seen from aft. */
const PROJECTIONS = {
  profile: ([x, , z]: Vec3): Point => [x, z],
  plan: ([x, y]: Vec3): Point => [x, -y],
  section: ([, y, z]: Vec3): Point => [y, z],
};

export type ViewKind = keyof typeof PROJECTIONS;

/** One way of looking at the ship, at a scale. The origin of the ship's axes is the origin on paper. */
export interface View {
  kind: ViewKind;
  /** Millimetres of paper. */
  perMetre: number;
  at(point: Vec3): Point;
  cornersOf(box: Box): Corners;
  /** For loops that are projected already, but still in metres. */
  scaled(loops: Point[][]): Point[][];
  outlineOf(solid: Solid): Point[][];
}

/** A report draws the same tanks for every load case. */
const shadows = memoWhileAlive<Solid, Partial<Record<ViewKind, Point[][]>>>(() => ({}));

export function viewOf(kind: ViewKind, perMetre: number): View {
  const project = PROJECTIONS[kind];
  const toPaper = ([across, up]: Point): Point => [perMetre * across, perMetre * up];
  const at = (point: Vec3) => toPaper(project(point));
  const scaled = (loops: Point[][]) => loops.map((loop) => loop.map(toPaper));
  return {
    kind,
    perMetre,
    at,
    cornersOf: ({ min, max }) => cornersAround([at(min), at(max)]),
    scaled,
    outlineOf: (solid) => scaled((shadows(solid)[kind] ??= shadowOf(solid.triangles, project))),
  };
}
