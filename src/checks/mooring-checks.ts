import { listWords } from '../base/lists.ts';
import { GRAVITY, metres } from '../base/units.ts';
import { offsetLimits } from '../design/rig/offset-limits.ts';
import { turretOf } from '../design/rig/places.ts';
import { rigOf, type Rig } from '../design/rig/rig.ts';
import { anchorsOf, criteriaOf } from '../design/rig/segments.ts';
import type { Design } from '../design/schema.ts';
import type { StationKeeping } from '../design/schema/mooring.ts';
import type { Solved } from '../hydrostatics/float.ts';
import { keepingOf, leastFactor, type Keeping } from '../mooring/station-keeping.ts';
import { caseInWaves } from '../mooring/waves.ts';
import { weatherLoadsOf, type WeatherLoads } from '../mooring/weather-loads.ts';
import { atLeast, atMost, notChecked, type Check, type Unchecked } from './check.ts';
import type { CheckFamily } from './family.ts';
import { idsIn, MOORING_CHECKS } from './kinds.ts';
import { isFlooded } from './limit-checks.ts';

export interface MooringFindings {
  /** Absent if no weather could be worked out. */
  keeping?: Keeping;
  checks: Check[];
  unchecked: Unchecked[];
  notes: string[];
}

const ALL_CHECKS = idsIn(MOORING_CHECKS);
const NO_LINES = 'The design has no mooring lines. Add a pattern, or list them.';
const NO_WEATHER = 'The site has no design weather to hold the ship against. Add one, or choose a preset.';

/** The site's weathers as loads on a case, or why they cannot be worked out. It solves the waves if it has to. */
export function weatherLoadsFor(design: Design, solved: Solved): WeatherLoads[] | string {
  const { weathers = [] } = design.site ?? {};
  const { position } = solved;
  if (weathers.length === 0) return NO_WEATHER;
  if (!position) return 'The ship does not float in this case. Mend that first.';
  const ship = weathers.some(({ sea }) => sea) ? caseInWaves(design, solved) : undefined;
  if (typeof ship === 'string') return `The wave drift cannot be computed: ${ship}.`;
  const turret = turretOf(design);
  return weatherLoadsOf(design, solved, { position, ship, turretArm: turret && turret.x - design.hull.length / 2 });
}

export function keepingChecks(given: StationKeeping, rig: Rig, keeping: Keeping): Omit<MooringFindings, 'notes'> {
  const { intactFactor, brokenFactor } = criteriaOf(given);
  const limits = offsetLimits(given, rig.waterDepth);
  const segments = rig.lines.flatMap((line) => line.segments);
  const checks = atMost('holds-station', keeping.lost.length, 0);
  const unchecked: Unchecked[] = [];
  const neverHeld = 'The lines do not hold the ship, so there is nothing to measure.';
  if (keeping.weathers.length === 0) return { checks, unchecked: notChecked(ALL_CHECKS.slice(1), neverHeld) };

  const noFactor = segments.every(({ breakingLoad }) => breakingLoad) ? neverHeld : 'A segment has no breaking load.';
  const factors = [
    { id: 'line-safety', value: leastFactor(keeping.lines), limit: intactFactor },
    { id: 'line-safety-broken', value: leastFactor(keeping.lines.map(({ broken }) => broken)), limit: brokenFactor },
  ] as const;
  for (const { id, value, limit } of factors) {
    if (value === undefined) unchecked.push({ id, reason: noFactor });
    else checks.push(...atLeast(id, value, limit));
  }

  checks.push(...atMost('offset', keeping.offset, limits.intact));
  if (keeping.brokenOffset === undefined) unchecked.push({ id: 'offset-broken', reason: neverHeld });
  else checks.push(...atMost('offset-broken', keeping.brokenOffset, limits.broken));

  const anchors = anchorsOf(given);
  if (!anchors && keeping.uplift > 0) {
    const reason =
      'The lines lift their anchors, which a pile takes and a drag anchor does not. Give the kind of anchors.';
    unchecked.push({ id: 'anchor-uplift', reason });
  } else if (anchors !== 'pile') checks.push(...atMost('anchor-uplift', keeping.uplift, 0));
  if (segments.some(({ material }) => material === 'polyester'))
    checks.push(...atMost('rope-on-bed', keeping.ropeOnBed, 0));
  return { keeping, checks, unchecked };
}

function notesOn({ site }: Design, rig: Rig, keeping?: Keeping): string[] {
  const notes = [...rig.notes];
  const longest = Math.max(0, ...(site?.weathers ?? []).map(({ sea }) => sea?.period ?? 0));
  const deepEnough = (GRAVITY * longest ** 2) / (4 * Math.PI);
  if (rig.waterDepth < deepEnough) {
    notes.push(
      `The waves are taken to be in deep water, which at ${longest} s needs ${metres(deepEnough, 0)}. In ${metres(rig.waterDepth, 0)} their drift and the ship’s surge are larger than computed.`,
    );
  }
  const ids = keeping?.weathers.map(({ id }) => id) ?? [];
  const unsteady = [...new Set(ids.filter((id, k) => ids.indexOf(id) < k))];
  if (unsteady.length > 0)
    notes.push(
      `The ship has more than one stable heading in ${listWords(unsteady, { most: 3 })}, and the worst counts.`,
    );
  return notes;
}

/** A case in the site's weather. */
export function mooringOf(design: Design, solved: Solved): MooringFindings {
  const rig = rigOf(design);
  const { stationKeeping } = design;
  if (!stationKeeping || !rig?.lines.length || !solved.pull)
    return { checks: [], unchecked: notChecked(ALL_CHECKS, NO_LINES), notes: [] };
  const loads = weatherLoadsFor(design, solved);
  if (typeof loads === 'string') return { checks: [], unchecked: notChecked(ALL_CHECKS, loads), notes: rig.notes };
  const keeping = keepingOf(rig, solved.pull, loads, criteriaOf(stationKeeping));
  return { ...keepingChecks(stationKeeping, rig, keeping), notes: notesOn(design, rig, keeping) };
}

export const STATION_KEEPING = {
  id: 'mooring',
  label: 'station keeping',
  cost: 'waves',
  checks: ALL_CHECKS,
  applies: ({ stationKeeping }, solved) => stationKeeping !== undefined && !isFlooded(solved),
  run(design, solved) {
    const { keeping, ...findings } = mooringOf(design, solved);
    return { ...findings, working: { keeping } };
  },
} as const satisfies CheckFamily;
