import { quoted, refuse } from '../design-error.ts';
import type { Design, Revision } from '../schema.ts';
import { checkedEdit, wellFormed } from '../validate.ts';
import { withoutReview } from './review.ts';

/** The revisions with this design added as the latest. Throws DesignError if a file could not hold them all. */
export function withRevision(revisions: readonly Revision[], design: Design, name: string, date: string): Revision[] {
  if (revisions.some((revision) => revision.name === name)) refuse('', `there is a revision ${quoted(name)} already`);
  const longer = [...revisions, { name, date, design: withoutReview(design) }];
  wellFormed({ ...design, revisions: longer });
  return longer;
}

/**
 * Opening a file checks each field of its revisions, but builds none of their hulls. That waits until one is used.
 * @throws DesignError if its fields do not fit together.
 */
export const designOfRevision = ({ design }: Revision): Design => checkedEdit(design);
