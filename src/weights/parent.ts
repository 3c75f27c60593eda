import type { Parent } from '../design/schema.ts';
import type { Quantities } from './fitted-model.ts';
import { FLEET_NAMES, FLEET } from './fleet.ts';

/** The built ships, as parents to choose from. */
export const FLEET_PARENTS: Parent[] = FLEET.map(
  ({ target, inputs: { length, breadth, depth, oil, gas, water, crew, hullWeight } }, k) => ({
    name: FLEET_NAMES[k],
    length,
    breadth,
    depth,
    oil,
    gas,
    water,
    crew,
    hullWeight,
    topsides: target,
  }),
);

/** Assumptions: how far a design may lie from a ship that it is scaled from, or that it is a sister of. */
export const PARENT_REACH = Math.log(1.25);
export const SISTER_REACH = Math.log(1.05);

/** The largest difference among the named figures, as the logarithm of a ratio. */
export function distanceFrom(
  parent: Parent,
  own: Quantities,
  names: readonly (keyof Parent & keyof Quantities)[],
): number {
  const apart = (ours?: number, theirs?: number) => (ours && theirs ? Math.abs(Math.log(ours / theirs)) : 0);
  return Math.max(...names.map((name) => apart(own[name], parent[name])));
}
