import { stated } from '../../../base/units.ts';
import { GRID } from '../../../design/snap.ts';
import { useState } from 'react';
import { CONCEPT_ONLY } from '../../../report/words.ts';
import { LONG_NUDGE, commandsWithKeys, keyWords } from '../../shell/commands.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Tabs } from '../../widgets/Tabs.tsx';
import { GLOSSARY } from './glossary.ts';

const gestures = () =>
  [
    [`Move the selection ${stated(GRID, 'm')}; with Shift, ${stated(LONG_NUDGE, 'm')}`, ['←', '→', '↑', '↓']],
    ['Raise or lower it', ['Page Up', 'Page Down']],
    ['Add to the selection', ['Shift+click', 'Shift+drag']],
    ['Swap, or insert into a row', ['Drop on a module']],
    ['Drag with snapping reversed, and no swap', ['Alt+drag']],
    ['Actions on an item', ['Right click']],
    ['Turn the view', ['Drag the sea']],
    ['Pan and zoom', ['Right drag', 'Wheel', 'Two fingers']],
    ['Presenting: back and on', ['←', '→', 'Space']],
    ['Presenting: move the selection', ['Shift+arrow']],
  ] as const;

function Keys() {
  const rows = [...gestures(), ...commandsWithKeys().map(({ label, keys }) => [label, keys] as const)];
  return (
    <dl className="keys">
      {rows.map(([label, keys]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            {keys.map((key) => (
              <kbd key={key}>{keyWords(key)}</kbd>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

const Terms = () => (
  <dl className="terms" tabIndex={0} aria-label="Terms">
    {GLOSSARY.map(([term, , meaning]) => (
      <div key={term}>
        <dt>{term}</dt>
        <dd>{meaning}</dd>
      </div>
    ))}
  </dl>
);

export default function HelpDialog() {
  const [page, setPage] = useState<'keys' | 'terms'>('keys');
  return (
    <Dialog title="Help">
      <Tabs label="Help pages" tabs={{ keys: 'Keys', terms: 'Terms' }} current={page} choose={setPage} />
      {page === 'keys' ? <Keys /> : <Terms />}
      <p className="muted">{CONCEPT_ONLY}</p>
    </Dialog>
  );
}
