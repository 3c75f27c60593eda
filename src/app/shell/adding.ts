import { listWords } from '../../base/lists.ts';
import { sizeIn, figure } from '../../base/units.ts';
import { nameOf } from '../../design/name.ts';
import type { Design } from '../../design/schema.ts';
import { checkedEdit } from '../../design/validate.ts';
import { settleNewItems, squeezedIn } from '../../layout/new-items.ts';
import { RULE_WORDS } from '../../report/layout/words.ts';
import { commitGesture, edit, editor, selectItems } from '../editor/editor.ts';
import { announce, announceError } from '../editor/notices.ts';
import { mendLayout } from './feature.ts';

/** Appends items to a design, and may have something to say about them. */
type Addition = (design: Design) => { design: Design; notes?: string[] };

const MOST_NOTES = 3;

/** Works on the design on show, and explains an addition that is refused. */
function tryAddition(addition: Addition) {
  commitGesture();
  const before = editor().design;
  try {
    const { design, notes = [] } = addition(before);
    const items = checkedEdit(design).items.slice(before.items.length);
    if (items.length === 0) return undefined;
    const name = items.length === 1 ? nameOf(items[0]) : `the ${figure(items.length)} items`;
    return { design, notes, name, ids: items.map(({ id }) => id) };
  } catch (cause) {
    announceError('edit', 'Nothing was added', cause);
    return undefined;
  }
}

function accept(design: Design, ids: string[], title: string, notes: string[]): boolean {
  if (!edit(() => design)) return false;
  selectItems(ids);
  const more = notes.length > MOST_NOTES ? [`There are ${figure(notes.length - MOST_NOTES)} more such notes.`] : [];
  const detail = [...notes.slice(0, MOST_NOTES), ...more].join(' ');
  if (detail) announce({ topic: 'edit', tone: 'info', title, detail });
  return true;
}

/** Pushes a row along if that is enough. Otherwise the items go in where they clash, and Mend proposes the moves. */
function makeRoom(addition: Addition): void {
  const added = tryAddition(addition);
  if (!added) return;
  const { design, ids, name, notes } = added;
  const squeezed = ids.length === 1 ? squeezedIn(design, ids[0]) : undefined;
  if (squeezed) accept(squeezed, ids, `Added ${name}`, ['Its row was pushed along to make room.', ...notes]);
  else if (accept(design, ids, `Added ${name}`, notes)) mendLayout();
}

/** Adds items in free deck as one undo step, and selects them. If there is no room, it says so and adds nothing. */
export function addItems(addition: Addition): void {
  const added = tryAddition(addition);
  if (!added) return;
  const { ids, name, notes } = added;
  const settled = settleNewItems(added.design, ids);
  if ('lacking' in settled) {
    const { length, width } = settled.lacking;
    return announce({
      topic: 'edit',
      tone: 'info',
      title: `There is no free deck for ${name}`,
      detail: `A clear patch of ${sizeIn([length, width], 1)} is needed. Nothing was added.`,
      action: { label: 'Make room', run: () => makeRoom(addition) },
    });
  }
  const rules = listWords(settled.breaks.map((rule) => RULE_WORDS[rule].label));
  const broken = rules ? [`No free place keeps every layout rule. Here it breaks: ${rules}.`] : [];
  accept(settled.design, ids, `Added ${name}`, [...broken, ...notes]);
}
