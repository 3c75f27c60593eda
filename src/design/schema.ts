import * as z from 'zod';
import { LONGEST_FORMULA } from '../statistics/expression-text.ts';
import * as P from './parameters.ts';
import { SYSTEMS } from './systems.ts';
import { SEA_WATER } from './units.ts';

export const FORMAT = 'fpso-design';
export const VERSION = 1;
export const TANK_USES = ['cargo', 'ballast', 'fuel', 'water', 'slop', 'void'] as const;
export const ITEM_KINDS = ['structure', 'module', 'equipment', 'consumable'] as const;

const CAMERA_VIEWS = ['perspective', 'plan', 'profile', 'body'] as const;
export const TOUR_PANELS = ['particulars', 'weights', 'tanks', 'gz', 'strength', 'cases'] as const;
export const MOST_TOUR_STEPS = 100;

export const MATURITIES = ['estimated', 'vendor', 'weighed'] as const;
export const HULL_METHODS = ['fleet-ratio', 'watson', 'parent-ratio', 'sister', 'midship', 'mean'] as const;
/** What a fitted model can read from the design. The last two depend on the items, so no item's model may read them. */
export const QUANTITIES = [
  'length',
  'breadth',
  'depth',
  'draft',
  'storage',
  'oil',
  'gas',
  'water',
  'crew',
  'volume',
  'area',
  'deadweight',
  'hullWeight',
] as const;

function number(parameter: P.Parameter) {
  const { label, unit, min, max, whole, help, absent } = parameter;
  const error = ({ input }: { input?: unknown }) => P.refusal(parameter, Number(input));
  const ranged = z.number().min(min, { error, abort: true }).max(max, { error, abort: true });
  return (whole ? ranged.multipleOf(1, { error }) : ranged).meta({
    title: unit ? `${label} (${unit})` : label,
    ...(help && { description: help }),
    ...(absent !== undefined && { default: absent }),
  });
}

function each<Name extends string, Schema>(
  parameters: Record<Name, P.Parameter>,
  schemaOf: (parameter: P.Parameter) => Schema,
) {
  const entries = Object.entries<P.Parameter>(parameters).map(([name, parameter]) => [name, schemaOf(parameter)]);
  return Object.fromEntries(entries) as Record<Name, Schema>;
}
const required = <Name extends string>(parameters: Record<Name, P.Parameter>) => each(parameters, number);
const optional = <Name extends string>(parameters: Record<Name, P.Parameter>) =>
  each(parameters, (parameter) => number(parameter).optional());

/** An unknown field's message carries the known ones, from which schema-issues.ts suggests the one that was meant. */
const object = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(shape, {
    error: (issue) => (issue.code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : undefined),
  });

function keyedBy<Key extends string>(keys: readonly Key[], parameter: P.Parameter) {
  return object(optional(Object.fromEntries(keys.map((key) => [key, parameter])) as Record<Key, P.Parameter>));
}

const triple = (x: P.Parameter, y = x, z3 = x) => z.tuple([number(x), number(y), number(z3)]);
const span = z.tuple([number(P.TANK_BOUND), number(P.TANK_BOUND)]);
const name = z.string().max(500);
// An object cannot safely hold this key, and ids are the keys of fills.
const id = z
  .string()
  .min(1)
  .max(200)
  .refine((text) => text !== '__proto__', { error: 'is a reserved word' });

/** Millions of numbers are too many to check one schema at a time; hull-issues.ts checks them in one pass. */
export const longList = z.custom<number[]>(Array.isArray, { error: 'must be a list of numbers' });

const mooring = z.discriminatedUnion('kind', [
  object({ kind: z.literal('spread') }),
  object({ kind: z.literal('external-turret') }),
  object({ kind: z.literal('internal-turret'), ...required(P.MOONPOOL) }),
]);

const hull = z.discriminatedUnion('kind', [
  object({
    kind: z.literal('parametric'),
    ...required(P.DIMENSIONS),
    ...optional(P.FORM),
    mooring: mooring.optional(),
  }),
  object({
    kind: z.literal('mesh'),
    length: number(P.DIMENSIONS.length),
    mooring: mooring.optional(),
    vertices: longList,
    triangles: longList,
  }),
]);

const tank = object({
  id,
  name: name.optional(),
  use: z.enum(TANK_USES),
  density: number({ ...P.DENSITY, min: 0 }).optional(),
  x: span,
  y: span,
  z: span,
});

const opening = object({
  id,
  name: name.optional(),
  position: triple(...P.CENTRE),
  weathertight: z.boolean().optional(),
});

const engineInputs = { ...required(P.ENGINE_INPUTS), cylinders: number(P.ENGINE_INPUTS.cylinders).optional() };

const model = object({
  id,
  basis: z.string().max(2000).optional(),
  formula: z.string().min(1).max(LONGEST_FORMULA),
  ranges: z.array(object({ name, unit: name.optional(), least: number(P.MODEL_NUMBER), most: number(P.MODEL_NUMBER) })),
  intervalFactor: number(P.INTERVAL_FACTOR),
});

const modelUse = {
  model: id,
  inputs: z.array(object({ name, value: number(P.MODEL_NUMBER).optional(), from: z.enum(QUANTITIES).optional() })),
};

const drum = object({ ...required(P.DRUM), count: number(P.DRUM.count).optional(), ...optional(P.DRUM_WIRE) });

const estimatedMass = z.discriminatedUnion('estimator', [
  object({ estimator: z.literal('volume') }),
  object({ estimator: z.literal('area') }),
  object({ estimator: z.literal('hull-steel'), method: z.enum(HULL_METHODS).optional(), ...optional(P.HULL_STEEL) }),
  object({ estimator: z.literal('winch'), ...optional(P.WINCH_INPUTS), drums: z.array(drum).max(50).optional() }),
  object({ estimator: z.literal('engine'), ...engineInputs }),
  object({ estimator: z.literal('genset'), ...engineInputs }),
  object({ estimator: z.literal('model'), ...modelUse }),
]);

