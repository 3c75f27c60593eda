import { clamp, mix, sum } from '../base/numbers.ts';
import { inMetricUnits, stated, quantity, figure } from '../base/units.ts';
import { blockCoefficient, designDraft, hullGeometry } from '../design/hull.ts';
import { HULL_STEEL } from '../design/parameters/weights.ts';
import type { Design, EstimatedMass } from '../design/schema.ts';
import { cutSolid } from '../geometry/cut.ts';
import { frameAt } from '../geometry/frame.ts';
import { withinSamples } from '../statistics/power-law.ts';
import { mean, spanOf80Percent } from '../statistics/summary.ts';
import { EXTRAPOLATION_ERROR, interval, logDistanceOutside, type Estimate } from './estimate.ts';
import { FLEET } from './fleet.ts';
import { distanceFrom, PARENT_REACH, SISTER_REACH } from './parent.ts';

const MAIN = ['length', 'breadth', 'depth'] as const;
type Dimensions = Readonly<Record<(typeof MAIN)[number], number>>;
type Inputs = Extract<EstimatedMass, { estimator: 'hull-steel' }>;

const steelNumeral = ({ length, breadth, depth }: Dimensions) => length ** 1.6 * (breadth + depth);

const NUMERALS = FLEET.map(({ inputs }) => steelNumeral(inputs));
const RATIOS = FLEET.map(({ inputs }, k) => inputs.hullWeight / NUMERALS[k]);
export const FLEET_STEEL_COEFFICIENT = mean(RATIOS);
const SCATTER = Math.sqrt(sum(RATIOS, (ratio) => Math.log(ratio / FLEET_STEEL_COEFFICIENT) ** 2) / (RATIOS.length - 1));
const HALF_WIDTH = spanOf80Percent(RATIOS.length - 1) * SCATTER * Math.sqrt(1 + 1 / RATIOS.length);

export const fleetHullSteel = (hull: Dimensions): number => FLEET_STEEL_COEFFICIENT * steelNumeral(hull);

/** Watson and Gilfillan's net steel of a tanker. `erections` is their sum over houses and superstructures, in m². */
export function watsonSteel({ length, breadth, depth }: Dimensions, draft: number, block: number, erections = 0) {
  const numeral = length * (breadth + draft) + 0.85 * length * (depth - draft) + erections;
  const blockAtDepth = block + ((1 - block) * (0.8 * depth - draft)) / (3 * draft);
  return { numeral, mass: 0.032 * numeral ** 1.36 * (1 + 0.5 * (blockAtDepth - 0.7)) };
}

const tankerOutfit = ({ length, breadth }: Dimensions) =>
  length * breadth * mix(0.28, 0.17, clamp(length / 150 - 1, 0, 1));

interface Result {
  id: NonNullable<Inputs['method']>;
  mass: number;
  inRange: boolean;
  /** How far outside its range the design lies, as the logarithm of a ratio. */
  beyond: number;
  basis: string;
}

function byFleet(hull: Dimensions, coefficient = FLEET_STEEL_COEFFICIENT): Result {
  return {
    id: 'fleet-ratio',
    mass: coefficient * steelNumeral(hull),
    inRange: MAIN.every((name) => withinSamples(FLEET, name, hull[name])),
    beyond: logDistanceOutside(steelNumeral(hull), Math.min(...NUMERALS), Math.max(...NUMERALS)),
    basis: `${coefficient.toFixed(4)} · L^1.6 · (B + D)${inMetricUnits()}`,
  };
}

function byWatson(design: Design, factor = HULL_STEEL.watsonFactor.absent ?? 1): Result {
  const hull = hullGeometry(design.hull);
  const draft = designDraft(design);
  const { numeral, mass } = watsonSteel(hull, draft, blockCoefficient(hull, draft));
  const beyond = logDistanceOutside(numeral, 1500, 40_000);
  const basis = `(Watson's ${quantity(mass, 't')} of net steel + ${quantity(tankerOutfit(hull), 't')} of outfit) × ${factor} (assumed)`;
  return { id: 'watson', mass: factor * (mass + tankerOutfit(hull)), inRange: beyond === 0, beyond, basis };
}

function byParent({ hull: form, parent }: Design): Result[] {
  if (!parent?.hullWeight) return [];
  const hull = hullGeometry(form);
  const result = (id: Result['id'], mass: number, reach: number, basis: string): Result => {
    const beyond = Math.max(0, distanceFrom(parent, hull, MAIN) - reach);
    return { id, mass, inRange: beyond === 0, beyond, basis };
  };
  return [
    result(
      'parent-ratio',
      (parent.hullWeight * steelNumeral(hull)) / steelNumeral(parent),
      PARENT_REACH,
      `The hull of ${parent.name}, scaled by L^1.6 · (B + D)${inMetricUnits()}`,
    ),
    result('sister', parent.hullWeight, SISTER_REACH, `The hull of ${parent.name}, as built`),
  ];
}

/** Steel for each metre goes with the section's girth, and so with the root of its area. */
function byMidship(design: Design, perMetre?: number): Result[] {
  if (perMetre === undefined) return [];
  const { solid, length } = hullGeometry(design.hull);
  const across = frameAt(Math.PI / 2, 0);
  const section = cutSolid(solid, across, (across.up[0] * length) / 2).area;
  const ends = Math.sqrt(Math.min(1, solid.volume / (section * length)));
  const basis = `${stated(perMetre, 't/m')} × ${quantity(length, 'm', 1)} × ${figure(ends, 3)} for the ends`;
  return [{ id: 'midship', mass: perMetre * length * ends, inRange: true, beyond: 0, basis }];
}

/** Every method that has its inputs, with the chosen one as the answer. Only the fleet's scatter can be tested, so all take it. */
export function estimateHullSteel(design: Design, inputs: Omit<Inputs, 'estimator'> = {}): Estimate {
  const { method = 'fleet-ratio' } = inputs;
  const results = [
    byFleet(hullGeometry(design.hull), inputs.coefficient),
    byWatson(design, inputs.watsonFactor),
    ...byParent(design),
    ...byMidship(design, inputs.perMetre),
  ];
  const wanted = results.filter((result) => (method === 'mean' ? result.inRange : result.id === method));
  const used = wanted.length > 0 ? wanted : results.slice(0, 1);
  const beyond = Math.max(...used.map((result) => result.beyond));
  return {
    ...interval(mean(used.map((result) => result.mass)), Math.hypot(HALF_WIDTH, EXTRAPOLATION_ERROR * beyond)),
    extrapolated: used.some((result) => !result.inRange),
    basis: used.length > 1 ? `The mean of ${used.length} methods` : used[0].basis,
    methods: results.map((result) => ({
      id: result.id,
      mass: result.mass,
      inRange: result.inRange,
      used: used.includes(result),
      basis: result.basis,
    })),
  };
}

/** The inputs of the design's own hull item, so that the methods are compared on its terms. */
export const hullSteelInputs = ({ items }: Design): Inputs | undefined =>
  items
    .map(({ mass, comparedWith }) => (typeof mass === 'object' ? mass : comparedWith))
    .find((mass) => mass?.estimator === 'hull-steel');
