import { useMemo } from 'react';
import { changeCount } from '../../../../design/review/merge.ts';
import type { Design, DesignComment } from '../../../../design/schema.ts';
import { mergeWords, readReturned, type ReturnedFile } from '../../../../files/returned-file.ts';
import { editor, ownFile } from '../../../editor/editor.ts';
import { announce, dismiss } from '../../../editor/notices.ts';
import { openReceived } from '../../../editor/opening.ts';
import { showWorkspace } from '../../../shell/commands.ts';
import { setView } from '../../../shell/view.ts';
import { Dialog } from '../../../widgets/Dialog.tsx';
import { changeComments, useReviewing } from '../reviewing.ts';
import './comments.css';

const MOST_NOTES = 8;

/** Only while the comments are as the merge left them, so that nothing written since is lost. */
function takeBack(before: DesignComment[], after?: DesignComment[]): void {
  dismiss('file');
  if (editor().review.comments === after) changeComments(() => before);
  else announce({ topic: 'file', tone: 'info', title: 'The comments have changed since, so the merge stands' });
}

function merge(returned: ReturnedFile): void {
  const before = editor().review.comments ?? [];
  setView({ dialog: undefined });
  if (!changeComments(() => returned.comments)) return;
  const after = editor().review.comments;
  showWorkspace('review');
  setView({ reviewPage: 'comments' });
  const action = { label: 'Take back', run: () => takeBack(before, after) };
  announce({ topic: 'file', tone: 'info', title: `Merged: ${mergeWords(returned)}`, action });
}

function Preview({ name, design }: { name: string; design: Design }) {
  const returned = useMemo(() => readReturned(ownFile(editor()), design), [design]);
  const { doubt, notes } = returned;
  return (
    <div className="merge">
      <p>
        {name} brings <b>{mergeWords(returned)}</b>. A merge changes nothing but your comments.
      </p>
      {doubt && <p className="caution">⚠ This seems to be another design: {doubt}.</p>}
      {notes.slice(0, MOST_NOTES).map((note, k) => (
        <p key={k} className="muted">
          {note}
        </p>
      ))}
      {notes.length > MOST_NOTES && <p className="muted">And {notes.length - MOST_NOTES} more notes.</p>}
      <div className="toolbar">
        <button
          className={doubt ? undefined : 'primary'}
          disabled={changeCount(returned) === 0}
          onClick={() => merge(returned)}
        >
          {doubt ? 'Merge all the same' : 'Merge'}
        </button>
        <button onClick={() => void openReceived(name, () => design)}>Open as a design of its own</button>
      </div>
    </div>
  );
}

export default function MergeDialog() {
  const returned = useReviewing((state) => state.returned);
  return <Dialog title="Returned comments">{returned && <Preview {...returned} />}</Dialog>;
}
