import type { Design, Item, Maturity } from '../design/schema.ts';
import { NORMAL_80_PERCENT } from '../statistics/summary.ts';
import { itemEstimate, maturityOf } from './item-mass.ts';

/** Assumptions for the half-width of an 80 % interval: of the mass, and of the height of G as a share of the item's. */
const USUAL_RANGES: Record<Maturity, { mass: number; height: number }> = {
  estimated: { mass: 0.25, height: 0.06 },
  vendor: { mass: 0.1, height: 0.04 },
  weighed: { mass: 0.02, height: 0.02 },
};
/** Stands in for the height of an item that has no size. */
const USUAL_HEIGHT = 10;

export interface ItemError {
  /** Standard deviations: of the mass's logarithm, and of the height in metres. */
  mass: number;
  height: number;
  /** Items with the same source err together. A vendor's figure or a weighing stands alone. */
  source?: string;
}

export function errorOf(item: Item, design: Design): ItemError {
  const { mass, size, uncertainty } = item;
  const maturity = maturityOf(item) ?? 'estimated';
  const usual = USUAL_RANGES[maturity];
  const estimate = itemEstimate(item, design);
  const range = uncertainty?.mass ?? (estimate ? estimate.high / estimate.mass - 1 : usual.mass);
  const typedSource = maturity === 'estimated' ? 'typed' : undefined;
  return {
    mass: Math.log1p(range) / NORMAL_80_PERCENT,
    height: (uncertainty?.height ?? usual.height * (size?.[2] || USUAL_HEIGHT)) / NORMAL_80_PERCENT,
    source:
      typeof mass === 'number' ? typedSource : mass.estimator === 'model' ? `model ${mass.model}` : mass.estimator,
  };
}
