import { useEffect, useRef } from 'react';
import { isOpen } from '../../../../design/review/comments.ts';
import { commentKey } from '../../../../design/review/merge.ts';
import { commentCountWords } from '../../../../report/review/comment-words.ts';
import { settledDesign, useEditor } from '../../../editor/editor.ts';
import { useView } from '../../../shell/view.ts';
import { useComments } from '../reviewing.ts';
import { Thread } from './Thread.tsx';
import './comments.css';

/** The open comments, and the resolved ones folded away under them. */
export function Threads() {
  const comments = useComments();
  const items = useEditor((state) => settledDesign(state).items);
  const pinPresses = useView((state) => state.pinPresses);
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (pinPresses) section.current?.querySelector('.open[aria-current=true]')?.scrollIntoView({ block: 'nearest' });
  }, [pinPresses]);
  // On a phone, a comment that has just been added would lie out of sight.
  const countBefore = useRef(comments.length);
  useEffect(() => {
    const isAdded = comments.length === countBefore.current + 1;
    countBefore.current = comments.length;
    if (isAdded) section.current?.querySelector('.open:last-child')?.scrollIntoView({ block: 'nearest' });
  }, [comments.length]);

  const listOf = (wantsOpen: boolean) => (
    <ul>
      {comments.map(
        (comment, k) =>
          isOpen(comment) === wantsOpen && (
            <Thread key={`${k} ${commentKey(comment)}`} comment={comment} index={k} items={items} />
          ),
      )}
    </ul>
  );
  return (
    <section className="threads" ref={section}>
      <h3 aria-live="polite">{commentCountWords(comments)}</h3>
      {listOf(true)}
      {!comments.every(isOpen) && (
        <details>
          <summary>Resolved</summary>
          {listOf(false)}
        </details>
      )}
    </section>
  );
}
