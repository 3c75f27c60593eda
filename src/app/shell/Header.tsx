import { useSaving, type SaveStatus } from '../editor/autosave.ts';
import { useEditor } from '../editor/editor.ts';
import { COMMANDS, showWorkspace } from './commands.ts';
import { featureCommands, workspaces, type Command } from './feature.ts';
import { UnitsChoice } from './units.tsx';
import { setView, toggleTheme, useView } from './view.ts';

const SAVE_WORDS: Record<SaveStatus, string> = {
  template: 'Template',
  saving: 'Saving…',
  saved: 'Saved',
  failed: '⚠ Not saved',
};

/** Strokes on a grid of 16. */
const ICONS = {
  undo: 'M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  save: 'M8 2v8M5 7.2 8 10l3-2.8M2.5 11v2.5h11V11',
  theme: 'M13.5 9.5a5.8 5.8 0 1 1-7-7 5 5 0 0 0 7 7',
  help: 'M5.5 5.5a2.5 2.5 0 1 1 3.7 2.2C8.4 8.2 8 8.7 8 9.8M8 12.6v.1',
};

function CommandButton({
  command: { label, keys, run, button = 'quiet', help = label },
  icon,
  disabled,
}: {
  command: Command;
  icon?: string;
  disabled?: boolean;
}) {
  const title = keys.length > 0 ? `${help} (${keys[0]})` : help;
  return (
    <button className={icon ? 'quiet icon' : button} aria-label={label} title={title} disabled={disabled} onClick={run}>
      {icon ? (
        <svg viewBox="0 0 16 16" aria-hidden>
          <path d={icon} />
        </svg>
      ) : (
        label
      )}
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
        {workspaces()
          .filter(({ isUnlisted }) => !isUnlisted)
          .map(({ id, label }) => (
            <button key={id} aria-current={id === workspace} onClick={() => showWorkspace(id)}>
              {label}
            </button>
          ))}
      </nav>
      <div className="tools">
        <CommandButton command={COMMANDS.undo} icon={ICONS.undo} disabled={!canUndo} />
        <CommandButton command={COMMANDS.redo} icon={ICONS.redo} disabled={!canRedo} />
        <CommandButton command={COMMANDS.save} icon={ICONS.save} />
        {featureCommands().map((command) => command.button && <CommandButton key={command.label} command={command} />)}
        <UnitsChoice />
        <CommandButton
          command={{ label: theme === 'dark' ? 'Light' : 'Dark', keys: [], run: toggleTheme }}
          icon={ICONS.theme}
        />
        <CommandButton command={COMMANDS.help} icon={ICONS.help} />
      </div>
    </header>
  );
}
