import { useEffect, useState } from 'react';
import { TEMPLATES } from '../../../design/templates.ts';
import { useSaving } from '../../editor/autosave.ts';
import { deleteStored, storedDesigns, titleOf, type StoredDesign } from '../../editor/library.ts';
import { announceError } from '../../editor/notices.ts';
import { openCopy, openStored, openTemplate } from '../../editor/opening.ts';
import { downloadText, saveAsFile } from '../../shell/download.ts';
import { setView } from '../../shell/view.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { chooseFile } from '../files/incoming.ts';
import { Reconstructions } from '../studies/Reconstructions.tsx';

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

function StoredList() {
  const { id: openId, status } = useSaving();
  const [records, setRecords] = useState<StoredDesign[] | 'unavailable'>();
  useEffect(() => void storedDesigns().then(setRecords, () => setRecords('unavailable')), [status]);

  function remove(record: StoredDesign): void {
    if (!confirm(`Delete “${titleOf(record)}” from this browser? This cannot be undone.`)) return;
    deleteStored(record.id)
      .then(storedDesigns)
      .then(setRecords, (error: unknown) => announceError('storage', 'The design could not be deleted', error));
  }

  if (records === undefined) return null;
  if (records === 'unavailable')
    return <p className="muted">This browser allows no storage. Save your work as files.</p>;
  if (records.length === 0) return <p className="muted">None yet. A design is saved here from its first change.</p>;
  return (
    <ul className="cards">
      {records.map((record) => (
        <li key={record.id}>
          <button className="card" aria-current={record.id === openId} onClick={() => void openStored(record)}>
            <b>{titleOf(record)}</b>
            <span>
              {WHEN.format(record.savedAt)}
              {record.revision !== undefined && ' · revision, opens as a copy'}
              {record.isReceived && ' · shared with you'}
              {record.isCopy && ' · copy from a second tab'}
              {record.id === openId && ' · open'}
            </span>
          </button>
          <button
            className="quiet"
            aria-label={`Save ${titleOf(record)} as a file`}
            onClick={() => downloadText(titleOf(record), record.text)}
          >
            File
          </button>
          <button
            className="quiet"
            aria-label={`Delete ${titleOf(record)}`}
            disabled={record.id === openId}
            onClick={() => remove(record)}
          >
            Delete
          </button>
        </li>
      ))}
    </ul>
  );
}

export default function LibraryDialog() {
  return (
    <Dialog title="Designs">
      <div className="buttons">
        <button className="primary" onClick={() => setView({ dialog: 'requirements' })}>
          New from requirements…
        </button>
        <button onClick={chooseFile}>Open file…</button>
        <button onClick={saveAsFile}>Save as file</button>
        <button onClick={() => void openCopy()}>Work on a copy</button>
        <button onClick={() => setView({ dialog: 'compare' })}>Compare…</button>
      </div>
      <div className="library">
        <section>
          <h3>Saved in this browser</h3>
          <StoredList />
        </section>
        <section>
          <h3>New from a template</h3>
          <ul className="cards">
            {TEMPLATES.map(({ id, name, summary }) => (
              <li key={id}>
                <button className="card" data-template={id} onClick={() => void openTemplate(id)}>
                  <b>{name}</b>
                  <span>{summary}</span>
                </button>
              </li>
            ))}
          </ul>
        </section>
      </div>
      <Reconstructions />
    </Dialog>
  );
}
