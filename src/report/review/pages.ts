import { isOpen } from '../../design/review/comments.ts';
import type { DesignComment, Item, Reply } from '../../design/schema.ts';
import { designHash } from '../../files/design-hash.ts';
import { markup, type Content } from '../../files/markup.ts';
import { notes, page, table } from '../document/parts.ts';
import type { ReportContext } from '../subject.ts';
import { commentCountWords, dayWords, signatureWords, statusWords, subjectWords } from './comment-words.ts';

/** As many characters of a hash as the foot of each page shows. */
const SHORT_HASH = 12;

const message = (written: Reply, lead = '') =>
  markup`<p class="plain"><b>${lead}${signatureWords(written)}:</b> ${written.text}</p>\n`;

/** As paragraphs and not as a table, since a comment may be long. */
function thread(items: Item[], comment: DesignComment, number: number): Content {
  return markup`<div class="comment"><h3>${number}. ${subjectWords(items, comment)}</h3>
${message(comment)}${comment.replies?.map((reply) => message(reply, 'Reply from '))}
${comment.statusDate !== undefined && notes([`${statusWords(comment)}.`])}</div>\n`;
}

/** What is still open, and the revisions that the file holds. */
export function reviewPage({ design, hash }: ReportContext): Content {
  const { items, comments = [], revisions = [] } = design;
  if (comments.length + revisions.length === 0) return undefined;
  return page(
    'Review',
    notes([commentCountWords(comments)], 'verdict'),
    comments.map((comment, k) => isOpen(comment) && thread(items, comment, k + 1)),
    table({
      title: 'Revisions',
      headings: ['Revision', 'Kept on', 'Hash', 'Against this report'],
      textColumns: [0, 1, 2, 3],
      rows: revisions.map((revision) => {
        const own = designHash(revision.design);
        return [
          revision.name,
          dayWords(revision.date),
          own.slice(0, SHORT_HASH),
          own === hash ? 'The same' : 'Differs',
        ];
      }),
      note: 'A report of a revision has that revision’s hash at the foot of its pages.',
    }),
  );
}
