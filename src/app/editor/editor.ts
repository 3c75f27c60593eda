import { create } from 'zustand';
import type { Design } from '../../design/schema.ts';
import { DEFAULT_TEMPLATE, fromTemplate } from '../../design/templates.ts';
import type { Selection } from '../shell/ids.ts';
import { announceMessage } from './messages.ts';
import { dismiss } from './notices.ts';
import { reduce, type Action } from './reducer.ts';
import {
  freshState,
  NOTHING_SELECTED,
  selectedIds,
  type Edit,
  type EditorState,
  type Message,
  type Proposal,
} from './state.ts';

export { activeCase, freshState, ownDesign, ownFile, selectedIds, settledDesign, shownFile } from './state.ts';
export type { Edit, EditorState, Selection };

export const useEditor = create<EditorState>(() => freshState(fromTemplate(DEFAULT_TEMPLATE)));
export const editor = useEditor.getState;

/** The one way to change the editor. The user is shown the message that it returns. */
export function dispatch(action: Action): Message | undefined {
  const before = editor();
  const { state, message } = reduce(before, action);
  // That notice offers Undo, which would undo something else.
  if (state.past !== before.past || state.mode !== before.mode) dismiss('trial');
  if (message) announceMessage(message, state.mode, undo);
  useEditor.setState(state, true);
  return message;
}

/** Returns whether the change was made. If it was, an earlier refusal is cleared away. */
function attempt(action: Action): boolean {
  const type = dispatch(action)?.type;
  const isMade = type === undefined || type === 'edits-superseded';
  if (isMade) dismiss('edit');
  return isMade;
}

export const commitGesture = (): void => void dispatch({ type: 'commit' });
export const cancelGesture = (): void => void dispatch({ type: 'cancel' });
export const undo = (): void => void dispatch({ type: 'undo' });
export const redo = (): void => void dispatch({ type: 'redo' });

/** One edit as one undo step. An edit that is refused is explained, and changes nothing. */
export function edit(change: Edit): boolean {
  commitGesture();
  return attempt({ type: 'edit', change });
}

/** A gesture that a control drives until it lets go. If Esc cancels it on the way, further moves are ignored. */
export function controlGesture({ trusted = false } = {}) {
  let begun = false;
  return {
    move(change: Edit): void {
      if (begun && !editor().gesture) return;
      if (!begun) commitGesture();
      if (attempt({ type: 'preview', change, trusted })) begun = true;
    },
    end(): void {
      if (begun) commitGesture();
      begun = false;
    },
  };
}

/** Shows a design in place of the user's own, until it is accepted or discarded. `change` is given the one on show. */
export const tryOut = (proposal: Proposal, change: Edit): boolean => attempt({ type: 'propose', proposal, change });
export const acceptTrial = (): void => void dispatch({ type: 'accept' });
export const discardTrial = (): void => void dispatch({ type: 'discard' });

/** Throws DesignError, and changes nothing, if the design cannot be worked out. */
export const loadDesign = (design: Design): void => void dispatch({ type: 'open', design });

export const showCase = (caseId: string): void => void dispatch({ type: 'show-case', caseId });
export const select = (selection: Selection): void => void dispatch({ type: 'select', selection });
export const selectItems = (ids: string[]): void => select(ids.length > 0 ? { type: 'items', ids } : NOTHING_SELECTED);

export function toggleItems(toggled: string[]): void {
  const ids = selectedIds(editor());
  const others = new Set(toggled);
  selectItems(ids.includes(toggled[0]) ? ids.filter((id) => !others.has(id)) : [...new Set([...ids, ...toggled])]);
}
