import * as z from 'zod';
import { EXAGGERATION, SECTION_SHARE, VIEW_TARGET, VIEWPOINT } from '../parameters/tour.ts';
import { id, name, number, object, required, triple } from './fields.ts';

const CAMERA_VIEWS = ['perspective', 'plan', 'profile', 'body'] as const;
export const TOUR_PANELS = ['particulars', 'weights', 'tanks', 'gz', 'strength', 'mooring', 'cases'] as const;
export const MOST_TOUR_STEPS = 100;

export const tourStep = object({
  caption: name,
  camera: z.enum(CAMERA_VIEWS),
  viewpoint: object({ ...required(VIEWPOINT), target: triple(VIEW_TARGET) }).optional(),
  case: id.optional(),
  style: z.enum(['detailed', 'system', 'weight']).optional(),
  seeThrough: z.boolean().optional(),
  field: z.boolean().optional(),
  labels: z.boolean().optional(),
  allLabels: z.boolean().optional(),
  section: object({ axis: z.enum(['x', 'y', 'z']), share: number(SECTION_SHARE) }).optional(),
  exaggeration: number(EXAGGERATION).optional(),
  panel: z.enum(TOUR_PANELS).optional(),
});
