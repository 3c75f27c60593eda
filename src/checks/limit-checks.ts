import type { Design } from '../design/schema.ts';
import { bodyVolume } from '../geometry/body.ts';
import type { Solved } from '../hydrostatics/float.ts';

export interface Check {
  id: string;
  value: number;
  limit: number;
  passed: boolean;
}

/** A value exactly on its limit passes, whichever way the last digit was rounded. */
const ROUNDING = 1e-7;
const atMost = (id: string, value: number, limit?: number): Check[] =>
  limit === undefined ? [] : [{ id, value, limit, passed: value <= limit + ROUNDING }];
const atLeast = (id: string, value: number, limit?: number): Check[] =>
  limit === undefined ? [] : [{ id, value, limit, passed: value >= limit - ROUNDING }];

/** A case against the design's limits. A ship that does not float has one failed check that says why. */
export function limitChecks({ limits = {} }: Design, { ship, loading, equilibrium, position }: Solved): Check[] {
  if (equilibrium.status === 'sinks') {
    const limit = ship.waterDensity * bodyVolume(ship.buoyant);
    return [{ id: 'buoyancy', value: ship.weight.mass, limit, passed: false }];
  }
  if (!position) return [{ id: 'stable-position', value: 0, limit: 1, passed: false }];
  const rule = loading.ballastRule;
  return [
    ...atMost('max-draft', position.draft, limits.maxDraft),
    ...atMost('max-trim', Math.abs(position.trim), limits.maxTrim),
    ...atMost('max-heel', Math.abs(position.heel), limits.maxHeel),
    ...atLeast('min-gm', position.gm, limits.minGm),
    ...(!rule
      ? []
      : rule.wanted < rule.least
        ? atLeast('ballast-rule', rule.wanted, rule.least)
        : atMost('ballast-rule', rule.wanted, rule.most)),
  ];
}
