import { useEffect, useState } from 'react';
import { withoutReview } from '../../../design/review/review.ts';
import { designOfRevision } from '../../../design/review/revisions.ts';
import type { Design, Revision } from '../../../design/schema.ts';
import { fromTemplate, TEMPLATES } from '../../../design/templates.ts';
import { parseDesign } from '../../../files/design-file.ts';
import { useSaving } from '../../editor/autosave.ts';
import { editor, ownDesign, settledDesign } from '../../editor/editor.ts';
import { storedDesigns, titleOf, type StoredDesign } from '../../editor/library.ts';
import { designInFile } from '../../editor/opening.ts';
import { pickFile } from '../../shell/file-picker.ts';
import { useReviewing, useRevisions } from './reviewing.ts';
import { KeepRevision } from './revisions/KeepRevision.tsx';

export interface Contender {
  title: string;
  design: Design;
}

export const LETTERS = ['A', 'B', 'C', 'D'];
/** Red and amber are kept for verdicts. */
export const COLOURS = ['#5a6876', '#b014c9', '#00875a', '#1155e0'];

const openContender = (): Contender => {
  const design = settledDesign(editor());
  return { title: `${design.name || 'Untitled'}, ${editor().trial ? 'on trial' : 'now'}`, design };
};

const titleOfRevision = ({ name, design }: Revision) => `${design.name || 'Untitled'}, ${name}`;

/** The open design is first held against the revision that was asked for, or else itself before a trial or its edits. */
export function firstContenders(): Contender[] {
  const { compared } = useReviewing.getState();
  if (compared) return [{ title: titleOfRevision(compared), design: compared.design }, openContender()];
  const { trial, past } = editor();
  const earlier = trial ? ownDesign(editor()) : past.at(0)?.design;
  const title = `${earlier?.name || 'Untitled'}, ${trial ? 'before the trial' : 'before your edits'}`;
  return [...(earlier ? [{ title, design: earlier }] : []), openContender()];
}

export const Badge = ({ place }: { place: number }) => (
  <i className="badge" style={{ background: COLOURS[place] }}>
    {LETTERS[place]}
  </i>
);

interface Props {
  chosen: Contender[];
  choose(chosen: Contender[]): void;
}

/** Picks the designs to compare, and keeps the open one as a named revision. */
export function Contenders({ chosen, choose }: Props) {
  const [records, setRecords] = useState<StoredDesign[]>([]);
  const [error, setError] = useState('');
  const openId = useSaving((state) => state.id);
  useEffect(() => () => useReviewing.setState({ compared: undefined }), []);
  useEffect(() => void storedDesigns().then(setRecords, () => undefined), []);

  async function add(title: string, read: () => Design | Promise<Design>): Promise<void> {
    try {
      choose([...chosen, { title, design: withoutReview(await read()) }]);
      setError('');
    } catch (cause) {
      setError(`${title}: ${(cause as Error).message}`);
    }
  }
  const inFile = useRevisions().map((revision) => {
    const title = titleOfRevision(revision);
    return { title, pick: () => add(title, () => designOfRevision(revision)) };
  });
  const stored = (isRevision: boolean) =>
    records
      .filter(({ id, revision }) => id !== openId && (revision !== undefined) === isRevision)
      .map((record) => ({ title: titleOf(record), pick: () => add(titleOf(record), () => parseDesign(record.text)) }));
  const groups = Object.entries({
    Revisions: [...inFile, ...stored(true)],
    'Saved designs': stored(false),
    Templates: TEMPLATES.map(({ id, name }) => ({
      title: name,
      pick: () => add(`${name}, the template`, () => fromTemplate(id)),
    })),
    Others: [
      { title: 'The open design', pick: () => choose([...chosen, openContender()]) },
      { title: 'A file…', pick: () => pickFile('.json', (file) => add(file.name, () => designInFile(file))) },
    ],
  }).filter(([, options]) => options.length > 0);

  return (
    <div className="toolbar contenders">
      {chosen.map(({ title }, k) => (
        <span key={k} className="chip">
          <Badge place={k} />
          <span title={title}>{title}</span>
          {k > 0 && (
            <button
              className="quiet"
              aria-label={`Compare against ${title}`}
              title="Make it A, which the others are held against"
              onClick={() => choose([chosen[k], ...chosen.toSpliced(k, 1)])}
            >
              ←
            </button>
          )}
          <button
            className="quiet"
            aria-label={`Remove ${title}`}
            disabled={chosen.length === 1}
            onClick={() => choose(chosen.toSpliced(k, 1))}
          >
            ✕
          </button>
        </span>
      ))}
      <select
        aria-label="Add a design"
        value=""
        disabled={chosen.length === LETTERS.length}
        onChange={({ target }) => void groups.flatMap(([, options]) => options)[target.selectedIndex - 1].pick()}
      >
        <option value="">Add a design…</option>
        {groups.map(([label, options]) => (
          <optgroup key={label} label={label}>
            {options.map(({ title }, k) => (
              <option key={k} value={`${label} ${k}`}>
                {title}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <KeepRevision />
      {error && <p role="alert">{error}</p>}
    </div>
  );
}
