import { COMMANDS } from '../state/commands.ts';
import { Dialog } from './Dialog.tsx';

const GESTURES = [
  ['Move the selection 0.5 m; with Shift, 5 m', ['←', '→', '↑', '↓']],
  ['Raise or lower it', ['Page Up', 'Page Down']],
  ['Add to the selection', ['Shift+click', 'Shift+drag']],
  ['Drag with snapping reversed', ['Alt+drag']],
  ['Turn the view', ['Drag the sea']],
  ['Pan and zoom', ['Right drag', 'Wheel']],
] as const;

export function KeysDialog() {
  const rows = [...GESTURES, ...Object.values(COMMANDS).map(({ label, keys }) => [label, keys] as const)];
  return (
    <Dialog title="Keys">
      <dl className="keys">
        {rows.map(([label, keys]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
      <p className="muted">This is a tool for concept work. It is not an approved loading instrument.</p>
    </Dialog>
  );
}
