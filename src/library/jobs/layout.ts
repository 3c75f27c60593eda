import type { Design } from '../../design/schema.ts';
import { layoutFindings } from '../../layout/findings.ts';
import { leftWords } from '../../report/layout/words.ts';
import { layoutWords } from '../../report/studies/tables.ts';
import { ballastCases, casesKeptBallasted } from '../../studies/ballast/ballast-cases.ts';
import { loadSolver } from '../../studies/ballast/linear-program.ts';
import { layOut } from '../../studies/layout/lay-out.ts';
import { mend } from '../../studies/layout/mend.ts';
import { proposalOf, type Proposal } from './proposal.ts';
import { watched } from './progress.ts';

export async function layoutJob(design: Design, choice: number, seed?: number): Promise<Proposal> {
  const layouts = await watched('Laying out', (onProgress) => layOut(design, { seed }, onProgress));
  const chosen = layouts[Math.min(choice, layouts.length) - 1];
  const scores = layouts.map(
    (layout, k) => `Layout ${k + 1}${layout === chosen ? ', taken' : ''}. ${layoutWords(layout)}`,
  );
  scores.push(...leftWords(chosen.findings));
  const kept = casesKeptBallasted(chosen.design);
  if (kept.length === 0) return proposalOf({ design: chosen.design, notes: scores });
  const ballasted = ballastCases(chosen.design, kept, await loadSolver(), { goal: 'operating' });
  return proposalOf({ design: ballasted.design, notes: [...scores, ...ballasted.notes] });
}

export async function mendJob(start: Design): Promise<Proposal> {
  const solver = await loadSolver();
  const { design, notes } = await watched('Mending', (onProgress) => mend(start, solver, onProgress));
  return proposalOf({ design, notes: [...notes, ...leftWords(layoutFindings(design))] });
}
