import { memoByIdentity } from '../base/memo.ts';
import type { Design } from '../design/schema.ts';
import { solveCases, type Solved } from '../hydrostatics/float.ts';
import { allPass, notChecked } from './check.ts';
import { caseFigures, type Case } from './evaluate.ts';
import { CHECK_FAMILIES } from './families.ts';
import {
  COSTS,
  mergedFindings,
  type CheckFamily,
  type Cost,
  type Findings,
  type RunOptions,
  type WorkedFindings,
  type Working,
} from './family.ts';

export interface AssessOptions extends RunOptions {
  /** Families that cost more than this are not run, and their checks are listed as not checked. */
  upTo?: Cost;
  onProgress?(share: number): void;
}

const DOES_NOT_FLOAT = 'The ship does not float in this case, so there is nothing to measure. Mend that first.';
const LEFT_OUT = 'Only the quicker checks were asked for. Run the full check.';

const familiesFor = (design: Design, solved: Solved): CheckFamily[] =>
  CHECK_FAMILIES.filter((family: CheckFamily) => family.applies(design, solved));

function runFamily(family: CheckFamily, design: Design, solved: Solved, options: RunOptions): Partial<WorkedFindings> {
  if (!solved.position && family.cost !== 'instant') return { unchecked: notChecked(family.checks, DOES_NOT_FLOAT) };
  return family.run(design, solved, options);
}

const withWorking = (parts: readonly Partial<WorkedFindings>[]): WorkedFindings => ({
  ...mergedFindings(parts),
  working: parts.reduce<Working>((all, { working }) => ({ ...all, ...working }), {}),
});

/** What the families of one cost find, by case. The app asks for each cost apart, so that the quick do not wait. */
export function findingsByCase(cost: Cost, design: Design): Map<string, WorkedFindings> {
  const entries = solveCases(design).map((solved) => {
    const families = familiesFor(design, solved).filter((family) => family.cost === cost);
    const findings = withWorking(families.map((family) => runFamily(family, design, solved, {})));
    return [solved.loadCase.id, findings] as const;
  });
  return new Map(entries);
}

/** What every family finds in a case. With `untilFailure`, those after the first that fails are left out. */
export function findingsOf(design: Design, solved: Solved, options: AssessOptions = {}): WorkedFindings {
  const { upTo = 'waves', untilFailure } = options;
  const parts: Partial<WorkedFindings>[] = [];
  for (const family of familiesFor(design, solved)) {
    const isAffordable = COSTS.indexOf(family.cost) <= COSTS.indexOf(upTo);
    const found = isAffordable
      ? runFamily(family, design, solved, options)
      : { unchecked: notChecked(family.checks, LEFT_OUT) };
    parts.push(found);
    if (untilFailure && !allPass(found.checks ?? [])) break;
  }
  return withWorking(parts);
}

export type AssessedCase = Case & Findings;

export interface Verdict {
  /** No check that was made failed. Each case's `unchecked` lists those that could not be made. */
  passed: boolean;
  cases: AssessedCase[];
}

export function assessCase(design: Design, solved: Solved, options?: AssessOptions): AssessedCase {
  const findings = mergedFindings([findingsOf(design, solved, options)]);
  return { ...caseFigures(design, solved, findings.checks), ...findings };
}

const solvedCases = memoByIdentity(solveCases, 1);

/** One case of `assess`, for a caller that shares them out. */
export const assessCaseAt = (design: Design, index: number): AssessedCase =>
  assessCase(design, solvedCases(design)[index]);

/** The one verdict: every check of every case. */
export function assess(design: Design, options: AssessOptions = {}): Verdict {
  const cases = solveCases(design).map((solved, k, all) => {
    options.onProgress?.(k / all.length);
    return assessCase(design, solved, options);
  });
  return { passed: cases.every(({ passed }) => passed), cases };
}
