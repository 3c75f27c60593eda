// What the lines and risers ask of the winches and the turret.
import { memoByIdentity } from '../base/memo.ts';
import { sum } from '../base/numbers.ts';
import { quantity, GRAVITY } from '../base/units.ts';
import { rigOf, type Rig } from '../design/rig/rig.ts';
import { breakingLoadOf } from '../design/rig/segments.ts';
import type { Design } from '../design/schema.ts';
import { tensionOf } from '../lines/catenary.ts';
import { interval, type Estimate } from './estimate.ts';
import { estimateWinch } from './winch.ts';

/** Assumptions: one winch serves each corner of the ship, and stalls at this many times the highest pretension. */
const WINCHES = 4;
const STALL_FACTOR = 1.5;

const NO_WINCHES: Estimate = {
  ...interval(0, 0),
  extrapolated: false,
  basis: 'The design has no mooring lines to tension, so the winches weigh nothing',
  methods: [{ id: 'duty', mass: 0, inRange: true, used: true }],
};

const winchesFor = memoByIdentity(({ lines }: Rig): Estimate => {
  if (lines.length === 0) return NO_WINCHES;
  const each = (STALL_FACTOR * Math.max(...lines.map(({ laid }) => tensionOf(laid)))) / GRAVITY;
  const estimate = estimateWinch({ pull: WINCHES * each, winches: WINCHES }) ?? NO_WINCHES;
  const pull = `${WINCHES} winches that pull ${quantity(each, 't')}, ${STALL_FACTOR} times the highest pretension`;
  return { ...estimate, basis: `${pull}. ${estimate.basis}` };
}, 4);

export function estimateMooringWinches(design: Design): Estimate {
  const rig = rigOf(design);
  return rig ? winchesFor(rig) : NO_WINCHES;
}

/** The sum of the lines' breaking loads in kN, which stands for the load on the bearing, and the number of risers. */
export interface TurretLoads {
  strength?: number;
  risers: number;
}

const loadsOn = memoByIdentity(({ lines, risers }: Rig): TurretLoads => {
  const strength = sum(lines, ({ segments }) => breakingLoadOf(segments) ?? NaN);
  return { strength: strength > 0 ? strength : undefined, risers: risers.length };
}, 4);

export function turretLoadsOf(design: Design): TurretLoads | undefined {
  const rig = rigOf(design);
  return rig && loadsOn(rig);
}
