import { useEffect, useState } from 'react';
import { useEditor } from '../editor/editor.ts';
import { showWorkspace } from './commands.ts';
import { workspaces, workspaceWithId } from './feature.ts';
import type { WorkspaceId } from './ids.ts';
import { useView } from './view.ts';

const SHEETS = { outline: 'Outline', inspector: 'Inspector', cases: 'Cases', panel: 'Panels', view: 'View' };
type Sheet = keyof typeof SHEETS;

const hasPanel = (id: WorkspaceId) => workspaceWithId(id)?.Panel !== undefined;

function WorkspaceChoice() {
  const workspace = useView((state) => state.workspace);
  const offered = workspaces().filter(({ id, Panel, isUnlisted }) => Panel && (!isUnlisted || id === workspace));
  return (
    <select
      className="workspace-choice"
      aria-label="Workspace"
      value={workspace}
      onChange={({ target }) => showWorkspace(target.value as WorkspaceId)}
    >
      {offered.map(({ id, label }) => (
        <option key={id} value={id}>
          {label}
        </option>
      ))}
    </select>
  );
}

/** Unfolds the rest of the header's buttons, until the next press anywhere. */
function MoreButton() {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const close = ({ target }: MouseEvent) => void ((target as Element).closest('.more') ?? setOpen(false));
    addEventListener('click', close);
    return () => removeEventListener('click', close);
  }, []);
  return (
    <button className="quiet more" aria-label="More" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      ⋯
    </button>
  );
}

/** A phone has room for the ship and one panel. This chooses it, and `styles/devices/phone.css` hides the others. */
export default function PhoneBar() {
  const [sheet, setSheet] = useState<Sheet>('cases');
  useEffect(
    () =>
      useView.subscribe(({ workspace, pinPresses }, before) => {
        const isAskedFor = workspace !== before.workspace || pinPresses !== before.pinPresses;
        if (isAskedFor && hasPanel(workspace)) setSheet('panel');
      }),
    [],
  );
  useEffect(
    () =>
      useEditor.subscribe(({ selection }, before) => {
        if (selection !== before.selection) setSheet((shown) => (shown === 'outline' ? 'inspector' : shown));
      }),
    [],
  );

  function choose(chosen: Sheet): void {
    const first = workspaces().find(({ Panel, isUnlisted }) => Panel && !isUnlisted);
    if (chosen === 'panel' && first && !hasPanel(useView.getState().workspace)) showWorkspace(first.id);
    setSheet(chosen);
  }
  return (
    <>
      <MoreButton />
      {sheet === 'panel' && <WorkspaceChoice />}
      <nav className="phone-bar" aria-label="Panels" data-sheet={sheet}>
        {(Object.keys(SHEETS) as Sheet[]).map((each) => (
          <button key={each} aria-current={each === sheet} onClick={() => choose(each)}>
            {SHEETS[each]}
          </button>
        ))}
      </nav>
    </>
  );
}
