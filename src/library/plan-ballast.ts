import { inGroup } from '../design/edits/fields.ts';
import { BALLAST_AIMS } from '../design/parameters/ballast.ts';
import type { Design } from '../design/schema.ts';
import { number, object } from '../design/schema/fields.ts';
import { caseNamed } from '../hydrostatics/float.ts';
import { checked, flag, text } from './boundary/arguments.ts';
import { soundDesign } from './boundary/designs.ts';
import type { Proposal } from './jobs/proposal.ts';
import { watched } from './jobs/progress.ts';

export interface BallastOptions {
  /** Only this load case. Every case that is not flooded if absent. */
  caseId?: string;
  /** Upright, at the wanted trim and with a margin to every limit and criterion, in place of the bare least. */
  operating?: boolean;
  /** The trim by the stern that operating ballast aims for, in metres. It is stored in the design. */
  sternTrim?: number;
}

const OPTIONS = object({ caseId: text, operating: flag, sternTrim: number(BALLAST_AIMS.sternTrim).optional() });

/**
 * The design with the least ballast that keeps it within its limits, or with operating ballast, as `fpso ballast` makes it.
 * @throws NoSolution, which says what limit binds and by how much.
 */
export async function planBallast(design: Design, options: BallastOptions = {}): Promise<Proposal> {
  const given = soundDesign(design);
  const { caseId, operating, sternTrim } = checked('options', OPTIONS, options);
  const sound = sternTrim === undefined ? given : inGroup('ballasting')(given, { sternTrim });
  const goal = operating || sternTrim !== undefined ? 'operating' : 'least';
  // This also refuses a design that has no load case.
  const named = caseNamed(sound, caseId);
  const [{ ballastCases, intactCases }, { loadSolver }, { proposalOf }] = await Promise.all([
    import('../studies/ballast/ballast-cases.ts'),
    import('../studies/ballast/linear-program.ts'),
    import('./jobs/proposal.ts'),
  ]);
  const cases = caseId === undefined ? intactCases(sound) : [named];
  const solver = await loadSolver();
  return proposalOf(
    await watched('Ballasting', (onProgress) => ballastCases(sound, cases, solver, { goal, onProgress })),
  );
}
