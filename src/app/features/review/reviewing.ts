import { create } from 'zustand';
import type { Signature } from '../../../design/review/comments.ts';
import { localDate } from '../../../design/review/dates.ts';
import type { Design, DesignComment, Revision } from '../../../design/schema.ts';
import { wellFormed } from '../../../design/validate.ts';
import { dispatch, editor, useEditor } from '../../editor/editor.ts';
import { announceError } from '../../editor/notices.ts';
import { prefer, preference } from '../../shell/preferences.ts';

interface Reviewing {
  author: string;
  /** What is being written outlives its panel, which a step of the tour or a turn of the phone may close. */
  draft: string;
  /** The file that the merge dialog shows. */
  returned?: { name: string; design: Design };
  /** The revision that the comparison starts with. */
  compared?: Revision;
}

export const useReviewing = create<Reviewing>(() => ({ author: preference('author') ?? '', draft: '' }));

const NO_COMMENTS: DesignComment[] = [];
const NO_REVISIONS: Revision[] = [];
export const useComments = (): DesignComment[] => useEditor(({ review }) => review.comments ?? NO_COMMENTS);
export const useRevisions = (): Revision[] => useEditor(({ review }) => review.revisions ?? NO_REVISIONS);

export function setAuthor(author: string): void {
  useReviewing.setState({ author });
  prefer('author', author);
}

export function signature(): Signature {
  const author = useReviewing.getState().author.trim();
  return { ...(author && { author }), date: localDate(new Date()) };
}

/** Returns whether the change was made. One that a file could not hold is explained, and changes nothing. */
export function changeComments(change: (comments: DesignComment[]) => DesignComment[]): boolean {
  const { design, review } = editor();
  try {
    const { comments } = wellFormed({ ...design, comments: change(review.comments ?? []) });
    dispatch({ type: 'review', changes: { comments } });
    return true;
  } catch (error) {
    announceError('edit', 'The comments were not changed', error);
    return false;
  }
}
