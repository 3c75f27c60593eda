import { useEffect, useState } from 'react';
import { parseDesign } from '../../../../files/design-file.ts';
import { useSaving } from '../../../editor/autosave.ts';
import { storedDesigns, type StoredDesign } from '../../../editor/library.ts';
import { designInFile } from '../../../editor/opening.ts';
import { pickFile } from '../../../shell/file-picker.ts';
import { setView, useView } from '../../../shell/view.ts';
import { Tick } from '../../../widgets/controls.tsx';
import { Page } from '../../../widgets/Page.tsx';
import { NewComment } from './NewComment.tsx';
import { previewMerge } from './returned.ts';
import { Threads } from './Threads.tsx';

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

/** A link that came back was saved in this browser when it was opened. */
function ReturnedLinks() {
  const openId = useSaving((state) => state.id);
  const [records, setRecords] = useState<StoredDesign[]>([]);
  useEffect(() => void storedDesigns().then(setRecords, () => undefined), [openId]);
  const received = records.filter(({ id, isReceived }) => isReceived && id !== openId);
  if (received.length === 0) return null;
  function choose(place: number): void {
    const { name, text } = received[place];
    void previewMerge(name, () => parseDesign(text));
  }
  return (
    <select aria-label="Merge a returned link" value="" onChange={({ target }) => choose(target.selectedIndex - 1)}>
      <option value="">Merge a returned link…</option>
      {received.map(({ id, name, savedAt }) => (
        <option key={id} value={id}>
          {name}, {WHEN.format(savedAt)}
        </option>
      ))}
    </select>
  );
}

const chooseReturnedFile = () => pickFile('.json', (file) => previewMerge(file.name, () => designInFile(file)));

/** The comments in the Review workspace. */
export function CommentsPage() {
  const showsPins = useView((state) => state.showsPins === true);
  return (
    <Page look="comments-page">
      <div>
        <NewComment />
        <div className="toolbar">
          <button title="Takes its comments, and nothing else" onClick={chooseReturnedFile}>
            Merge a returned file…
          </button>
          <ReturnedLinks />
          <Tick label="Pins" value={showsPins} set={(shows) => setView({ showsPins: shows })} />
        </div>
      </div>
      <Threads />
    </Page>
  );
}
