import { memoByIdentity } from '../../base/memo.ts';
import { nameOf } from '../name.ts';
import type { DesignComment, Item, Reply } from '../schema.ts';
import { momentOf, ONE_SECOND } from './dates.ts';

/** When and by whom something is done. */
export type Signature = Pick<Reply, 'author' | 'date'>;

export const isOpen = ({ status }: DesignComment): boolean => status === 'open';

/** The items by id, and by name where only one has that name. */
const itemIndex = memoByIdentity((items: Item[]) => {
  const byName = new Map<string, Item | undefined>();
  for (const item of items) byName.set(nameOf(item), byName.has(nameOf(item)) ? undefined : item);
  return { byId: new Map(items.map((item) => [item.id, item])), byName };
}, 2);

/** A comment follows its item's id through a change of name, and its name through a change of id. */
export function itemOfComment(items: Item[], { item, itemName }: DesignComment): Item | undefined {
  const { byId, byName } = itemIndex(items);
  const withId = item === undefined ? undefined : byId.get(item);
  return withId ?? (itemName === undefined ? undefined : byName.get(itemName));
}

/** Without an item, the comment is on the design as a whole. */
export const newComment = (text: string, signature: Signature, item?: Item): DesignComment => ({
  ...(item && { item: item.id, itemName: nameOf(item) }),
  ...signature,
  text,
  status: 'open',
});

export const withReply = (comment: DesignComment, text: string, signature: Signature): DesignComment => ({
  ...comment,
  replies: [...(comment.replies ?? []), { ...signature, text }],
});

/** A merge keeps the later status, so a change is dated after the one that it replaces, even if this clock is slow. */
export function withStatus(
  comment: DesignComment,
  status: DesignComment['status'],
  { author, date }: Signature,
): DesignComment {
  const previous = comment.statusDate === undefined ? -Infinity : momentOf(comment.statusDate);
  const statusDate = momentOf(date) > previous ? date : new Date(previous + ONE_SECOND).toISOString();
  return { ...comment, status, statusBy: author, statusDate };
}
