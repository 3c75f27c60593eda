import type { Design } from '../design/schema.ts';
import { designText } from './design-file.ts';

/** The built viewer: the whole app in one page, beside index.html. */
export const VIEWER_FILE = 'viewer.html';
export const EMBEDDED_ID = 'embedded-design';

/** The viewer's page with a design in it, in place of any that it held. */
export function singleFile(viewer: string, design: Design): string {
  const opening = `<script type="application/json" id="${EMBEDDED_ID}">`;
  // It comes last, after the code, which names it too.
  const start = viewer.lastIndexOf(opening) + opening.length;
  if (start < opening.length) throw new Error(`${VIEWER_FILE} is missing here, or is not the viewer`);
  // With no "<" in it, no text can end the element.
  const json = designText(design).replaceAll('<', '\\u003c');
  return viewer.slice(0, start) + json + viewer.slice(viewer.indexOf('</script>', start));
}
