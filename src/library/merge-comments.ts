import { reviewOf, withReview } from '../design/review/review.ts';
import type { Design } from '../design/schema.ts';
import { object } from '../design/schema/fields.ts';
import { readReturned } from '../files/returned-file.ts';
import { refuseArgument } from './argument-error.ts';
import { checked, flag } from './boundary/arguments.ts';
import { checkedAndHandedOver, soundDesign } from './boundary/designs.ts';

export interface MergeResult {
  design: Design;
  /** How many comments are new. */
  added: number;
  /** How many replies are new, to comments that the design had. */
  replies: number;
  resolved: number;
  reopened: number;
  /** Conflicts and how they were settled, and whether the returned design differs. */
  notes: string[];
}

const OPTIONS = object({ force: flag });

/**
 * The design with a returned copy's comments merged into its own, as `fpso merge` makes it. Nothing else changes.
 * @throws ArgumentError if `returned` seems to be another design, unless `force` is set.
 */
export function mergeComments(design: Design, returned: Design, options: { force?: boolean } = {}): MergeResult {
  const ours = soundDesign(design);
  const { force } = checked('options', OPTIONS, options);
  const { comments, doubt, ...outcome } = readReturned(ours, soundDesign(returned));
  if (doubt && !force) refuseArgument('returned', `this seems to be another design: ${doubt}`);
  return { design: checkedAndHandedOver(withReview(ours, { ...reviewOf(ours), comments })), ...outcome };
}