export const itemSchema = object({
  id,
  name: name.optional(),
  group: z.string().min(1).max(200).optional(),
  kind: z.enum(ITEM_KINDS),
  system: z.enum(SYSTEMS).optional(),
  mass: z.union([number(P.MASS), estimatedMass]),
  maturity: z.enum(MATURITIES).optional(),
  comparedWith: estimatedMass.optional(),
  operatingFactor: number(P.OPERATING_FACTOR).optional(),
  uncertainty: object(optional(P.ITEM_UNCERTAINTY)).optional(),
  centre: triple(...P.CENTRE),
  size: triple(...P.SIZE).optional(),
  boxOffset: triple(P.BOX_OFFSET).optional(),
  shapeCoefficient: number(P.SHAPE_COEFFICIENT).optional(),
  pinned: z.boolean().optional(),
  rotation: z.literal([0, 90, 180, 270]).optional(),
  note: name.optional(),
});

const loadCase = object({
  id,
  name: name.optional(),
  fillsByUse: keyedBy(TANK_USES, P.FILL).optional(),
  fills: z.record(z.string(), number(P.FILL)).optional(),
  ballastRule: object(required(P.BALLAST_RULE)).optional(),
  densities: keyedBy(TANK_USES, P.DENSITY).optional(),
  keepBallasted: z.boolean().optional(),
  dry: z.boolean().optional(),
  items: z.array(itemSchema).optional(),
  flooded: z.record(z.string(), number(P.PERMEABILITY)).optional(),
  gyradii: triple(P.GYRADIUS).optional(),
  rollDamping: number(P.ROLL_DAMPING).optional(),
});

const tourStep = object({
  caption: name,
  camera: z.enum(CAMERA_VIEWS),
  viewpoint: object({ ...required(P.VIEWPOINT), target: triple(P.VIEW_TARGET) }).optional(),
  case: id.optional(),
  style: z.enum(['detailed', 'system', 'weight']).optional(),
  seeThrough: z.boolean().optional(),
  labels: z.boolean().optional(),
  section: object({ axis: z.enum(['x', 'y', 'z']), share: number(P.SECTION_SHARE) }).optional(),
  exaggeration: number(P.EXAGGERATION).optional(),
  panel: z.enum(TOUR_PANELS).optional(),
});

/** The order of fields here is their order in a saved file. */
export const designSchema = object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  name,
  notes: z.string().max(20_000).optional(),
  waterDensity: number(P.WATER_DENSITY).default(SEA_WATER),
  hull,
  limits: object({ ...optional(P.LIMITS), ...optional(P.GIRDER_LIMITS), ...optional(P.MOTION_LIMITS) }).optional(),
  wind: object(optional(P.WIND)).optional(),
  sea: object(optional(P.SEA)).optional(),
  stability: object({ ...optional(P.STABILITY), sharpBilge: z.boolean().optional() }).optional(),
  strength: object(optional(P.STRENGTH)).optional(),
  spacing: object(optional(P.SPACING)).optional(),
  production: object(optional(P.PRODUCTION)).optional(),
  assumptions: object({
    topsidesFactor: number(P.ASSUMPTIONS.topsidesFactor).optional(),
    volumeDensity: keyedBy(SYSTEMS, P.ASSUMPTIONS.volumeDensity).optional(),
    areaDensity: keyedBy(SYSTEMS, P.ASSUMPTIONS.areaDensity).optional(),
    operatingFactor: number(P.OPERATING_FACTOR).optional(),
    allowances: keyedBy(MATURITIES, P.ALLOWANCE).optional(),
    sharedError: number(P.SHARED_ERROR).optional(),
  }).optional(),
  parent: object({ name, ...optional(P.PARENT), ...required(P.DIMENSIONS) }).optional(),
  models: z.array(model).max(200).optional(),
  topsidesModel: object(modelUse).optional(),
  arrangement: object({
    ...required(P.CARGO_REGION),
    ...optional(P.ARRANGEMENT),
    voids: z.boolean().optional(),
  }).optional(),
  tanks: z.array(tank).optional(),
  openings: z.array(opening).max(500).optional(),
  items: z.array(itemSchema),
  loadCases: z.array(loadCase),
  tour: z.array(tourStep).min(1).max(MOST_TOUR_STEPS).optional(),
});

export type Design = z.output<typeof designSchema>;
export type Hull = Design['hull'];
export type ParametricHull = Extract<Hull, { kind: 'parametric' }>;
export type MeshHull = Extract<Hull, { kind: 'mesh' }>;
export type Mooring = NonNullable<Hull['mooring']>;
export type Arrangement = NonNullable<Design['arrangement']>;
export type Tank = NonNullable<Design['tanks']>[number];
export type TankUse = Tank['use'];
export type Item = Design['items'][number];
export type EstimatedMass = Exclude<Item['mass'], number>;
export type Maturity = (typeof MATURITIES)[number];
export type Quantity = (typeof QUANTITIES)[number];
export type StoredModel = NonNullable<Design['models']>[number];
export type ModelUse = NonNullable<Design['topsidesModel']>;
export type Parent = NonNullable<Design['parent']>;
export type Opening = NonNullable<Design['openings']>[number];
export type LoadCase = Design['loadCases'][number];
export type TourStep = NonNullable<Design['tour']>[number];
export type TourPanel = (typeof TOUR_PANELS)[number];
export type Viewpoint = NonNullable<TourStep['viewpoint']>;
