// The report is broken into pages here and not by the browser, since Firefox cannot number pages that it breaks itself.
// Heights are in millimetres. They are reckoned from report.css and the font's widths, and err on the tall side.
import { sum } from '../../base/numbers.ts';
import { textWidth, wrapped } from '../../files/export/drawing/lettering.ts';
import { Markup, markup, type Content } from '../../files/markup.ts';

/** The text of an A4 page. Its height is 267 mm, of which a little is kept in hand. */
export const PAGE_WIDTH = 180;
export const PAGE_HEIGHT = 262;

export const fromPoints = (points: number): number => (points * 25.4) / 72;

interface Measures {
  heightAt(width: number): number;
  /** As much as fits in a height, and the rest. Undefined if it is better moved whole to the next page. */
  splitAt?(room: number): [Block, Block] | undefined;
  /** A heading is never the last thing on a page. */
  isHeading?: boolean;
}

/** A part of a page that knows its height. */
export class Block extends Markup {
  constructor(
    { source }: Markup,
    readonly measures: Measures,
  ) {
    super(source);
  }
}

/** The lines that a text takes. A word that is too long for one is broken anywhere. */
export function lineCount(text: string, width: number, points: number): number {
  const size = fromPoints(points);
  const lines = text.split('\n').flatMap((line) => wrapped(line, width, size));
  return sum(lines, (line) => Math.max(1, Math.ceil(textWidth(line, size) / width)));
}

/** For markup that is no block: a caption, or a line or two of text. */
const PLAIN_MARKUP = 9;

function partsOf(content: Content): Markup[] {
  if (content instanceof Markup) return [content];
  if (typeof content === 'object') return content.flatMap(partsOf);
  return content ? [markup`${content}`] : [];
}

function heightOfPart(part: Markup, width: number): number {
  if (part instanceof Block) return part.measures.heightAt(width);
  const picture = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(part.source);
  return PLAIN_MARKUP + (picture ? (width * Number(picture[2])) / Number(picture[1]) : 0);
}

export const heightOf = (content: Content, width = PAGE_WIDTH): number =>
  sum(partsOf(content), (part) => heightOfPart(part, width));

const isHeading = (part?: Markup) => part instanceof Block && part.measures.isHeading === true;

/** The contents of each page. The first opens with `head`, and every other with `continuedHead`. */
export function paginated(head: Content, continuedHead: Content, contents: Content): Content[] {
  const pages: Markup[][] = [[]];
  const waiting = partsOf(contents).reverse();
  let room = PAGE_HEIGHT - heightOf(head);
  for (let part = waiting.pop(); part; part = waiting.pop()) {
    const page = pages[pages.length - 1];
    const height = heightOf(part);
    const halves = height > room && part instanceof Block ? part.measures.splitAt?.(room) : undefined;
    if (!halves && (height <= room || page.every(isHeading))) {
      page.push(part);
      room -= height;
      continue;
    }
    if (halves) page.push(halves[0]);
    waiting.push(halves?.[1] ?? part);
    if (isHeading(page.at(-1))) waiting.push(...page.splice(-1));
    pages.push([]);
    room = PAGE_HEIGHT - heightOf(continuedHead);
  }
  return pages.map((parts, k) => [k === 0 ? head : continuedHead, parts]);
}
