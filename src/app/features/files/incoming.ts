import { ALL_HULL_EXTENSIONS } from '../../../files/hulls/extensions.ts';
import { looksLikeDesign } from '../../../files/text.ts';
import { useSaving } from '../../editor/autosave.ts';
import { commitGesture, editor } from '../../editor/editor.ts';
import { designInFile, openFile } from '../../editor/opening.ts';
import { pickFile } from '../../shell/file-picker.ts';
import { setView, view } from '../../shell/view.ts';

/** Whether the file brings comments on the open design, and the user has been asked what to do with them. */
async function offersMerge(file: File): Promise<boolean> {
  if (editor().mode === 'presenting' || useSaving.getState().status === 'template') return false;
  const design = await designInFile(file);
  if (!design.comments) return false;
  return (await import('../review/comments/returned.ts')).offerMerge(file.name, design);
}

async function takeDesign(file: File): Promise<void> {
  // Opening the file says what is wrong with it.
  if (!(await offersMerge(file).catch(() => false))) await openFile(file);
}

/** A design opens beside the work. Anything else is shown first, to be corrected and accepted. */
async function takeFile(file: File): Promise<void> {
  // A dropped folder has no bytes to read.
  const start = await file
    .slice(0, 200)
    .arrayBuffer()
    .catch(() => undefined);
  if (!start || looksLikeDesign(file.name, new Uint8Array(start))) return takeDesign(file);
  commitGesture();
  setView({ dialog: 'import', incoming: file });
}

const OFFERED = ['json', 'csv', 'tsv', 'txt', 'dat', 'xlsx', ...ALL_HULL_EXTENSIONS]
  .map((extension) => `.${extension}`)
  .join();

export const chooseFile = (): void => pickFile(OFFERED, takeFile);

/** Files dropped anywhere, and cells pasted outside a field. */
export function listenForFiles(): void {
  // Left to itself, the browser would leave the page for a dropped file.
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files.item(0);
    if (!file) return;
    event.preventDefault();
    void takeFile(file);
  });
  addEventListener('paste', ({ target, clipboardData }) => {
    const text = clipboardData?.getData('text/plain') ?? '';
    const isTyping = target instanceof Element && target.closest('input, textarea');
    if (!isTyping && !view().dialog && /[\t,;].*[\r\n]+./.test(text.slice(0, 10_000)))
      void takeFile(new File([text], 'Pasted cells'));
  });
}
