// Places a pattern's anchors so that its lines have their pretension, and hold the risers' pull with the ship on station.
import { radians, sum } from '../../base/numbers.ts';
import { quantity } from '../../base/units.ts';
import { add, cross, dot, scale, type Vec3 } from '../../geometry/vector.ts';
import { atHorizontalForce, atTension, hangingSlack, tensionOf } from '../../lines/catenary.ts';
import type { Lead } from './places.ts';
import type { RiggedSegment } from './segments.ts';

/** The least horizontal pull that a line is given, as a share of the weight that hangs from it. */
const LEAST_PULL = 0.05;
/** To balance the risers, no line is slackened below this share of the pattern's pull. */
const MOST_SLACKENED = 0.3;
/** Keeps the equations solvable for a turret, whose lines have no turning moment. */
const REGULARISER = 1e-9;

/** The load of a unit pull along a heading: forward, to starboard, and turning the bow to starboard about `pivot`. */
export function unitLoad([x, y]: Vec3, heading: number, pivot: number): Vec3 {
  const forward = Math.cos(radians(heading));
  const starboard = Math.sin(radians(heading));
  return [forward, starboard, (x - pivot) * starboard - y * forward];
}

/** The smallest changes of the lines' pulls, in the sense of least squares, that cancel a load. */
function balancing(units: readonly Vec3[], load: Vec3): number[] {
  const [a, b, c] = [0, 1, 2].map((row) =>
    units.reduce((total, unit) => add(total, scale(unit, unit[row])), [0, 0, 0].with(row, REGULARISER) as Vec3),
  );
  // Cramer's rule.
  const determinant = dot(a, cross(b, c));
  const factors = [cross(b, c), cross(c, a), cross(a, b)].map((row) => -dot(row, load) / determinant) as Vec3;
  return units.map((unit) => dot(unit, factors));
}

interface Laying {
  leads: readonly Lead[];
  segments: readonly RiggedSegment[];
  /** In kN. */
  pretension: number;
  /** The z of the bed in ship axes. */
  bed: number;
  /** The risers' horizontal load on the ship, about `pivot`. */
  riserLoad: Vec3;
  pivot: number;
}

export function layAnchors({ leads, segments, pretension, bed, riserLoad, pivot }: Laying) {
  const notes: string[] = [];
  const meanRise = sum(leads, ({ fairlead }) => fairlead[2] - bed) / leads.length;
  const leastPull = LEAST_PULL * hangingSlack(segments, meanRise).vertical;
  const pull = Math.max(leastPull, atTension(segments, pretension, meanRise)?.horizontal ?? 0);
  if (pull === leastPull) {
    const needed = tensionOf(atHorizontalForce(segments, pull, meanRise));
    notes.push(
      `A pretension of ${quantity(pretension, 'kN')} cannot hold up these lines in this depth, so they are laid at ${quantity(needed, 'kN')}. Use a lighter or a longer rope.`,
    );
  }

  const units = leads.map(({ fairlead, heading }) => unitLoad(fairlead, heading, pivot));
  const changes = balancing(
    units,
    units.reduce((total, unit) => add(total, scale(unit, pull)), riserLoad),
  );
  const slackest = Math.min(...changes);
  const share = Math.min(1, ((1 - MOST_SLACKENED) * pull) / Math.max(0, -slackest));
  if (share < 1) notes.push('The pretension is too low to balance the risers, so the ship lies off station in a calm.');

  const anchors = leads.map(({ fairlead: [x, y, z] }, k): [number, number] => {
    const { reach } = atHorizontalForce(segments, pull + share * changes[k], z - bed);
    return [x + reach * units[k][0], y + reach * units[k][1]];
  });
  return { anchors, notes };
}
