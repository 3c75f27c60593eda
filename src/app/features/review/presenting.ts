import { clamp } from '../../../base/numbers.ts';
import { tourOf } from '../../../design/tour.ts';
import { useSaving } from '../../editor/autosave.ts';
import { dispatch, editor, showCase, useEditor } from '../../editor/editor.ts';
import { recall, remember } from '../../editor/tab-memory.ts';
import { setView, view } from '../../shell/view.ts';
import { HAS_WEBGL } from '../../webgl.ts';
import { showStep } from './tour.ts';

export function goToStep(wanted: number): void {
  const steps = tourOf(editor().design);
  const presented = clamp(wanted, 0, steps.length - 1);
  if (presented === view().presented || editor().gesture) return;
  setView({ presented });
  showStep(steps[presented]);
}

export const stopPresenting = (): void => void dispatch({ type: 'stop-presenting' });

/** Returns what puts the view and the case on show back as they are. */
function rememberView(): () => void {
  const { camera, style, seeThrough, labels, allLabels, section, exaggeration, asFloating } = view();
  const look = { camera, style, seeThrough, labels, allLabels, section, exaggeration, asFloating };
  const { caseId, opening } = editor();
  return () => {
    if (caseId !== undefined && editor().opening === opening) showCase(caseId);
    setView({
      ...look,
      field: undefined,
      presented: undefined,
      isShared: undefined,
      measuring: undefined,
      aim: undefined,
      framing: view().framing + 1,
    });
  };
}

/** `isShared` is for a design that was sent to the reader, who has not asked for the full screen or for the editor. */
export function present(from = 0, { isShared = false } = {}): void {
  if (editor().mode === 'presenting') return;
  const restoreView = rememberView();
  dispatch({ type: 'present' });
  setView({ isShared, reviewPage: 'tour' });

  // On the whole screen the browser keeps Esc to itself.
  const stopUnlessFull = () => document.fullscreenElement ?? stopPresenting();
  if (!isShared) document.addEventListener('fullscreenchange', stopUnlessFull);
  // Opening another design ends the mode too.
  const unsubscribe = useEditor.subscribe(({ mode }) => {
    if (mode === 'presenting') return;
    unsubscribe();
    document.removeEventListener('fullscreenchange', stopUnlessFull);
    restoreView();
    remember({ presentedId: undefined });
    if (document.fullscreenElement) void document.exitFullscreen();
  });
  if (!isShared && navigator.userActivation?.isActive) fillScreen();
  goToStep(from);
}

/** A link or a viewer opens on its tour. */
export function presentShared(): void {
  if (!HAS_WEBGL) return;
  present(0, { isShared: true });
  remember({ presentedId: useSaving.getState().id });
}

/** A phone reloads a tab that was left for a while, which must not drop its reader into the editor. */
export function wasPresentingShared(): boolean {
  const { presentedId } = recall();
  return presentedId !== undefined && presentedId === useSaving.getState().id;
}

/** Where that is refused, as on a phone or in a frame, the window will do. */
export function fillScreen(): void {
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
}

/** Clickers send the arrows, or Page Up and Page Down. */
const STEP_KEYS: Partial<Record<string, number>> = {
  ...Object.fromEntries(['ArrowRight', 'ArrowDown', 'PageDown', ' ', 'Enter'].map((key) => [key, 1])),
  ...Object.fromEntries(['ArrowLeft', 'ArrowUp', 'PageUp', 'Backspace'].map((key) => [key, -1])),
  Home: -Infinity,
  End: Infinity,
};

/** Returns whether the key is one of the tour's. */
export function stepByKey(chord: string): boolean {
  const stride = STEP_KEYS[chord];
  if (stride) goToStep((view().presented ?? 0) + stride);
  return stride !== undefined;
}
