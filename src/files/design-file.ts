import type { Design } from '../design/schema.ts';
import { toDesign, wellFormed } from '../design/validate.ts';
import { formatJson, parseJson } from './json.ts';
import { checkFileSize, decodeText } from './text.ts';

/**
 * Checks a design given as JSON text, as the bytes of a file, or as a value already parsed.
 * @throws DesignError, which lists each path and cause.
 */
export function parseDesign(json: unknown): Design {
  const input = json instanceof Uint8Array ? decodeText(json) : json;
  if (typeof input !== 'string') return toDesign(input);
  checkFileSize(input.length);
  return toDesign(parseJson(input.replace(/^\uFEFF+/, '')));
}

const sortedById = (byTank?: Record<string, number>) =>
  byTank && Object.fromEntries(Object.entries(byTank).sort(([a], [b]) => (a < b ? -1 : 1)));

/** The design's file. The same design always gives the same text, however its fields were ordered. */
export function designText(design: Design): string {
  const ordered = wellFormed(design);
  const revised = (ordered.revisions ?? []).map((revision) => revision.design);
  for (const loadCase of [ordered, ...revised].flatMap(({ loadCases }) => loadCases)) {
    if (loadCase.fills) loadCase.fills = sortedById(loadCase.fills);
    if (loadCase.flooded) loadCase.flooded = sortedById(loadCase.flooded);
  }
  return `${formatJson(ordered)}\n`;
}
