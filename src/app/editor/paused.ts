import { create } from 'zustand';
import { editor, useEditor, type EditorState } from './editor.ts';

/** In milliseconds. A pointer that has kept still for this long has paused. */
const PAUSE = 150;

/**
 * The editor's state for the panels beside the ship. In the middle of a gesture it waits for a pause, and otherwise
 * follows at once. The ship and the load cases follow every move, so they read the editor itself.
 */
export const usePausedEditor = create<EditorState>(() => editor());

/** Whether that state is behind the editor's. A panel that reads it must then mark its figures. */
export const useIsBehind = create(() => false);

let waiting: ReturnType<typeof setTimeout> | undefined;

function catchUp(): void {
  usePausedEditor.setState(editor(), true);
  useIsBehind.setState(false);
}

useEditor.subscribe((state, before) => {
  clearTimeout(waiting);
  const isMidGesture = state.gesture && before.gesture && state.selection === before.selection;
  if (!isMidGesture) return catchUp();
  waiting = setTimeout(catchUp, PAUSE);
  useIsBehind.setState(true);
});
