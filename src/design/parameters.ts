import type { Span } from '../geometry/vector.ts';
import { SEA_WATER } from './units.ts';

/** One number of a design. Validation, the JSON Schema, the inspector and the command's flags all come from these. */
export interface Parameter {
  label: string;
  unit: string;
  min: number;
  max: number;
  step: number;
  whole?: boolean;
  /** What an absent field means. */
  absent?: number;
  /** The part of the range that a slider covers. Any value in the range can be typed. */
  usual?: Span;
  help?: string;
}

const parameter = (
  label: string,
  unit: string,
  [min, max]: Span,
  step: number,
  more: Partial<Parameter> = {},
): Parameter => ({ label, unit, min, max, step, ...more });
const count = (label: string, range: Span, more: Partial<Parameter> = {}) =>
  parameter(label, '', range, 1, { whole: true, ...more });
const share = (label: string, help: string, more: Partial<Parameter> = {}) =>
  parameter(label, '', [0, 1], 0.01, { usual: [0, 1], help, ...more });
/** A length that is nothing when left out. */
const extent = (label: string, usualMost: number, step: number, help: string) =>
  parameter(label, 'm', [0, 2000], step, { absent: 0, usual: [0, usualMost], help });
const coordinate = (label: string, help: string) => parameter(label, 'm', [-10_000, 10_000], 0.1, { help });

export const DIMENSIONS = {
  length: parameter('Length', 'm', [0.01, 2000], 1, { usual: [100, 400], help: 'Between perpendiculars, in metres' }),
  breadth: parameter('Breadth', 'm', [0.01, 1000], 0.5, { usual: [20, 80], help: 'Moulded, in metres' }),
  depth: parameter('Depth', 'm', [0.01, 500], 0.5, { usual: [8, 40], help: 'From baseline to deck, in metres' }),
};

export const FORM = {
  bilgeRadius: extent('Bilge radius', 8, 0.1, 'Radius between bottom and side'),
  bowLength: extent('Bow length', 140, 1, 'Length over which the waterlines close to the stem'),
  bowFullness: share('Bow fullness', '0 is a sharp bow, 0.5 an ellipse, 1 nearly square', { absent: 0.5 }),
  bowFlare: parameter('Bow flare', '°', [0, 89], 1, {
    absent: 0,
    usual: [0, 45],
    help: 'Lean of the bow from upright',
  }),
  sternLength: extent('Stern length', 140, 1, 'Length over which the stern narrows and rises'),
  sternRise: extent('Stern rise', 30, 0.5, "Height of the transom's lower edge; acts over the stern length"),
  transomWidth: share('Transom width', 'A share of the breadth; acts over the stern length', { absent: 1 }),
};

export const BLOCK_COEFFICIENT = parameter('Block coefficient', '', [0.1, 1], 0.005, {
  help: 'Displaced volume over length × breadth × draft',
});

export const MOONPOOL = {
  x: coordinate('Turret position', 'Forward of the aft perpendicular'),
  diameter: parameter('Moonpool', 'm', [0.01, 200], 0.5, { usual: [6, 32], help: 'Diameter of the open shaft' }),
};

export const WATER_DENSITY = parameter('Water density', 't/m³', [0.9, 1.5], 0.001, {
  absent: SEA_WATER,
  help: 'Sea water is 1.025 t/m³',
});

export const LIMITS = {
  maxDraft: parameter('Largest draft', 'm', [0.001, 500], 0.1, { help: 'At midships' }),
  minDraft: parameter('Least draft', 'm', [0, 500], 0.1, {
    help: 'At midships. It keeps automatic ballast from leaving the ship too light',
  }),
  maxTrim: parameter('Largest trim', 'm', [0, 2000], 0.1, { help: 'By the bow or the stern' }),
  maxHeel: parameter('Largest heel', '°', [0, 180], 0.1, { help: 'To either side' }),
  minGm: parameter('Least GM', 'm', [-1000, 10_000], 0.05, { help: 'With free surfaces' }),
};

export const GIRDER_LIMITS = {
  maxHogging: parameter('Hogging', 'kN·m', [0, 1e10], 10_000, { help: 'Permissible in still water, amidships' }),
  maxSagging: parameter('Sagging', 'kN·m', [0, 1e10], 10_000, {
    help: 'Permissible in still water, amidships; give its size',
  }),
  maxShear: parameter('Shear', 'kN', [0, 1e9], 1000, { help: 'Permissible in still water' }),
};

