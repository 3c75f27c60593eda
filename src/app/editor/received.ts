import { changeCount, mergedComments } from '../../design/review/merge.ts';
import { withReview } from '../../design/review/review.ts';
import type { Design } from '../../design/schema.ts';
import { designText, parseDesign } from '../../files/design-file.ts';
import type { StoredDesign } from './library.ts';

const textWithoutComments = (design: Design) => designText(withReview(design, { revisions: design.revisions }));

/** Whether a stored design is the one that was shared, with nothing added to it but the reader's own comments. */
export function isCommentedCopy(record: StoredDesign, shared: Design): boolean {
  try {
    const stored = parseDesign(record.text);
    if (textWithoutComments(stored) !== textWithoutComments(shared)) return false;
    return changeCount(mergedComments(stored.comments ?? [], shared.comments ?? [])) === 0;
  } catch {
    // A stored design that cannot be read must not keep the shared one from opening.
    return false;
  }
}
