import type { Design } from '../design/schema.ts';
import type { Solved } from '../hydrostatics/float.ts';
import { capacityOfGirder, modulusNeeded, peaksOf, type Capacity } from '../strength/capacity.ts';
import { girderLoads, type Station } from '../strength/girder.ts';
import { atMost, type Check } from './check.ts';
import { afloatChecks } from './limit-checks.ts';

export interface Strength {
  /** Empty if the ship does not float. */
  stations: Station[];
  capacity: Capacity;
  peaks?: ReturnType<typeof peaksOf>;
  modulusNeeded?: number;
  /** `use` is the value in per cent of the limit. */
  checks: (Check & { x?: number; use?: number })[];
}

export function strengthOf(design: Design, solved: Solved, exactAt?: readonly number[]): Strength {
  const stations = girderLoads(design, solved, exactAt);
  return stations
    ? judgeStations(design, stations)
    : { stations: [], capacity: capacityOfGirder(design), checks: afloatChecks(solved) };
}

export function judgeStations(design: Design, stations: Station[]): Strength {
  const capacity = capacityOfGirder(design);
  const peaks = peaksOf(stations, capacity, design.hull.length);
  const checks = (['hogging', 'sagging', 'shear'] as const).flatMap((id) => {
    const { x, value, limit } = peaks[id];
    return atMost(id, value, limit).map((check) => ({
      ...check,
      x,
      use: Math.min(9999, (100 * value) / (check.limit || 1e-9)),
    }));
  });
  return { stations, capacity, peaks, modulusNeeded: modulusNeeded(design, stations, capacity), checks };
}
