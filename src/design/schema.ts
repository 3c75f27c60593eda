import * as z from 'zod';
import { SEA_WATER } from '../base/units.ts';
import { BALLAST_AIMS } from './parameters/ballast.ts';
import { WATER_DENSITY } from './parameters/hull.ts';
import { LAYOUT_RULES, SPACING } from './parameters/layout.ts';
import { LIMITS } from './parameters/limits.ts';
import { MOTION_LIMITS } from './parameters/motions.ts';
import { GIRDER_LIMITS } from './parameters/safety.ts';
import { loadCase } from './schema/cases.ts';
import { name, number, object, optional } from './schema/fields.ts';
import { hull } from './schema/hull.ts';
import { itemSchema } from './schema/items.ts';
import { mooringFields } from './schema/mooring.ts';
import { comment, revisionHeading } from './schema/review.ts';
import { opening, safetyFields } from './schema/safety.ts';
import { arrangement, tank } from './schema/tanks.ts';
import { MOST_TOUR_STEPS, TOUR_PANELS, tourStep } from './schema/tour.ts';
import { MATURITIES, QUANTITIES, weightFields } from './schema/weights.ts';

export const FORMAT = 'fpso-design';
export const VERSION = 1;

/** The order of fields here is their order in a saved file. */
const designFields = {
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  name,
  notes: z.string().max(20_000).optional(),
  waterDensity: number(WATER_DENSITY).default(SEA_WATER),
  hull,
  limits: object({ ...optional(LIMITS), ...optional(GIRDER_LIMITS), ...optional(MOTION_LIMITS) }).optional(),
  ...mooringFields,
  ...safetyFields,
  ballasting: object(optional(BALLAST_AIMS)).optional(),
  spacing: object(optional(SPACING)).optional(),
  layoutRules: object(optional(LAYOUT_RULES)).optional(),
  ...weightFields,
  arrangement: arrangement.optional(),
  tanks: z.array(tank).optional(),
  openings: z.array(opening).max(500).optional(),
  items: z.array(itemSchema),
  loadCases: z.array(loadCase),
  tour: z.array(tourStep).min(1).max(MOST_TOUR_STEPS).optional(),
};

/** What a revision holds: a whole design, with no comments or revisions of its own. */
export const revisedDesign = object(designFields);

export const designSchema = object({
  ...designFields,
  comments: z.array(comment).optional(),
  revisions: z.array(object({ ...revisionHeading, design: revisedDesign })).optional(),
});

export type Design = z.output<typeof designSchema>;
export type DesignComment = NonNullable<Design['comments']>[number];
export type Reply = NonNullable<DesignComment['replies']>[number];
export type Revision = NonNullable<Design['revisions']>[number];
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
