import { figure } from '../../../base/units.ts';
import { failuresIn, relativeMargin, type Check } from '../../../checks/check.ts';
import type { Findings } from '../../../checks/family.ts';
import { checkFigure, checkLabel, failureWords, uncheckedCount } from '../../../checks/words.ts';
import { byMargin, tightestOf } from './telling-checks.ts';

/** Empty if no check has a margin to speak of. */
export function tightestWords(checks: readonly Check[]): string {
  const tightest = tightestOf(checks);
  if (!tightest) return '';
  const { id, margin, limit } = tightest;
  // Rounded down, so that no margin is shown as larger than it is.
  const spare =
    limit === 0 ? checkFigure(id, margin) : `${figure(Math.floor(100 * Math.max(0, relativeMargin(tightest))))} %`;
  return `${spare} spare: ${checkLabel(id)}`;
}

export interface LiveWords {
  text: string;
  look: '' | 'failed' | 'caution';
}

/** One worker's findings in a few words: the worst failure, or else that its `subject` passes. */
export function liveWords(findings: Findings | undefined, subject: string): LiveWords {
  if (!findings?.checks.length) return { text: '', look: '' };
  const failed = failuresIn(findings.checks).sort(byMargin);
  if (failed.length > 0) {
    const more = failed.length > 1 ? `, and ${failed.length - 1} more` : '';
    return { text: `✕ ${failureWords(failed[0])}${more}`, look: 'failed' };
  }
  if (findings.unchecked.length > 0)
    return { text: `${subject}: ${uncheckedCount(findings.unchecked)}`, look: 'caution' };
  return { text: `✓ ${subject}`, look: '' };
}
