import { useState } from 'react';
import { isOpen, itemOfComment, withReply, withStatus } from '../../../../design/review/comments.ts';
import type { DesignComment, Item, Reply } from '../../../../design/schema.ts';
import { signatureWords, statusWords, subjectWords } from '../../../../report/review/comment-words.ts';
import { selectedIds, selectItems, useEditor } from '../../../editor/editor.ts';
import { changeComments, signature } from '../reviewing.ts';
import { MessageForm } from './MessageForm.tsx';

const Message = ({ message }: { message: Reply }) => (
  <div className="message">
    <small>{signatureWords(message)}</small>
    <p>{message.text}</p>
  </div>
);

interface Props {
  comment: DesignComment;
  /** Its place in the file's list. */
  index: number;
  items: Item[];
}

/** One comment with its replies. */
export function Thread({ comment, index, items }: Props) {
  const item = itemOfComment(items, comment);
  const isSelected = useEditor((state) => item !== undefined && selectedIds(state).includes(item.id));
  const [reply, setReply] = useState<string>();
  const replaceWith = (changed: DesignComment) => changeComments((comments) => comments.with(index, changed));
  const subject = subjectWords(items, comment);

  function sendReply(text: string): void {
    if (replaceWith(withReply(comment, text, signature()))) setReply(undefined);
  }
  function remove(): void {
    const question = `Delete comment ${index + 1}? This cannot be undone. To close a comment that has been sent, resolve it.`;
    if (confirm(question)) changeComments((comments) => comments.toSpliced(index, 1));
  }
  return (
    <li className={`thread ${comment.status}`} aria-current={isSelected}>
      <header>
        <i className="comment-number">{index + 1}</i>
        {item ? (
          <button className="quiet" title="Show it on the ship" onClick={() => selectItems([item.id])}>
            {subject}
          </button>
        ) : (
          <b>{subject}</b>
        )}
      </header>
      {[comment, ...(comment.replies ?? [])].map((message, k) => (
        <Message key={k} message={message} />
      ))}
      {reply !== undefined && (
        <MessageForm label="Your reply" button="Add reply" text={reply} setText={setReply} send={sendReply} hasFocus />
      )}
      <footer>
        <small>{statusWords(comment)}</small>
        <button className="quiet" onClick={() => setReply(reply === undefined ? '' : undefined)}>
          {reply === undefined ? 'Reply' : 'Cancel'}
        </button>
        <button
          className="quiet"
          onClick={() => replaceWith(withStatus(comment, isOpen(comment) ? 'resolved' : 'open', signature()))}
        >
          {isOpen(comment) ? 'Resolve' : 'Reopen'}
        </button>
        <button className="quiet" onClick={remove}>
          Delete
        </button>
      </footer>
    </li>
  );
}
