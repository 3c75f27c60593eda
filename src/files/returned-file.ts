import { countWords, listWords } from '../base/lists.ts';
import { quoted } from '../design/design-error.ts';
import { idsOf } from '../design/edits/fields.ts';
import { itemOfComment } from '../design/review/comments.ts';
import { commentKey, mergedComments, type MergeCounts, type MergedComments } from '../design/review/merge.ts';
import { withoutReview } from '../design/review/review.ts';
import type { Design } from '../design/schema.ts';
import { designText } from './design-file.ts';

export interface ReturnedFile extends Omit<MergedComments, 'conflicts'> {
  /** Why the file seems to be of another design, if it does. */
  doubt?: string;
  /** What the user should know about the merge. */
  notes: string[];
}

const shipText = (design: Design) => designText({ ...withoutReview(design), name: '' });

function sharesHistory(ours: Design, theirs: Design): boolean {
  const marksOf = ({ comments = [], revisions = [] }: Design) => [
    ...comments.map(commentKey),
    ...revisions.map(({ name, date, design }) => JSON.stringify([name, date, design.name])),
  ];
  const known = new Set(marksOf(ours));
  return marksOf(theirs).some((mark) => known.has(mark));
}

/** A design has no id, so it is known by its name and its items, as they are or as they were in a revision. */
function doubtAbout(ours: Design, theirs: Design): string | undefined {
  const versions = [ours, ...(ours.revisions ?? []).map(({ design }) => design)];
  const namesakes = versions.filter(({ name }) => name === theirs.name);
  if (namesakes.length === 0) return `it is named ${quoted(theirs.name)}, and yours ${quoted(ours.name)}`;
  const ids = idsOf(namesakes.flatMap(({ items }) => items));
  const shared = theirs.items.filter(({ id }) => ids.has(id)).length;
  if (2 * shared >= theirs.items.length) return undefined;
  return `yours has only ${shared} of its ${countWords(theirs.items.length, 'item')}`;
}

/** What merging a returned file's comments into ours would give. Nothing else is taken from it. */
export function readReturned(ours: Design, theirs: Design): ReturnedFile {
  const { conflicts, ...merged } = mergedComments(ours.comments ?? [], theirs.comments ?? []);
  const theirShip = shipText(theirs);
  const isSameShip = shipText(ours) === theirShip;
  const revision = isSameShip ? undefined : ours.revisions?.findLast(({ design }) => shipText(design) === theirShip);
  const isKnown = isSameShip || revision !== undefined || sharesHistory(ours, theirs);

  const notes = [...conflicts];
  if (revision) notes.push(`The returned file holds the design as it was in revision ${quoted(revision.name)}.`);
  else if (!isSameShip) notes.push('The returned design differs from yours. Only its comments are taken.');
  const known = new Set(ours.comments?.map(commentKey));
  const adrift = (theirs.comments ?? []).filter(
    (comment) => comment.item !== undefined && !known.has(commentKey(comment)) && !itemOfComment(ours.items, comment),
  );
  if (adrift.length > 0) {
    const names = [...new Set(adrift.map(({ item, itemName }) => quoted(itemName ?? item)))];
    notes.push(
      `Your design has no ${listWords(names, { most: 4, joiner: 'or' })}. Those comments are kept, without a pin.`,
    );
  }
  return { ...merged, notes, doubt: isKnown ? undefined : doubtAbout(ours, theirs) };
}

/** Such as "2 new comments, 1 new reply and 1 comment resolved". */
export function mergeWords({ added, replies, resolved, reopened }: MergeCounts): string {
  const parts = [
    added > 0 && countWords(added, 'new comment'),
    replies > 0 && countWords(replies, 'new reply', 'new replies'),
    resolved > 0 && `${countWords(resolved, 'comment')} resolved`,
    reopened > 0 && `${countWords(reopened, 'comment')} reopened`,
  ].filter((part) => part !== false);
  return listWords(parts) || 'nothing new';
}
