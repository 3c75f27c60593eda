import type { Design } from '../design/schema.ts';
import { object } from '../design/schema/fields.ts';
import { caseNamed } from '../hydrostatics/float.ts';
import type { productionCycle as cycleStudy } from '../studies/ballast/cycle.ts';
import { checked, text } from './boundary/arguments.ts';
import { soundDesign } from './boundary/designs.ts';
import { plainData } from './boundary/plain-data.ts';
import type { CaseOptions } from './case-verdict.ts';
import { watched } from './jobs/progress.ts';

export type Cycle = ReturnType<typeof cycleStudy>;

const OPTIONS = object({ caseId: text });

/**
 * The steps from empty to full and through an offloading, each ballasted, as `fpso cycle` gives them. The load case
 * gives the fuel, water and slops.
 */
export async function productionCycle(design: Design, options: CaseOptions = {}): Promise<Cycle> {
  const sound = soundDesign(design);
  const base = caseNamed(sound, checked('options', OPTIONS, options).caseId);
  const [study, { loadSolver }] = await Promise.all([
    import('../studies/ballast/cycle.ts'),
    import('../studies/ballast/linear-program.ts'),
  ]);
  const solver = await loadSolver();
  return plainData(
    await watched('Ballasting the steps', (onProgress) => study.productionCycle(sound, base, solver, onProgress)),
  );
}
