import { CATALOGUE, systemOf } from '../design/catalogue.ts';
import { quoted, refuse } from '../design/design-error.ts';
import { hullGeometry } from '../design/hull.ts';
import type { Design, EstimatedMass, Item } from '../design/schema.ts';
import type { System } from '../design/systems.ts';
import { figure } from '../design/units.ts';
import { estimateMachine } from './engine.ts';
import { interval, type Estimate } from './estimate.ts';
import { estimateHullSteel } from './hull-steel.ts';
import { estimateWinch } from './winch.ts';

export const ESTIMATOR_LABELS: Record<EstimatedMass['estimator'], string> = {
  volume: 'By volume',
  area: 'By deck area',
  'hull-steel': 'By dimensions',
  winch: 'By winch data',
  engine: 'As an engine',
  genset: 'As a genset',
};

type Measure = 'volume' | 'area';

/** An assumption, not a statistic: the usual 20 to 30 % contingency of a concept. */
const SIZE_ESTIMATE_HALF_WIDTH = Math.log(1.25);

export const densityField = (measure: Measure) => `${measure}Density` as const;

export const systemDensity = ({ assumptions }: Design, system: System, measure: Measure): number =>
  assumptions?.[densityField(measure)]?.[system] ?? CATALOGUE[system][densityField(measure)];

export const sizeMeasureOf = ({ mass }: Item): Measure | undefined =>
  typeof mass === 'object' && (mass.estimator === 'volume' || mass.estimator === 'area') ? mass.estimator : undefined;

function sizeTerms(item: Item, measure: Measure, design: Design) {
  const [length, width, height] = item.size ?? [NaN, NaN, NaN];
  const amount = length * width * (measure === 'volume' ? height : 1);
  const density = systemDensity(design, systemOf(item), measure);
  const factor = item.kind === 'module' ? (design.assumptions?.topsidesFactor ?? 1) : 1;
  return { amount, density, factor, mass: amount * density * factor };
}

function estimateBySize(item: Item, measure: Measure, design: Design): Estimate {
  const { amount, density, factor, mass } = sizeTerms(item, measure, design);
  const unit = measure === 'volume' ? 'm³' : 'm²';
  return {
    ...interval(mass, SIZE_ESTIMATE_HALF_WIDTH),
    extrapolated: false,
    basis: `${figure(amount)} ${unit} × ${density} t/${unit} (assumed)${factor === 1 ? '' : ` × ${figure(factor, 3)}`}`,
    methods: [],
  };
}

/** How an item's mass was estimated, or undefined if it is typed. */
export function itemEstimate(item: Item, design: Design): Estimate | undefined {
  const { mass } = item;
  if (typeof mass === 'number') return undefined;
  switch (mass.estimator) {
    case 'volume':
    case 'area':
      return estimateBySize(item, mass.estimator, design);
    case 'hull-steel':
      return estimateHullSteel(hullGeometry(design.hull), mass.coefficient);
    case 'winch':
      return estimateWinch(mass) ?? refuse('items', `${quoted(item.id)} has no input for any winch method`);
    case 'engine':
    case 'genset':
      return estimateMachine(mass.estimator, mass);
  }
}

export function itemMass(item: Item, design: Design): number {
  if (typeof item.mass === 'number') return item.mass;
  // Most items are estimated by size, and a drag needs only their number.
  const measure = sizeMeasureOf(item);
  return measure ? sizeTerms(item, measure, design).mass : (itemEstimate(item, design)?.mass ?? NaN);
}
