import { round } from '../../base/numbers.ts';
import { quantity, metres } from '../../base/units.ts';
import { boundsOf, boxCentre, boxSize, type Box } from '../../geometry/box.ts';
import { compacted, reversed, type Surface } from '../../geometry/mending/faces.ts';
import { dot, perAxis, type Vec3 } from '../../geometry/vector.ts';
import { AXIS_NAMES, type Orientation } from './orientation.ts';
import type { Placement } from './raw-hull.ts';
import { endBreadths, shareBelowZero } from './shape.ts';

function mapped({ vertices, triangles }: Surface, place: (point: Vec3) => Vec3): Surface {
  const moved = new Float64Array(vertices.length);
  for (let at = 0; at < moved.length; at += 3) moved.set(place([vertices[at], vertices[at + 1], vertices[at + 2]]), at);
  return { vertices: moved, triangles };
}

export const oriented = (surface: Surface, { basis, factor }: Orientation): Surface =>
  mapped(surface, (point) => perAxis((axis) => factor * dot(point, basis[axis])));

/** Whether the bow lies toward the low end of x. */
function isBowLow(surface: Surface, { bow, aft }: Placement, axisName: string, notes: string[]): boolean {
  if (bow) return bow === '-x';
  const bounds = boundsOf(surface.vertices);
  const [length, breadth] = boxSize(bounds);
  const [middle] = boxCentre(bounds);
  const isToldByAft = aft !== undefined && Math.abs(aft - middle) >= 0.3 * length;
  const [low, high] = endBreadths(surface, bounds);
  const isLow = isToldByAft ? aft > middle : low < 0.6 * high && high > 0.3 * breadth;
  if (isLow)
    notes.push(
      `The bow was taken to point toward −${axisName}${isToldByAft ? '' : ', since that end is the finer'} (--bow).`,
    );
  return isLow;
}

/** The file's zero, if it lies near the stern. `forward` is the sign of the bow's direction. */
function aftPerpendicular(bounds: Box, forward: 1 | -1, notes: string[]): number {
  const stern = bounds[forward > 0 ? 'min' : 'max'][0];
  const ahead = (forward * stern) / boxSize(bounds)[0];
  if (ahead > -0.08 && ahead < 0.12) return 0;
  notes.push(`The aft perpendicular was put at the aft end, at ${metres(stern)} in the file (--aft).`);
  return stern;
}

/** The file's zero, if only a dome or a keel lies below it. */
function baselineOf(surface: Surface, bounds: Box, notes: string[]): number {
  const lowest = bounds.min[2];
  const height = boxSize(bounds)[2];
  const isZero = lowest < 0.02 * height && lowest > -0.5 * height && shareBelowZero(surface, bounds) < 0.15;
  if (Math.abs(lowest) > 1e-3) {
    notes.push(
      isZero
        ? `The baseline was kept at the file's zero; the lowest point is at ${metres(lowest)} (--baseline).`
        : `The baseline was put at the lowest point, at ${metres(lowest)} in the file (--baseline).`,
    );
  }
  return isZero ? 0 : lowest;
}

function centrelineOf(bounds: Box, notes: string[]): number {
  const middle = boxCentre(bounds)[1];
  if (Math.abs(middle) <= 0.05 * boxSize(bounds)[1]) return 0;
  notes.push(
    `The hull lies ${quantity(Math.abs(middle), 'm', 2)} off the file's centreline, and was centred. If it is one side only, say so (--half).`,
  );
  return middle;
}

export interface Placed {
  length: number;
  /** An oriented surface in ship axes. */
  toShip(surface: Surface): Surface;
  /** A point in ship axes, in the file's own coordinates. */
  toFile(point: Vec3): Vec3;
}

/** The datums of an oriented hull with both its sides. Only its `main` body tells the bow, since a rudder is fine too. */
export function placeHull(
  surface: Surface,
  main: Surface,
  { basis, factor }: Orientation,
  placement: Placement,
  notes: string[],
): Placed {
  const bounds = boundsOf(surface.vertices);
  const forward = isBowLow(main, placement, AXIS_NAMES[basis[0].indexOf(1)], notes) ? -1 : 1;
  const aft = placement.aft ?? aftPerpendicular(bounds, forward, notes);
  const baseline = placement.baseline ?? baselineOf(surface, bounds, notes);
  const origin: Vec3 = [aft, centrelineOf(bounds, notes), baseline];
  // Files have y to port, and ships to starboard. Reversing each face keeps it outward in that mirror.
  const signs = [forward, -forward, 1];
  return {
    length: placement.length ?? round(forward * (bounds[forward > 0 ? 'max' : 'min'][0] - aft), 3),
    // Micrometres keep the design's file short.
    toShip: (each) =>
      reversed(
        compacted(mapped(each, (point) => perAxis((axis) => round(signs[axis] * (point[axis] - origin[axis]), 6)))),
      ),
    toFile(point) {
      const [x, y, z] = point.map((value, axis) => signs[axis] * value + origin[axis]);
      return perAxis((axis) => (x * basis[0][axis] + y * basis[1][axis] + z * basis[2][axis]) / factor);
    },
  };
}
