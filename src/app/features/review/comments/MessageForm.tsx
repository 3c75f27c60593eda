import type { ReactNode } from 'react';
import { REVIEW_LIMITS } from '../../../../design/size-limits.ts';
import { setAuthor, useReviewing } from '../reviewing.ts';

interface Props {
  /** What is written: a comment or a reply. */
  label: string;
  /** Shown while nothing is written. */
  prompt?: string;
  button: string;
  text: string;
  setText(text: string): void;
  send(text: string): void;
  hasFocus?: boolean;
  children?: ReactNode;
}

/** A text and the name of its writer. */
export function MessageForm({ label, prompt = label, button, text, setText, send, hasFocus, children }: Props) {
  const author = useReviewing((state) => state.author);
  return (
    <form
      className="message-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (text.trim()) send(text.trim());
      }}
    >
      {children}
      <textarea
        aria-label={label}
        placeholder={prompt}
        rows={2}
        maxLength={REVIEW_LIMITS.text}
        autoFocus={hasFocus}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) => {
          if (key === 'Enter' && (ctrlKey || metaKey)) currentTarget.form?.requestSubmit();
        }}
      />
      <input
        aria-label="Your name"
        placeholder="Your name"
        autoComplete="name"
        maxLength={REVIEW_LIMITS.name}
        value={author}
        onChange={({ target }) => setAuthor(target.value)}
      />
      <button className="primary" disabled={!text.trim()}>
        {button}
      </button>
    </form>
  );
}
