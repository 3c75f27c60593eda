import * as z from 'zod';
import type { Design } from '../design/schema.ts';
import { object } from '../design/schema/fields.ts';
import { checked } from './boundary/arguments.ts';
import { soundDesign } from './boundary/designs.ts';

export interface ReportOptions {
  /** The ids of the load cases whose motions are added. */
  motions?: string[];
  /** `imperial` writes the figures in feet and long tons. The default is `metric`. */
  units?: 'metric' | 'imperial';
}

const OPTIONS = object({ motions: z.array(z.string()).optional(), units: z.enum(['metric', 'imperial']).optional() });

/** The design report as one HTML page that prints on A4, as `fpso report` writes it. */
export async function reportHtml(design: Design, options: ReportOptions = {}): Promise<string> {
  const sound = soundDesign(design);
  const { motions = [], units } = checked('options', OPTIONS, options);
  const { reportJob } = await import('./jobs/report.ts');
  return reportJob(sound, motions, units);
}
