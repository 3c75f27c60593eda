import type { Design } from '../design/schema.ts';
import { bodyVolume } from '../geometry/body.ts';
import type { Solved } from '../hydrostatics/float.ts';
import { atLeast, atMost, type Check } from './check.ts';

/** Nothing for a ship that floats, and for any other one failed check that says why. */
export function afloatChecks({ ship, equilibrium }: Solved): Check[] {
  if (equilibrium.status === 'capsizes') return atLeast('stable-position', 0, 1);
  const sunk =
    equilibrium.status === 'sinks'
      ? atMost('buoyancy', ship.weight.mass, ship.waterDensity * bodyVolume(ship.buoyant))
      : [];
  return sunk.map((check) => ({ ...check, passed: false }));
}

/** A case against the design's limits. */
export function limitChecks({ limits = {} }: Design, solved: Solved): Check[] {
  const { loading, position } = solved;
  if (!position) return afloatChecks(solved);
  const rule = loading.ballastRule;
  return [
    ...atMost('max-draft', position.draft, limits.maxDraft),
    ...atLeast('min-draft', position.draft, limits.minDraft),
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
