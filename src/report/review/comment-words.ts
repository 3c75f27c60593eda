import { countWords } from '../../base/lists.ts';
import { nameOf } from '../../design/name.ts';
import { isOpen, itemOfComment, type Signature } from '../../design/review/comments.ts';
import { dayOf } from '../../design/review/dates.ts';
import type { DesignComment, Item } from '../../design/schema.ts';
import type { TitledTable } from '../titled-table.ts';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** The day as it was written, so that a report reads the same in every time zone. */
export function dayWords(date: string): string {
  const [year, month, day] = dayOf(date).split('-').map(Number);
  return `${day} ${MONTHS[month - 1]} ${year}`;
}

export const signatureWords = ({ author, date }: Signature): string => `${author || 'Unsigned'}, ${dayWords(date)}`;

/** What a comment is about, and what has become of that since. */
export function subjectWords(items: Item[], comment: DesignComment): string {
  const written = comment.itemName ?? comment.item;
  if (written === undefined) return 'The whole design';
  const item = itemOfComment(items, comment);
  if (!item) return `${written} (not in the design)`;
  const isRenamed = comment.itemName !== undefined && comment.itemName !== nameOf(item);
  return isRenamed ? `${nameOf(item)} (was ${written})` : nameOf(item);
}

export function statusWords({ status, statusBy, statusDate }: DesignComment): string {
  if (status === 'open' && statusDate === undefined) return 'Open';
  const by = statusBy ? ` by ${statusBy}` : '';
  const on = statusDate ? `, ${dayWords(statusDate)}` : '';
  return `${status === 'open' ? 'Reopened' : 'Resolved'}${by}${on}`;
}

/** Such as "2 open comments, 1 resolved". */
export function commentCountWords(comments: readonly DesignComment[]): string {
  if (comments.length === 0) return 'No comments';
  const open = comments.filter(isOpen).length;
  const resolved = open < comments.length ? `, ${comments.length - open} resolved` : '';
  return `${open === 0 ? 'No open comments' : countWords(open, 'open comment')}${resolved}`;
}

/** A row for each open comment, and under it one for each reply. A comment's number is its place in the file. */
export const openCommentsTable = (items: Item[], comments: readonly DesignComment[]): TitledTable => ({
  title: 'Open comments',
  headings: ['No.', 'On', 'From', 'Comment'],
  textColumns: [0, 1, 2, 3],
  rows: comments.flatMap((comment, k) => {
    if (!isOpen(comment)) return [];
    const replies = (comment.replies ?? []).map((reply) => ['', '', signatureWords(reply), `Reply: ${reply.text}`]);
    return [[String(k + 1), subjectWords(items, comment), signatureWords(comment), comment.text], ...replies];
  }),
});
