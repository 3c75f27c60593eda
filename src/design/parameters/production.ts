import { DIMENSIONS } from './hull.ts';
import { count, parameter } from './parameter.ts';

export const PRODUCTION = {
  oil: parameter('Oil', 'MMbbl/d', [0, 2], 0.005, { usual: [0, 0.3], help: 'Oil produced in a day' }),
  gas: parameter('Gas', 'MMscf/d', [0, 10_000], 10, { usual: [0, 900], help: 'Million standard cubic feet a day' }),
  water: parameter('Water injection', 'MMbbl/d', [0, 5], 0.005, { usual: [0, 0.5], help: 'Water injected in a day' }),
  crew: parameter('Crew', '', [0, 2000], 1, { usual: [0, 300], help: 'People on board' }),
};

export const TOPSIDES_INPUTS = {
  ...DIMENSIONS,
  draft: parameter('Draft', 'm', [0.01, 500], 0.1),
  deadweight: parameter('Deadweight', 't', [1, 1e7], 1000),
  storage: parameter('Storage', 'MMbbl', [0, 20], 0.05, { help: 'Million barrels, so 2,000,000 bbl is 2' }),
  ...PRODUCTION,
  hullWeight: parameter('Hull weight', 't', [1, 1e7], 100),
};

/** What a new design is sized for. The ranges are those over which sizing works. */
export const REQUIREMENTS = {
  storage: { ...TOPSIDES_INPUTS.storage, min: 0.2, max: 3 },
  oil: { ...PRODUCTION.oil, min: 0.005, max: 0.5 },
  gas: { ...PRODUCTION.gas, max: 1500 },
  water: { ...PRODUCTION.water, max: 1 },
  crew: count('Crew', [10, 400], { help: 'People on board' }),
};

export const SIZE_BOUNDS = {
  maxBreadth: parameter('Maximum breadth', 'm', [20, 200], 0.5, { help: "Such as a dock's" }),
  maxDraft: parameter('Maximum draft', 'm', [5, 100], 0.5),
};
