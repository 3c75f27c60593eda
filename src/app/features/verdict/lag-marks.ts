import { editor, useEditor } from '../../editor/editor.ts';
import { quickStudy, slowStudy, waveStudy } from './assessment.ts';

export const LIVE_STUDIES = { quick: quickStudy, slow: slowStudy, waves: waveStudy };
export type LiveStudyName = keyof typeof LIVE_STUDIES;
const NAMES = Object.keys(LIVE_STUDIES) as LiveStudyName[];

/**
 * Lists in an element's `data-lagging` the studies whose answers are of an earlier design. The style sheet marks their
 * parts in every row from there, so a move costs one write. Returns the function that stops it.
 */
export function markLagging(element: HTMLElement | null): () => void {
  let written: string | undefined;
  function update(): void {
    const { design } = editor();
    const lagging = NAMES.filter((name) => LIVE_STUDIES[name].use.getState().done?.design !== design).join(' ');
    if (lagging !== written) element?.setAttribute('data-lagging', (written = lagging));
  }
  update();
  const subscriptions = [useEditor.subscribe(update), ...NAMES.map((name) => LIVE_STUDIES[name].use.subscribe(update))];
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}
