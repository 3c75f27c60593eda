import { designText } from '../../../../files/design-file.ts';
import { editor, ownFile } from '../../../editor/editor.ts';
import { downloadText } from '../../../shell/download.ts';
import { setView } from '../../../shell/view.ts';
import { useComments, useReviewing } from '../reviewing.ts';
import { NewComment } from './NewComment.tsx';
import { Threads } from './Threads.tsx';

/** Without any what-if, and named after the reviewer, so that several returned files can lie in one folder. */
function saveToSendBack(): void {
  const file = ownFile(editor());
  downloadText(`${file.name} comments ${useReviewing.getState().author}`, designText(file));
}

/** The comments beside the ship in a presentation. */
export default function ReviewerPanel() {
  const hasComments = useComments().length > 0;
  return (
    <aside className="tour-panel reviewer" aria-label="Comments">
      <div className="scrolling">
        <NewComment />
        {hasComments ? <Threads /> : <p className="muted">Comments stay on this device until you send them back.</p>}
      </div>
      {hasComments && (
        <footer className="buttons">
          <button onClick={saveToSendBack}>Save file to send back</button>
          {location.protocol !== 'file:' && <button onClick={() => setView({ dialog: 'share' })}>As a link…</button>}
        </footer>
      )}
    </aside>
  );
}
