import { useSaving, type SaveStatus } from '../state/autosave.ts';
import { COMMANDS, showWorkspace, type Command } from '../state/commands.ts';
import { useEditor } from '../state/editor.ts';
import { setView, toggleTheme, useView, WORKSPACES, type Workspace } from '../state/view.ts';

const SAVE_WORDS: Record<SaveStatus, string> = {
  template: 'Template',
  saving: 'Saving…',
  saved: 'Saved',
  failed: '⚠ Not saved',
};

function CommandButton({ command, disabled }: { command: Command; disabled?: boolean }) {
  return (
    <button className="quiet" title={command.keys[0]} disabled={disabled} onClick={command.run}>
      {command.label}
    </button>
  );
}

export function Header() {
  const name = useEditor((state) => state.design.name);
  const canUndo = useEditor((state) => state.past.length > 0);
  const canRedo = useEditor((state) => state.future.length > 0);
  const status = useSaving((state) => state.status);
  const isTrying = useEditor((state) => state.trial !== undefined);
  const workspace = useView((state) => state.workspace);
  const theme = useView((state) => state.theme);
  return (
    <header className="header">
      <title>{`${name} · FPSO Configurator`}</title>
      <div className="file">
        <button
          className="quiet design-name"
          title="Designs: open, save, or start from a template"
          onClick={() => setView({ dialog: 'library' })}
        >
          <h1>{name || 'Untitled'}</h1>▾
        </button>
        <span role="status" className={`save-status ${status}`}>
          {isTrying && status !== 'failed' ? 'Trying out' : SAVE_WORDS[status]}
        </span>
      </div>
      <nav aria-label="Workspace">
        {(Object.keys(WORKSPACES) as Workspace[]).map((each) => (
          <button key={each} aria-current={each === workspace} onClick={() => showWorkspace(each)}>
            {WORKSPACES[each]}
          </button>
        ))}
      </nav>
      <div className="tools">
        <CommandButton command={COMMANDS.undo} disabled={!canUndo} />
        <CommandButton command={COMMANDS.redo} disabled={!canRedo} />
        <CommandButton command={COMMANDS.open} />
        <CommandButton command={COMMANDS.export} />
        <CommandButton command={COMMANDS.save} />
        <button className="quiet" onClick={toggleTheme}>
          {theme === 'dark' ? 'Light' : 'Dark'}
        </button>
        <button className="quiet" aria-label="Keys" title="Keys (?)" onClick={COMMANDS.keys.run}>
          ?
        </button>
      </div>
    </header>
  );
}
