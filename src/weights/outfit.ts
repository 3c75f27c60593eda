import { stated, figure, metres } from '../base/units.ts';
import type { Mooring } from '../design/schema.ts';
import { mean } from '../statistics/summary.ts';
import { EXTRAPOLATION_ERROR, interval, logDistanceOutside, type Estimate } from './estimate.ts';
import type { TurretLoads } from './mooring-duty.ts';

interface Rule {
  mass: number;
  basis: string;
  /** From the estimate to either end of its 80 % interval. With so few records it is an assumption that covers them. */
  factor: number;
  /** How far outside the records the input lies, as the logarithm of a ratio. */
  beyond: number;
}

const estimateOf = ({ mass, basis, factor, beyond }: Rule): Estimate => ({
  ...interval(mass, Math.hypot(Math.log(factor), EXTRAPOLATION_ERROR * beyond)),
  extrapolated: beyond > 0,
  basis,
  methods: [{ id: 'duty', mass, inRange: beyond === 0, used: true }],
});

/** The straight line through the quarters of the lecture's ten ships, which house 100 to 240. */
const QUARTERS = { least: 645, perPerson: 10.8 };

export const quartersMass = (crew: number): number => QUARTERS.least + QUARTERS.perPerson * crew;

export const estimateQuarters = (crew: number): Estimate =>
  estimateOf({
    mass: quartersMass(crew),
    basis: `${stated(QUARTERS.least, 't')} + ${stated(QUARTERS.perPerson, 't')} × ${figure(crew)} people, from ten built FPSOs`,
    factor: 1.45,
    beyond: logDistanceOutside(Math.max(1, crew), 100, 240),
  });

/** From Energean Power's tower, which is 100 m high. */
const FLARE_TONNES_PER_METRE = 6.5;

export const flareMass = (height: number): number => FLARE_TONNES_PER_METRE * height;

export const estimateFlare = (height: number): Estimate =>
  estimateOf({
    mass: flareMass(height),
    basis: `${metres(height, 0)} × ${stated(FLARE_TONNES_PER_METRE, 't/m')}, from one built tower of ${metres(100, 0)}`,
    factor: 1.5,
    beyond: logDistanceOutside(height, 70, 130),
  });

/** What a turret is sized by. The ship's length stands for the weather's load on it. */
export interface TurretDuty {
  kind: Exclude<Mooring['kind'], 'spread'>;
  length: number;
  /** Absent if the design has no lines or risers. */
  loads?: TurretLoads;
}

/** Johan Castberg's and Ichthys Venturer's turrets, and Atta Mills's, with the lengths of those ships. */
const BUILT_TURRETS = {
  'internal-turret': [
    { mass: 8000, length: 313 },
    { mass: 8700, length: 336 },
  ],
  'external-turret': [{ mass: 4200, length: 350 }],
};

/** The load of wind, waves and current grows with the ship's area, and so with the square of its length. */
const massBySize = ({ kind, length }: TurretDuty): number =>
  mean(BUILT_TURRETS[kind].map((built) => built.mass * (length / built.length) ** 2));

/**
 * Assumptions: the built turrets' lines, as the sum of their breaking loads in kN, and their risers (Johan Castberg has
 * 15 lines and 21 slots); and the shares of a turret's mass that follow each. The rest follows the ship's size.
 */
const BUILT_LOADS = {
  'internal-turret': { strength: 300_000, risers: 21 },
  'external-turret': { strength: 150_000, risers: 21 },
};
const TURRET_SHARES = { lines: 0.35, risers: 0.25 };

export function turretMass(duty: TurretDuty): number {
  const bySize = massBySize(duty);
  if (!duty.loads) return bySize;
  const { strength, risers } = duty.loads;
  const built = { ...BUILT_LOADS[duty.kind], mass: mean(BUILT_TURRETS[duty.kind].map(({ mass }) => mass)) };
  const byLines = strength === undefined ? bySize : (built.mass * strength) / built.strength;
  const byRisers = (built.mass * risers) / built.risers;
  return bySize + TURRET_SHARES.lines * (byLines - bySize) + TURRET_SHARES.risers * (byRisers - bySize);
}

export function estimateTurret(duty: TurretDuty): Estimate {
  const records = duty.kind === 'internal-turret' ? 'two large internal turrets' : 'one large external turret';
  return estimateOf({
    mass: turretMass(duty),
    basis: duty.loads
      ? `Scaled from ${records} by the ship's size, the strength of its lines and its ${figure(duty.loads.risers)} risers, in assumed shares`
      : `Scaled from ${records} by the square of the ship's length. A turret with few risers can be far lighter`,
    factor: 1.75,
    beyond: logDistanceOutside(duty.length, 290, 350),
  });
}
