import { designText } from '../../files/design-file.ts';
import { editor, shownFile } from '../editor/editor.ts';
import { announce, announceError } from '../editor/notices.ts';

const LONGEST_STEM = 80;

/** The browser gives no sign of when it has read the file's bytes. */
const RELEASE_AFTER_MILLISECONDS = 60_000;

export function download(name: string, extension: string, content: BlobPart): void {
  const stem = name
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, LONGEST_STEM);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.download = `${stem || 'design'}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MILLISECONDS);
}

export const downloadText = (name: string, text: string): void => download(name, 'fpso.json', text);

/** Saves the design on show, and says so if that is not the user's own. */
export function saveAsFile(): void {
  const design = shownFile(editor());
  try {
    downloadText(design.name, designText(design));
  } catch (error) {
    return announceError('file', 'The file could not be written', error);
  }
  if (editor().trial)
    announce({ topic: 'file', tone: 'info', title: 'The file holds the design on trial', brief: true });
}
