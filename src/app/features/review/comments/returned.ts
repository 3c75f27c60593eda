import { changeCount } from '../../../../design/review/merge.ts';
import type { Design } from '../../../../design/schema.ts';
import { readReturned } from '../../../../files/returned-file.ts';
import { editor, ownFile } from '../../../editor/editor.ts';
import { announceError } from '../../../editor/notices.ts';
import { setView } from '../../../shell/view.ts';
import { useReviewing } from '../reviewing.ts';

function showMerge(name: string, design: Design): void {
  useReviewing.setState({ returned: { name, design } });
  setView({ dialog: 'merge' });
}

/** Shows what a returned design would add to the comments, before anything is changed. */
export async function previewMerge(name: string, read: () => Design | Promise<Design>): Promise<void> {
  try {
    const design = await read();
    readReturned(ownFile(editor()), design);
    showMerge(name, design);
  } catch (error) {
    announceError('file', `${name} could not be merged`, error);
  }
}

/** Offers a merge if a file that is being opened brings new comments on the open design. Returns whether it does. */
export function offerMerge(name: string, design: Design): boolean {
  const merged = readReturned(ownFile(editor()), design);
  const isOffered = !merged.doubt && changeCount(merged) > 0;
  if (isOffered) showMerge(name, design);
  return isOffered;
}
