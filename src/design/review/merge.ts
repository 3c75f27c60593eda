import { figure } from '../../base/units.ts';
import { quoted, refuse } from '../design-error.ts';
import type { DesignComment, Reply } from '../schema.ts';
import { REVIEW_LIMITS } from '../size-limits.ts';
import { dayOf, momentOf } from './dates.ts';

// A merge is a union, in which each comment takes its latest status. So neither the order in which files are merged
// nor merging one twice makes any difference.

export interface MergeCounts {
  /** Comments that were not here. */
  added: number;
  /** New replies to comments that were. */
  replies: number;
  resolved: number;
  reopened: number;
}

export interface MergedComments extends MergeCounts {
  comments: DesignComment[];
  /** Where the two lists disagree, and what was kept. */
  conflicts: string[];
}

/** What is written is never changed, so a comment or a reply is known by its content and needs no id. */
const replyKey = ({ date, author, text }: Reply) => JSON.stringify([date, author, text]);
export const commentKey = (comment: DesignComment): string =>
  JSON.stringify([comment.item, comment.itemName]) + replyKey(comment);

const compareText = (a: string, b: string) => Number(a > b) - Number(a < b);

function byDate<Entry extends Reply>(entries: Map<string, Entry>): Entry[] {
  return [...entries]
    .sort(([keyA, a], [keyB, b]) => momentOf(a.date) - momentOf(b.date) || compareText(keyA, keyB))
    .map(([, entry]) => entry);
}

/** An undated status is older than any dated one. Of two as old as each other, resolved is the later. */
function hasLaterStatus(a: DesignComment, b: DesignComment): boolean {
  const timeOf = ({ statusDate }: DesignComment) => (statusDate === undefined ? -Infinity : momentOf(statusDate));
  if (timeOf(a) !== timeOf(b)) return timeOf(a) > timeOf(b);
  if (a.status !== b.status) return a.status === 'resolved';
  return JSON.stringify([a.statusBy, a.statusDate]) > JSON.stringify([b.statusBy, b.statusDate]);
}

/** Two copies of one comment as one. */
function joined(a: DesignComment, b: DesignComment): DesignComment {
  const comment = { ...(hasLaterStatus(b, a) ? b : a) };
  const replies = byDate(new Map([a, b].flatMap((each) => each.replies ?? []).map((each) => [replyKey(each), each])));
  if (replies.length > REVIEW_LIMITS.replies) {
    refuse('comments', `${quoted(a.text)} would have ${replies.length} replies; the limit is ${REVIEW_LIMITS.replies}`);
  }
  if (replies.length > 0) comment.replies = replies;
  else delete comment.replies;
  return comment;
}

function byKey(comments: readonly DesignComment[]): Map<string, DesignComment> {
  const found = new Map<string, DesignComment>();
  for (const comment of comments) {
    const key = commentKey(comment);
    found.set(key, joined(found.get(key) ?? comment, comment));
  }
  return found;
}

/** A comment that nobody has resolved or reopened only lags behind, and is in no conflict. */
function statusConflict(ours: DesignComment, theirs: DesignComment, kept: DesignComment): string | undefined {
  const isUntouched = ({ status, statusDate }: DesignComment) => status === 'open' && statusDate === undefined;
  if (ours.status === theirs.status || isUntouched(ours) || isUntouched(theirs)) return undefined;
  return `${quoted(ours.text)} was ${ours.status} here and ${theirs.status} in the returned file. The later change stands, so it is ${kept.status}.`;
}

/** A date without a time may well be shared by two comments of one author. */
const isRewording = (ours: DesignComment, theirs: DesignComment) =>
  ours.date === theirs.date &&
  ours.date !== dayOf(ours.date) &&
  ours.author === theirs.author &&
  ours.item === theirs.item;

/** Both lists as one, in order of date. */
export function mergedComments(ours: readonly DesignComment[], theirs: readonly DesignComment[]): MergedComments {
  const known = byKey(ours);
  const returned = byKey(theirs);
  const onlyOurs = [...known].filter(([key]) => !returned.has(key)).map(([, comment]) => comment);
  const counts: MergeCounts = { added: 0, replies: 0, resolved: 0, reopened: 0 };
  const conflicts: string[] = [];
  for (const [key, comment] of returned) {
    const before = known.get(key);
    const after = before ? joined(before, comment) : comment;
    known.set(key, after);
    if (!before) {
      counts.added++;
      const original = onlyOurs.find((each) => isRewording(each, comment));
      if (original)
        conflicts.push(`${quoted(original.text)} is worded differently in the returned file. Both are kept.`);
      continue;
    }
    counts.replies += (after.replies?.length ?? 0) - (before.replies?.length ?? 0);
    if (after.status !== before.status) counts[after.status === 'open' ? 'reopened' : 'resolved']++;
    const conflict = statusConflict(before, comment, after);
    if (conflict) conflicts.push(conflict);
  }
  if (known.size > REVIEW_LIMITS.comments) {
    refuse('comments', `there would be ${figure(known.size)} comments; the limit is ${figure(REVIEW_LIMITS.comments)}`);
  }
  return { comments: byDate(known), ...counts, conflicts };
}

export const changeCount = ({ added, replies, resolved, reopened }: MergeCounts): number =>
  added + replies + resolved + reopened;
