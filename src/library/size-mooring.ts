import type { Design } from '../design/schema.ts';
import { soundDesign } from './boundary/designs.ts';
import type { Proposal } from './jobs/proposal.ts';
import { watched } from './jobs/progress.ts';

/**
 * The design with the lightest pattern of lines that passes, as `fpso mooring --size` makes it.
 * @throws NoSolution if no pattern holds the ship.
 */
export async function sizeMooring(design: Design): Promise<Proposal> {
  const sound = soundDesign(design);
  const [study, { proposalOf }] = await Promise.all([
    import('../studies/mooring/size-mooring.ts'),
    import('./jobs/proposal.ts'),
  ]);
  return proposalOf(await watched('Sizing the mooring', (onProgress) => study.sizeMooring(sound, onProgress)));
}
