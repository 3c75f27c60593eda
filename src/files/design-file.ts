import { refuse } from '../design/design-error.ts';
import type { Design } from '../design/schema.ts';
import { toDesign, wellFormed } from '../design/validate.ts';
import { formatJson, parseJson } from './json.ts';
import { checkFileSize, decodeAs, decodeUnicode } from './text.ts';
import { westernWeight, wordShare } from './word-shares.ts';

/** With a smaller share of Western words, the text is in another code page. */
const LEAST_WESTERN = 0.5;

/** Other code pages are too alike to guess, and a wrong guess would garble the names for good at the next save. */
function decodeDesign(bytes: Uint8Array): string {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return unicode;
  const text = decodeAs('windows-1252', bytes);
  // What does not begin as JSON is better refused for that.
  if (/^\s*\{/.test(text) && wordShare(text, westernWeight) < LEAST_WESTERN)
    refuse('', 'the text is neither Unicode nor Western European; save the file as UTF-8');
  return text;
}

/**
 * Checks a design given as JSON text, as the bytes of a file, or as a value already parsed.
 * @throws DesignError, which lists each path and cause.
 */
export function parseDesign(json: unknown): Design {
  const input = json instanceof Uint8Array ? decodeDesign(json) : json;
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
