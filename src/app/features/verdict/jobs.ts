import type { Cost } from '../../../checks/family.ts';
import type { JobContext } from '../../workers/job-context.ts';
import { tellingChecks } from './telling-checks.ts';

const assessing = () => import('../../../checks/assess.ts');

async function findings(cost: Cost, { design }: JobContext) {
  const byCase = (await assessing()).findingsByCase(cost, design);
  if (cost !== 'quick') return byCase;
  // These answer every move of a drag, and the page pays for all that it is sent.
  return new Map([...byCase].map(([id, found]) => [id, { ...found, checks: tellingChecks(found.checks), notes: [] }]));
}

export const verdictJobs = {
  findings,
  assess: async (_: undefined, { design }: JobContext) => (await assessing()).assess(design),
};
