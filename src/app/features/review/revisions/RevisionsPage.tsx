import { designOfRevision } from '../../../../design/review/revisions.ts';
import type { Revision } from '../../../../design/schema.ts';
import { dayWords } from '../../../../report/review/comment-words.ts';
import { dispatch } from '../../../editor/editor.ts';
import { announceError } from '../../../editor/notices.ts';
import { openDesign } from '../../../editor/opening.ts';
import { setView } from '../../../shell/view.ts';
import { Page } from '../../../widgets/Page.tsx';
import { useReviewing, useRevisions } from '../reviewing.ts';
import { KeepRevision } from './KeepRevision.tsx';

/** Runs `next` if the revision holds a sound design, and otherwise says what is wrong with it. */
function ifSound(revision: Revision, next: () => void): void {
  try {
    designOfRevision(revision);
  } catch (error) {
    return announceError('file', `“${revision.name}” could not be opened`, error);
  }
  next();
}

function compare(revision: Revision): void {
  useReviewing.setState({ compared: revision });
  setView({ dialog: 'compare' });
}

/** The revisions in the design's file. */
export function RevisionsPage() {
  const revisions = useRevisions();
  function remove(place: number): void {
    if (!confirm(`Delete the revision “${revisions[place].name}”? This cannot be undone.`)) return;
    dispatch({ type: 'review', changes: { revisions: revisions.toSpliced(place, 1) } });
  }
  return (
    <Page>
      <div className="toolbar">
        <KeepRevision />
      </div>
      <ul className="revisions">
        {revisions.map((revision, k) => (
          <li key={k}>
            <span>
              <b>{revision.name}</b> {dayWords(revision.date)}
            </span>
            <button className="quiet" onClick={() => ifSound(revision, () => compare(revision))}>
              Compare
            </button>
            <button
              className="quiet"
              onClick={() => ifSound(revision, () => void openDesign(`“${revision.name}”`, revision.design))}
            >
              Open a copy
            </button>
            <button className="quiet" aria-label={`Delete ${revision.name}`} onClick={() => remove(k)}>
              Delete
            </button>
          </li>
        ))}
      </ul>
      <p className="muted">A revision is the design as it was when you kept it. It is saved in the design’s file.</p>
    </Page>
  );
}
