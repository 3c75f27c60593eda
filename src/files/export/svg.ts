import { round } from '../../base/numbers.ts';
import type { Design } from '../../design/schema.ts';
import { markup, type Markup } from '../markup.ts';
import { CAP_HEIGHT } from './drawing/lettering.ts';
import {
  INK,
  isClosed,
  LAYERS,
  PAPER,
  PENS,
  sizeOf,
  TEXT_LAYER,
  type Corners,
  type Drawing,
  type Label,
  type Pen,
  type Point,
} from './drawing/model.ts';
import { arrangementOf, SHEET } from './drawing/sheet.ts';

/** The lettering is fitted with Arial's widths, which Helvetica and Liberation Sans share. */
const FONTS = "Arial, Helvetica, 'Liberation Sans', sans-serif";

/** A group for the tints, for each layer and for the text. `corner` is the upper left of the picture. */
function groupsOf({ tints, lines, labels }: Drawing, corner: Point, hasIds: boolean): Markup {
  const place = ([x, y]: Point): Point => [round(x - corner[0]), round(corner[1] - y)];
  const through = (points: Point[]) => `M${points.map((point) => place(point).join(' ')).join('L')}`;
  const pathOf = (points: Point[]) => (isClosed(points) ? `${through(points.slice(0, -1))}Z` : through(points));
  const group = (id: string, style: Markup, content: Markup[]) =>
    markup`<g ${hasIds && markup`id="${id}" `}${style}>\n${content}</g>\n`;

  const layers = LAYERS.map((layer) => {
    const { colour, width, dashes }: Pen = PENS[layer];
    return group(
      layer,
      markup`fill="none" stroke="${colour}" stroke-width="${width}" stroke-linejoin="round"${dashes && markup` stroke-dasharray="${dashes.join(' ')}"`}`,
      lines.filter((line) => line.layer === layer).map(({ points }) => markup`<path d="${pathOf(points)}"/>\n`),
    );
  });
  const lettered = ({ at, text, size, anchor, isUpright, isBold }: Label) => {
    const [x, y] = place(at);
    const turn = isUpright && markup` transform="rotate(-90 ${x} ${y})"`;
    return markup`<text x="${x}" y="${y}" dy="${round((CAP_HEIGHT * size) / 2)}" font-size="${round(size)}" text-anchor="${anchor ?? 'middle'}"${isBold && markup` font-weight="700"`}${turn}>${text}</text>\n`;
  };
  const washes = tints.map(({ loops, colour }) => markup`<path fill="${colour}" d="${loops.map(pathOf).join('')}"/>\n`);
  return markup`${group('TINTS', markup`stroke="none"`, washes)}${layers}${group(
    TEXT_LAYER,
    markup`fill="${INK}" font-family="${FONTS}" text-rendering="geometricPrecision"`,
    labels.map(lettered),
  )}`;
}

/** The part of a drawing between two corners, for a page. */
export function drawingSvg(drawing: Drawing, name: string, corners: Corners): Markup {
  const [[left], [, top]] = corners;
  const [width, height] = sizeOf(corners);
  return markup`<svg class="drawing" role="img" aria-label="${name}" viewBox="0 0 ${round(width)} ${round(height)}">${groupsOf(drawing, [left, top], false)}</svg>`;
}

/** The general arrangement on A3. One unit is a millimetre of paper. */
export function arrangementSvg(design: Design): string {
  const sheet = arrangementOf(design);
  const { width, height } = SHEET;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}">
<title>${sheet.title}</title>
<rect width="${width}" height="${height}" fill="${PAPER}"/>
${groupsOf(sheet, [0, height], true)}</svg>
`.source;
}
