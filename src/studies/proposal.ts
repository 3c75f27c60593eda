import { assess, type AssessedCase } from '../checks/assess.ts';
import type { Design } from '../design/schema.ts';

/** A study's design, with every real check run on it. */
interface Proposal {
  design: Design;
  notes: string[];
  cases: AssessedCase[];
}

export const confirmed = ({ design, notes }: Pick<Proposal, 'design' | 'notes'>): Proposal => ({
  design,
  notes,
  cases: assess(design).cases,
});