export const STRENGTH = {
  modulusFactor: parameter('Modulus factor', '', [0.5, 5], 0.05, {
    absent: 1.2,
    help: "An assumption: the section modulus over the rule's least",
  }),
  waveFactor: parameter('Wave factor', '', [0, 3], 0.05, {
    absent: 1,
    help: "The site's wave loads over the rule's, which are for the North Atlantic",
  }),
  shearFactor: parameter('Shear factor', '', [1, 50], 0.5, {
    absent: 8,
    help: 'An assumption: permissible shear × length, over the permissible moment',
  }),
  materialFactor: parameter('Material factor', '', [0.5, 1], 0.01, {
    absent: 0.78,
    help: 'k: 1 for mild steel, 0.78 for a yield of 315 N/mm², 0.72 for 355',
  }),
};

export const WIND = {
  speed: parameter('Steady wind', 'm/s', [0, 120], 0.5, {
    absent: 36,
    usual: [0, 60],
    help: 'For the steady heel. The MODU Code takes 36 m/s in operation',
  }),
  heading: parameter('Heading', '°', [0, 360], 5, {
    absent: 90,
    usual: [0, 360],
    help: '90 is from starboard, 180 from ahead and 270 from port',
  }),
  stormSpeed: parameter('Storm wind', 'm/s', [0, 120], 0.5, {
    absent: 51.5,
    help: 'On the beam, for the area ratio. The MODU Code takes 51.5 m/s',
  }),
};
export const SHAPE_COEFFICIENT = parameter('Shape coefficient', '', [0, 3], 0.05, {
  help: 'Cs of the MODU Code; 0 for an item that is out of the wind',
});

export const STABILITY = {
  bilgeKeelArea: parameter('Bilge keels', 'm²', [0, 1e5], 10, {
    absent: 0,
    help: 'Their total area, for the roll of the weather criterion',
  }),
};

export const DENSITY = parameter('Density', 't/m³', [0.01, 5], 0.001, { help: 'Crude oil is about 0.87 t/m³' });
export const API_GRAVITY = parameter('API gravity', '°', [0, 100], 0.5, { help: 'Another way to give the density' });
export const FILL = share('Fill', "A share of the tank's volume, so 50 % is 0.5");
export const PERMEABILITY = share('Permeability', 'The share of the tank that the sea can fill, so 95 % is 0.95');
export const TANK_BOUND = parameter('Bound', 'm', [-1e9, 1e9], 0.1, { help: 'A box may reach outside the hull' });

export const CARGO_REGION = {
  cargoAft: coordinate('Cargo from', 'Aft bulkhead of the cargo tanks'),
  cargoFwd: coordinate('Cargo to', 'Forward bulkhead of the cargo tanks'),
  rows: count('Rows', [1, 30], { usual: [1, 10], help: 'Cargo tanks along the ship' }),
  columns: count('Columns', [1, 5], { usual: [1, 5], help: 'Cargo tanks across the ship' }),
};

export const ARRANGEMENT = {
  wingWidth: extent('Wing width', 12, 0.1, 'Ballast tanks along both sides; 0 for none'),
  doubleBottom: extent('Double bottom', 5, 0.1, 'Height of the ballast tanks under the cargo; 0 for none'),
  slopLength: extent('Slop tanks', 20, 0.5, 'Length of the pair just aft of the cargo; 0 for none'),
  fuelLength: extent('Fuel tanks', 20, 0.5, 'Length of the pair aft of the slops; 0 for none'),
  engineRoomLength: extent('Engine room', 50, 0.5, 'Length of the space aft of the fuel; 0 for none'),
  waterWidth: extent('Fresh water', 12, 0.5, 'Width of the pair high in the sides of the engine room; 0 for none'),
  aftPeakLength: extent('Aft peak', 40, 0.5, 'Length of the ballast tank in the stern; 0 for none'),
  forePeakLength: extent('Fore peak', 40, 0.5, 'Length of the ballast tank in the bow; 0 for none'),
  cargoDensity: { ...DENSITY, label: 'Cargo density', absent: 0.87 },
};

export const MASS = parameter('Mass', 't', [0, 1e8], 1, { help: 'In tonnes' });
export const CENTRE = [
  coordinate('LCG', 'Forward of the aft perpendicular'),
  coordinate('TCG', 'To starboard of the centreline'),
  coordinate('VCG', 'Above the baseline'),
] as const;
export const SIZE = [
  parameter('Length', 'm', [0, 10_000], 0.5),
  parameter('Width', 'm', [0, 10_000], 0.5),
  parameter('Height', 'm', [0, 10_000], 0.5),
] as const;
export const BOX_OFFSET = coordinate('Box offset', 'From the centre of gravity to the middle of the box');

export const BALLAST_RULE = {
  whenFull: parameter('With full cargo', 't', [0, 1e8], 100, { help: 'Ballast carried when the cargo tanks are full' }),
  whenEmpty: parameter('With no cargo', 't', [0, 1e8], 100, { help: 'Ballast carried when the cargo tanks are empty' }),
};

