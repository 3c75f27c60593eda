import { create } from 'zustand';
import { editor, useEditor, type EditorState } from './editor.ts';

/** In milliseconds. Nobody reads a list or a form faster than this. */
const PACE = 200;

/**
 * The editor's state for the panels beside the ship. In the middle of a gesture it follows a few times a second, and
 * otherwise at once. The ship and the load cases follow every move, so they read the editor itself.
 */
export const usePacedEditor = create<EditorState>(() => editor());

let waiting: ReturnType<typeof setTimeout> | undefined;

function catchUp(): void {
  clearTimeout(waiting);
  waiting = undefined;
  usePacedEditor.setState(editor(), true);
}

useEditor.subscribe((state, before) => {
  const isMidGesture = state.gesture && before.gesture && state.selection === before.selection;
  if (isMidGesture) waiting ??= setTimeout(catchUp, PACE);
  else catchUp();
});
