import { designText } from '../../files/design-file.ts';
import { editor, settledDesign } from './editor.ts';

export function downloadText(name: string, text: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  link.download = `${
    name
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 80) || 'design'
  }.fpso.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function saveAsFile(): void {
  const design = settledDesign(editor());
  downloadText(design.name, designText(design));
}
