import { isOpen } from '../../design/review/comments.ts';
import type { DesignComment, Item, Reply } from '../../design/schema.ts';
import { designHash, shortHash } from '../../files/design-hash.ts';
import type { Content } from '../../files/markup.ts';
import { heading, notes, page, paragraph, table } from '../document/parts.ts';
import type { ReportContext } from '../subject.ts';
import { commentCountWords, dayWords, signatureWords, statusWords, subjectWords } from './comment-words.ts';

const message = (written: Reply, lead = '') => paragraph(written.text, 'plain', `${lead}${signatureWords(written)}:`);

/** As paragraphs and not as a table, since a comment may be long. */
function thread(items: Item[], comment: DesignComment, number: number): Content {
  return [
    heading(`${number}. ${subjectWords(items, comment)}`),
    message(comment),
    comment.replies?.map((reply) => message(reply, 'Reply from ')),
    comment.statusDate !== undefined && notes([`${statusWords(comment)}.`]),
  ];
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
        return [revision.name, dayWords(revision.date), shortHash(own), own === hash ? 'The same' : 'Differs'];
      }),
      note: 'A report of a revision has that revision’s hash on each of its pages.',
    }),
  );
}