export const GYRADIUS = parameter('Gyradius', 'm', [0.001, 2000], 0.1);
export const USUAL_ROLL_DAMPING = 0.05;
export const ROLL_DAMPING = share('Roll damping', 'A share of critical damping, so 5 % is 0.05');

export const SEA = {
  height: parameter('Wave height', 'm', [0.1, 30], 0.5, {
    absent: 4,
    usual: [1, 17],
    help: 'Hs: the mean of the highest third',
  }),
  period: parameter('Peak period', 's', [4, 25], 0.5, {
    absent: 15.5,
    usual: [6, 20],
    help: 'Tp: where the spectrum has most energy',
  }),
  peakedness: parameter('Peakedness', '', [1, 7], 0.1, {
    help: "JONSWAP's γ. If empty, it follows from height and period",
  }),
  sector: parameter('Turret sector', '°', [0, 180], 15, {
    absent: 30,
    help: 'How far from the bow the waves may meet a turret ship',
  }),
};

const assumedLimit = (label: string, unit: string, range: Span, absent: number) =>
  parameter(label, unit, range, 0.5, {
    absent,
    help: 'For the most probable largest in three hours. The default is an assumption',
  });

export const MOTION_LIMITS = {
  maxRoll: assumedLimit('Roll', '°', [0, 90], 15),
  maxPitch: assumedLimit('Pitch', '°', [0, 90], 10),
  maxHorizontalAcceleration: assumedLimit('Horizontal', 'm/s²', [0, 100], 5),
  maxVerticalAcceleration: assumedLimit('Vertical', 'm/s²', [0, 100], 4),
  minFreeboardLeft: assumedLimit('Freeboard left', 'm', [-100, 100], 0),
};

/** A regular wave. */
export const WAVE = {
  period: parameter('Period', 's', [0.5, 1000], 0.5),
  heading: parameter('Heading', '°', [-360, 360], 15),
  height: parameter('Height', 'm', [0, 40], 0.5, { help: 'From trough to crest' }),
};

export const ASSUMPTIONS = {
  volumeDensity: parameter('System density', 't/m³', [0.001, 10], 0.005, {
    help: 'Mass for each m³ of box. An assumption, shared by all items of the system',
  }),
  areaDensity: parameter('System density', 't/m²', [0.001, 100], 0.05, {
    help: 'Mass for each m² of deck. An assumption, shared by all items of the system',
  }),
  topsidesFactor: parameter('Topsides factor', '', [0.01, 100], 0.01, {
    absent: 1,
    help: 'Multiplies every topsides module that is estimated from its size',
  }),
};

