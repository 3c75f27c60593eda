import { sum } from '../geometry/vector.ts';
import { spanOf80Percent, withinSamples } from '../statistics/power-law.ts';
import { EXTRAPOLATION_ERROR, interval, logDistanceOutside, type Estimate } from './estimate.ts';
import { FLEET } from './fleet.ts';

type Dimensions = Readonly<Record<'length' | 'breadth' | 'depth', number>>;

const steelNumeral = ({ length, breadth, depth }: Dimensions) => length ** 1.6 * (breadth + depth);

const NUMERALS = FLEET.map(({ inputs }) => steelNumeral(inputs));
const RATIOS = FLEET.map(({ inputs }, k) => inputs.hullWeight / NUMERALS[k]);
export const FLEET_STEEL_COEFFICIENT = sum(RATIOS, (ratio) => ratio) / RATIOS.length;
const SCATTER = Math.sqrt(sum(RATIOS, (ratio) => Math.log(ratio / FLEET_STEEL_COEFFICIENT) ** 2) / (RATIOS.length - 1));
const HALF_WIDTH = spanOf80Percent(RATIOS.length - 1) * SCATTER * Math.sqrt(1 + 1 / RATIOS.length);

/** Hull weight as Cs · L^1.6 · (B + D), with the fleet's Cs unless a parent ship's is given. */
export function estimateHullSteel(hull: Dimensions, coefficient = FLEET_STEEL_COEFFICIENT): Estimate {
  const numeral = steelNumeral(hull);
  const mass = coefficient * numeral;
  const inRange = (['length', 'breadth', 'depth'] as const).every((name) => withinSamples(FLEET, name, hull[name]));
  const beyond = logDistanceOutside(numeral, Math.min(...NUMERALS), Math.max(...NUMERALS));
  return {
    ...interval(mass, Math.hypot(HALF_WIDTH, EXTRAPOLATION_ERROR * beyond)),
    extrapolated: !inRange,
    basis: `${coefficient.toFixed(4)} · L^1.6 · (B + D)`,
    methods: [{ id: 'fleet-ratio', mass, inRange, used: true }],
  };
}
