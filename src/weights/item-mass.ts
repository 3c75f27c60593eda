import { unitSystem } from '../base/unit-systems.ts';
import { stated, quantity, figure } from '../base/units.ts';
import { CATALOGUE, systemOf } from '../design/catalogue.ts';
import { quoted, refuse } from '../design/design-error.ts';
import { isByDuty } from '../design/duty-systems.ts';
import type { Design, EstimatedMass, Item, Maturity } from '../design/schema.ts';
import type { System } from '../design/systems.ts';
import { estimateByDuty, massByDuty, topsidesFactorOf } from './duty.ts';
import { estimateMachine } from './engine.ts';
import { interval, type Estimate } from './estimate.ts';
import { estimateByModel } from './fitted-model.ts';
import { estimateHullSteel } from './hull-steel.ts';
import { CONTINGENCY } from './module-error.ts';
import { checkVendor, type VendorCheck } from './vendor-check.ts';
import { estimateWinch } from './winch.ts';

export const ESTIMATOR_LABELS: Record<EstimatedMass['estimator'], string> = {
  volume: 'By volume',
  area: 'By deck area',
  duty: 'By duty',
  'hull-steel': 'By dimensions',
  winch: 'By winch data',
  engine: 'As an engine',
  genset: 'As a genset',
  model: 'By a fitted model',
};

type Measure = 'volume' | 'area';

export const densityField = (measure: Measure) => `${measure}Density` as const;

export const systemDensity = ({ assumptions }: Design, system: System, measure: Measure): number =>
  assumptions?.[densityField(measure)]?.[system] ?? CATALOGUE[system][densityField(measure)];

export const sizeMeasureOf = ({ mass }: Pick<Item, 'mass'>): Measure | undefined =>
  typeof mass === 'object' && (mass.estimator === 'volume' || mass.estimator === 'area') ? mass.estimator : undefined;

function sizeTerms(item: Item, measure: Measure, design: Design) {
  const [length, width, height] = item.size ?? [NaN, NaN, NaN];
  const amount = length * width * (measure === 'volume' ? height : 1);
  const density = systemDensity(design, systemOf(item), measure);
  const factor = topsidesFactorOf(item, design);
  return { amount, density, factor, mass: amount * density * factor };
}

export const massBySize = (item: Item, measure: Measure, design: Design): number =>
  sizeTerms(item, measure, design).mass;

function estimateBySize(item: Item, chosen: Measure, design: Design): Estimate {
  const methodOf = (measure: Measure) => {
    const { amount, density, factor, mass } = sizeTerms(item, measure, design);
    const unit = measure === 'volume' ? 'm³' : 'm²';
    const basis = `${quantity(amount, unit)} × ${stated(density, `t/${unit}`)} (assumed)${factor === 1 ? '' : ` × ${figure(factor, 3)}`}`;
    return { id: measure, mass, inRange: mass > 0, used: measure === chosen, basis };
  };
  const { mass, basis } = methodOf(chosen);
  return {
    ...interval(mass, CONTINGENCY),
    extrapolated: false,
    basis,
    methods: [methodOf('volume'), methodOf('area')],
  };
}

function estimateBy(estimator: EstimatedMass, item: Item, design: Design): Estimate {
  switch (estimator.estimator) {
    case 'volume':
    case 'area':
      return estimateBySize(item, estimator.estimator, design);
    case 'duty':
      return estimateByDuty(item, design);
    case 'hull-steel':
      return estimateHullSteel(design, estimator);
    case 'winch':
      return estimateWinch(estimator) ?? refuse('items', `${quoted(item.id)} has no input for any winch method`);
    case 'engine':
    case 'genset':
      return estimateMachine(estimator.estimator, estimator);
    case 'model':
      return estimateByModel(estimator, item, design);
  }
}

/** All that an estimator other than `duty` can read of a design. While these stay the same objects, so does its answer. */
const weighingBasis = (design: Design): unknown[] => {
  const { hull, limits, production, assumptions, parent, models, arrangement, tanks } = design;
  return [hull, limits, production, assumptions, parent, models, arrangement, tanks, unitSystem()];
};

/** A machine's estimate reads only its own inputs, and so outlasts a move of its item and a change of the hull. */
const isMachine = ({ estimator }: EstimatedMass) => ['winch', 'engine', 'genset'].includes(estimator);

const known = new WeakMap<Item | EstimatedMass, { basis: unknown[]; estimate: Estimate }>();

/** How an item's mass was estimated, or undefined if it is typed. */
export function itemEstimate(item: Item, design: Design): Estimate | undefined {
  if (typeof item.mass === 'number') return undefined;
  if (isByDuty(item)) return estimateByDuty(item, design);
  const key = isMachine(item.mass) ? item.mass : item;
  const basis = key === item ? weighingBasis(design) : [unitSystem()];
  let entry = known.get(key);
  if (!entry?.basis.every((part, k) => part === basis[k]))
    known.set(key, (entry = { basis, estimate: estimateBy(item.mass, item, design) }));
  return entry.estimate;
}

/** What a typed mass can be held against: its own estimator, or else its system's density. */
export function comparedEstimate(item: Item, design: Design): Estimate | undefined {
  if (typeof item.mass !== 'number') return undefined;
  if (item.comparedWith) return estimateBy(item.comparedWith, item, design);
  const measure = item.system && item.system !== 'box' && sizeMeasureOf(CATALOGUE[item.system]);
  return measure && item.size?.every((side) => side > 0) ? estimateBySize(item, measure, design) : undefined;
}

export function vendorCheckOf(item: Item, design: Design): VendorCheck | undefined {
  const estimate = item.maturity === 'vendor' ? comparedEstimate(item, design) : undefined;
  return estimate && checkVendor(baseMass(item, design), estimate);
}

/** A typed mass has a maturity only if it states one. */
export const maturityOf = (item: Item): Maturity | undefined =>
  item.maturity ?? (typeof item.mass === 'number' ? undefined : 'estimated');

export const MATURITY_LABELS = {
  unstated: 'Not stated',
  estimated: 'Estimated',
  vendor: "Vendor's figure",
  weighed: 'Weighed',
};

export const sourceWords = ({ mass, maturity }: Item): string =>
  typeof mass === 'object' ? ESTIMATOR_LABELS[mass.estimator] : maturity ? MATURITY_LABELS[maturity] : 'Typed';

/** The dry mass as it is typed or estimated. */
export function baseMass(item: Item, design: Design): number {
  if (typeof item.mass === 'number') return item.mass;
  // Most items are estimated by duty or by size, and a drag needs only their number.
  if (isByDuty(item)) return massByDuty(item, design);
  const measure = sizeMeasureOf(item);
  return measure ? massBySize(item, measure, design) : (itemEstimate(item, design)?.mass ?? NaN);
}

/** With the allowance for its maturity, if the design sets one. */
export function dryMass(item: Item, design: Design): number {
  const maturity = maturityOf(item);
  return baseMass(item, design) * (1 + ((maturity && design.assumptions?.allowances?.[maturity]) ?? 0));
}

export const operatingFactorOf = (item: Item, design: Design): number =>
  item.operatingFactor ?? (item.kind === 'module' ? design.assumptions?.operatingFactor : 1) ?? 1;

/** What the item weighs in service. */
export const itemMass = (item: Item, design: Design): number => dryMass(item, design) * operatingFactorOf(item, design);
