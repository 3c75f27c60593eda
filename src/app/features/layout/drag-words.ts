import type { FloatingPosition } from '../../../hydrostatics/float.ts';
import { heelChange, trimChange, withChange } from '../../../report/changes.ts';
import { heelWords, trimWords } from '../../../report/words.ts';

type Attitude = Pick<FloatingPosition, 'trim' | 'heel'>;

/** Where a drag leaves the trim and the heel, and what it has done to them. */
export function attitudeLines(before: Attitude | undefined, after: Attitude | undefined): string[] {
  if (!after) return ['The ship sinks or capsizes'];
  const { trim, heel } = before ?? after;
  return [
    `Trim: ${withChange(trimWords(after.trim), trimChange(trim, after.trim))}`,
    `Heel: ${withChange(heelWords(after.heel), heelChange(heel, after.heel))}`,
  ];
}
