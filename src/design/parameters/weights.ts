import { DIMENSIONS } from './hull.ts';
import { count, parameter, share } from './parameter.ts';
import { PRODUCTION, TOPSIDES_INPUTS } from './production.ts';

export const ASSUMPTIONS = {
  volumeDensity: parameter('System density', 't/m³', [0.001, 10], 0.005, {
    help: 'Mass for each m³ of box. An assumption, shared by all items of the system',
    helpInFeet: 'Mass for each ft³ of box. An assumption, shared by all items of the system',
  }),
  areaDensity: parameter('System density', 't/m²', [0.001, 100], 0.05, {
    help: 'Mass for each m² of deck. An assumption, shared by all items of the system',
    helpInFeet: 'Mass for each ft² of deck. An assumption, shared by all items of the system',
  }),
  topsidesFactor: parameter('Topsides factor', '', [0.01, 100], 0.01, {
    absent: 1,
    help: 'Multiplies every topsides module that is estimated from its duty or its size',
  }),
};

const STEEL_COEFFICIENT = parameter('Steel coefficient', '', [0.005, 0.5], 0.001, {
  help: 'Cs in Cs · L^1.6 · (B + D); the fleet gives 0.0726',
  helpInFeet: 'Cs in Cs · L^1.6 · (B + D); the fleet gives 0.0726, in metric units',
});

export const HULL_STEEL = {
  coefficient: STEEL_COEFFICIENT,
  watsonFactor: parameter('Factor on Watson', '', [0.5, 3], 0.01, {
    absent: 1.25,
    help: "An assumption: a built FPSO's hull over Watson's steel and outfit for a tanker",
  }),
  perMetre: parameter('Midship weight', 't/m', [0.001, 5000], 1, { help: 'Of the parallel middle body, all included' }),
};

export const OPERATING_FACTOR = parameter('Operating factor', '', [1, 10], 0.01, {
  absent: 1,
  help: 'Operating over dry weight. For process modules it is often 1.15 to 1.30',
});
export const ALLOWANCE = share('Allowance', 'A share of the dry weight that is added to it, so 20 % is 0.2');
export const SHARED_ERROR = share(
  'Shared error',
  "The share of an estimator's variance that all its items have in common",
  { absent: 0.75 },
);

export const ITEM_UNCERTAINTY = {
  mass: parameter('Mass range', '', [0, 5], 0.01, { help: 'P90 over the mass, less 1, so 10 % is 0.1' }),
  height: parameter('Height range', 'm', [0, 500], 0.1, { help: 'From the centre of gravity to its P90' }),
};
export const SAMPLES = count('Samples', [100, 100_000], { absent: 2000 });

export const MODEL_NUMBER = parameter('Value', '', [-1e50, 1e50], 0.1);
export const INTERVAL_FACTOR = parameter('Interval factor', '', [1, 1e6], 0.01, { help: 'P90 over the estimate' });

/** A built ship to scale from. */
export const PARENT = {
  ...DIMENSIONS,
  ...PRODUCTION,
  hullWeight: TOPSIDES_INPUTS.hullWeight,
  topsides: parameter('Topsides', 't', [1, 1e7], 100),
};