const STEEL_COEFFICIENT = parameter('Steel coefficient', '', [0.005, 0.5], 0.001, {
  help: 'Cs in Cs · L^1.6 · (B + D); the fleet gives 0.0726',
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

export const PRODUCTION = {
  oil: parameter('Oil', 'MMbbl/d', [0, 2], 0.005, { help: 'Million barrels a day, so 200,000 bbl/d is 0.2' }),
  gas: parameter('Gas', 'MMscf/d', [0, 10_000], 10, { help: 'Million standard cubic feet a day' }),
  water: parameter('Water injection', 'MMbbl/d', [0, 5], 0.005, { help: 'Million barrels a day' }),
  crew: parameter('Crew', '', [0, 2000], 1, { help: 'People on board' }),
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
  maxBreadth: parameter('Largest breadth', 'm', [20, 200], 0.5, { help: "Such as a dock's" }),
  maxDraft: parameter('Largest draft', 'm', [5, 100], 0.5),
};

export const SPACING = {
  clearance: parameter('Between modules', 'm', [0, 50], 0.5, { absent: 2 }),
  hazardDistance: parameter('Hazard to quarters', 'm', [0, 1000], 5, {
    absent: 30,
    help: 'From separation, gas, manifolds, metering and produced water',
  }),
  flareDistance: parameter('Flare to quarters', 'm', [0, 1000], 5, { absent: 60 }),
};

/** A built ship to scale from. */
export const PARENT = {
  ...DIMENSIONS,
  ...PRODUCTION,
  hullWeight: TOPSIDES_INPUTS.hullWeight,
  topsides: parameter('Topsides', 't', [1, 1e7], 100),
};

const winchInput = (label: string, unit: string, most: number, help: string) =>
  parameter(label, unit, [0.01, most], 1, { help });

export const WINCH_INPUTS = {
  pull: winchInput('Total pull', 't', 100_000, 'Number × pull, summed over all drums'),
  winches: count('Winches', [1, 100], { help: 'Number of winches' }),
  volume: winchInput('Drum volume', 'm³', 1e6, 'Summed over all drums'),
  pullVolume: winchInput('Pull × volume', 't·m³', 1e9, 'Summed drum by drum'),
  drumArea: winchInput('Drum area', 'm²', 1e6, 'Summed over all drums'),
  flangeArea: winchInput('Drum and flanges', 'm²', 1e6, 'Area of drums and flanges together'),
  wireVolume: winchInput('Wire volume', 'm³', 1e6, 'Summed over all drums'),
  pullWireVolume: winchInput('Pull × wire volume', 't·m³', 1e9, 'Summed drum by drum'),
};

const drumSize = (label: string, help: string) => parameter(label, 'm', [0.01, 50], 0.1, { help });

export const DRUM = {
  count: count('Number', [1, 100], { absent: 1, help: 'Drums of this kind' }),
  pull: parameter('Pull', 't', [0.01, 10_000], 10, { help: 'Of one drum' }),
  coreDiameter: drumSize('Core diameter', 'Of the barrel'),
  flangeDiameter: drumSize('Flange diameter', 'Over the flanges'),
  width: drumSize('Width', 'Between the flanges'),
};

export const DRUM_WIRE = {
  wireLength: parameter('Wire length', 'm', [1, 50_000], 100, { help: 'On one drum' }),
  wireDiameter: parameter('Wire diameter', 'm', [0.001, 0.5], 0.001, { help: 'In metres, so 76 mm is 0.076' }),
};

export const ENGINE_INPUTS = {
  power: parameter('Power', 'kW', [1, 1e6], 100, { help: 'In kW; electrical for a generating set' }),
  rpm: parameter('Speed', 'rpm', [10, 20_000], 10),
  cylinders: count('Cylinders', [1, 64]),
};

/** How a hull file is read. */
export const PLACEMENT = {
  scale: parameter('Scale', '', [1e-6, 1e4], 0.001, {
    help: "Metres in each of the file's units, such as 0.001 or 0.3048",
  }),
  aft: parameter('Aft perpendicular', 'm', [-1e7, 1e7], 0.1, { help: 'Its x in the file, after scaling' }),
  baseline: parameter('Baseline', 'm', [-1e7, 1e7], 0.1, { help: 'Its height in the file, after scaling' }),
  length: { ...DIMENSIONS.length, help: 'Between perpendiculars. It places midships, and scales nothing' },
  depth: { ...DIMENSIONS.depth, help: 'An open hull is carried straight up to this height above the baseline' },
};

export const SEED = count('Seed', [0, 2 ** 32 - 1], { absent: 1, help: 'The same seed gives the same result' });
export const TEST_ROWS = count('Test rows', [0, 50_000], { help: 'The last rows, kept out of the fit and tested' });

export const SEARCH = {
  population: count('Population', [10, 5000], { help: 'Formulas in each generation' }),
  generations: count('Generations', [0, 1000]),
  tournament: count('Tournament', [1, 50], { help: 'Formulas that compete to be a parent' }),
  crossover: share('Crossover', 'The chance that a child has two parents'),
  mutation: share('Mutation', 'The chance that a child is changed at random'),
};

/** Where a step of the tour is seen from. */
export const VIEWPOINT = {
  azimuth: parameter('Azimuth', '°', [-180, 180], 1, { help: '0 is from starboard, and 90 from ahead' }),
  elevation: parameter('Elevation', '°', [-90, 90], 1, { help: 'Above the horizon' }),
  span: parameter('Span', 'm', [1e-6, 1e7], 1, { help: 'The width of the picture at its target' }),
};
export const VIEW_TARGET = parameter('Target', 'm', [-1e7, 1e7], 1, { help: "From midships at the sea's surface" });
export const SECTION_SHARE = share('Section position', "A share of the hull's extent along the axis");
export const EXAGGERATION = parameter('Exaggeration', '', [1, 20], 1, { absent: 1, help: 'Of trim and heel' });

export type Values<Parameters> = Record<keyof Parameters, number>;

/** Every value of a group, with each absent one as its parameter defines it. */
export function filledIn<Name extends string>(
  parameters: Record<Name, Parameter>,
  given: Partial<Record<NoInfer<Name>, number>>,
): Record<Name, number> {
  const names = Object.keys(parameters) as Name[];
  const entries = names.map((name) => [name, given[name] ?? parameters[name].absent ?? 0]);
  return Object.fromEntries(entries) as Record<Name, number>;
}

/** Why a parameter cannot take a value, or undefined if it can. */
export function refusal({ min, max, unit, whole, help }: Parameter, value: number): string | undefined {
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return undefined;
  const range = `from ${min} to ${max}${unit && unit !== '°' ? ' ' : ''}${unit}`;
  return `must be ${whole ? 'a whole number ' : ''}${range}, but is ${value}${help ? `. ${help}` : ''}`;
}
