import { metres, figureIn } from '../base/units.ts';
import type { Design } from '../design/schema.ts';
import type { Solved } from '../hydrostatics/float.ts';
import { capacityOfGirder, modulusNeeded, peaksOf, type Capacity } from '../strength/capacity.ts';
import { girderLoads, type Station } from '../strength/girder.ts';
import { atMost, notChecked, type Check, type Unchecked } from './check.ts';
import type { CheckFamily } from './family.ts';
import { idsIn, STRENGTH_CHECKS } from './kinds.ts';
import { afloatChecks, isFlooded } from './limit-checks.ts';

export interface Strength {
  /** Empty if the ship does not float. */
  stations: Station[];
  capacity: Capacity;
  peaks?: ReturnType<typeof peaksOf>;
  modulusNeeded?: number;
  /** `use` is the value in per cent of the limit. */
  checks: (Check & { x?: number; use?: number })[];
  unchecked: Unchecked[];
}

const LOADS = idsIn(STRENGTH_CHECKS);
/** A limit of zero gives an infinite use, which JSON cannot hold. */
const MOST_USE = 9999;
const noRuleLoads = () =>
  `The rule gives loads only for a rule length of ${figureIn(90, 'm')} to ${metres(500, 0)}, which is about 97 % of the waterline. Type the permissible loads.`;

export function strengthOf(design: Design, solved: Solved, exactAt?: readonly number[]): Strength {
  const stations = girderLoads(design, solved, exactAt);
  if (stations) return judgeStations(design, stations);
  return { stations: [], capacity: capacityOfGirder(design), checks: afloatChecks(solved), unchecked: [] };
}

export function judgeStations(design: Design, stations: Station[]): Strength {
  const capacity = capacityOfGirder(design);
  const peaks = peaksOf(stations, capacity, design.hull.length);
  const checks = LOADS.flatMap((id) => {
    const { x, value, limit } = peaks[id];
    const use = value > 0 ? Math.min(MOST_USE, (100 * value) / (limit ?? 0)) : 0;
    return atMost(id, value, limit).map((check) => ({ ...check, x, use }));
  });
  const withoutLimit = LOADS.filter((id) => peaks[id].limit === undefined);
  return {
    stations,
    capacity,
    peaks,
    modulusNeeded: modulusNeeded(design, stations, capacity),
    checks,
    unchecked: notChecked(withoutLimit, noRuleLoads()),
  };
}

export const STRENGTH = {
  id: 'strength',
  label: 'still-water strength',
  cost: 'quick',
  checks: LOADS,
  applies: () => true,
  run(design, solved) {
    const { checks, unchecked } = strengthOf(design, solved);
    // The permissible loads are those of an intact hull at sea.
    return isFlooded(solved) ? { advice: checks } : { checks, unchecked };
  },
} as const satisfies CheckFamily;
