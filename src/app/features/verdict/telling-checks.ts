import { relativeMargin, type Check } from '../../../checks/check.ts';
import { kindOf } from '../../../checks/kinds.ts';

export const byMargin = (a: Check, b: Check): number => relativeMargin(a) - relativeMargin(b);

/** The check that is nearest its limit, of those that have a margin to speak of. */
export const tightestOf = (checks: readonly Check[]): Check | undefined =>
  checks
    .filter(({ id }) => !kindOf(id).isYesOrNo)
    .sort(byMargin)
    .at(0);

/** The checks that a case's row can show: every failure, and the tightest. One is always kept, as a sign that they were made. */
export function tellingChecks(checks: readonly Check[]): Check[] {
  const tightest = tightestOf(checks) ?? checks.at(0);
  return checks.filter((check) => !check.passed || check === tightest);
}
