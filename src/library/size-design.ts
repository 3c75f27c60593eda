import { MOORING_LABELS } from '../design/edits/mooring.ts';
import { SEED } from '../design/parameters/fitting.ts';
import { SITE_DEPTH } from '../design/parameters/mooring.ts';
import { REQUIREMENTS, SIZE_BOUNDS } from '../design/parameters/production.ts';
import type { Design } from '../design/schema.ts';
import { object, optional, required } from '../design/schema/fields.ts';
import { SITE_PRESETS, USUAL_SITES } from '../design/sites.ts';
import type { SizeRequest } from '../studies/sizing/size.ts';
import { checked, oneOf, type SchemasOf } from './boundary/arguments.ts';
import { checkedAndHandedOver } from './boundary/designs.ts';
import { watched } from './jobs/progress.ts';

const REQUEST = object({
  ...required(REQUIREMENTS),
  ...optional({ ...SIZE_BOUNDS, seed: SEED, waterDepth: SITE_DEPTH }),
  mooring: oneOf(MOORING_LABELS).default('spread'),
  site: oneOf({ ...SITE_PRESETS, none: true }).optional(),
} satisfies SchemasOf<SizeRequest>);

/**
 * A whole design from requirements, as `fpso size` makes it and in the units of its flags.
 * @throws NoSolution if no hull within the bounds passes.
 */
export async function sizeDesign(requirements: SizeRequest): Promise<{ design: Design; notes: string[] }> {
  const given = checked('requirements', REQUEST, requirements);
  const request = { ...given, site: given.site ?? USUAL_SITES[given.mooring] };
  const [sizing, { loadSolver }] = await Promise.all([
    import('../studies/sizing/size.ts'),
    import('../studies/ballast/linear-program.ts'),
  ]);
  const solver = await loadSolver();
  const { design, notes } = await watched('Sizing', (onProgress) => sizing.sizeDesign(request, solver, onProgress));
  return { design: checkedAndHandedOver(design), notes: [...notes] };
}
