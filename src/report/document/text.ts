import { markup } from '../../files/markup.ts';
import { Block, fromPoints, lineCount, PAGE_WIDTH } from './pagination.ts';

/** Each style's size in points and its margins in millimetres, as report.css has them. */
const STYLES = {
  h1: { points: 22, margins: 1 },
  h2: { points: 14, margins: 5.1 },
  h3: { points: 9.5, margins: 4.5 },
  kicker: { points: 10, margins: 0 },
  verdict: { points: 10.5, margins: 4 },
  plain: { points: 8.5, margins: 1.2 },
  note: { points: 7.5, margins: 1 },
  hash: { points: 8.5, margins: 0 },
};
const LINE_HEIGHT = 1.35;
/** A paragraph is not broken to leave fewer lines than this at the foot of a page. */
const FEWEST_LINES = 3;

type Style = keyof typeof STYLES;
export type Look = Exclude<Style, 'h1' | 'h2' | 'h3'> | 'verdict failed' | 'plain failed';

function textHeight(text: string, style: Style, width: number): number {
  const { points, margins } = STYLES[style];
  return margins + lineCount(text, width, points) * LINE_HEIGHT * fromPoints(points);
}

export const heading = (text: string, level: 'h1' | 'h2' | 'h3' = 'h3'): Block =>
  new Block(markup`<${level}>${text}</${level}>\n`, {
    heightAt: (width) => textHeight(text, level, width),
    isHeading: true,
  });

/** `lead` is set in bold before the text. */
export function paragraph(text: string, look: Look, lead = ''): Block {
  const style = look.split(' ')[0] as Style;
  const heightAt = (width: number, part = text) => textHeight(lead ? `${lead} ${part}` : part, style, width);

  function splitAt(room: number): [Block, Block] | undefined {
    if (room < FEWEST_LINES * LINE_HEIGHT * fromPoints(STYLES[style].points)) return undefined;
    // The longest start that fits, by halving.
    let fits = 0;
    let overruns = text.length;
    while (overruns - fits > 1) {
      const middle = (fits + overruns) >> 1;
      if (heightAt(PAGE_WIDTH, text.slice(0, middle)) <= room) fits = middle;
      else overruns = middle;
    }
    const lastSpace = text.slice(0, fits).search(/\s\S*$/);
    const isInsidePair = /[\uDC00-\uDFFF]/.test(text[fits] ?? '');
    const cut = lastSpace > fits / 2 ? lastSpace + 1 : fits - Number(isInsidePair);
    return cut > 0 ? [paragraph(text.slice(0, cut), look, lead), paragraph(text.slice(cut), look)] : undefined;
  }

  return new Block(markup`<p class="${look}">${lead && markup`<b>${lead}</b> `}${text}</p>\n`, { heightAt, splitAt });
}

export const notes = (lines: readonly string[], look: Look = 'note'): Block[] =>
  lines.map((line) => paragraph(line, look));
