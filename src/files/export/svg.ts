import { hullGeometry } from '../../design/hull.ts';
import type { Design } from '../../design/schema.ts';
import { figure, metres } from '../../design/units.ts';
import { round } from '../../geometry/vector.ts';
import { arrangementOf, LAYERS, type Layer, type Point } from './arrangement.ts';

/** An A3 sheet, in millimetres. */
const [WIDTH, HEIGHT, MARGIN, FOOT] = [420, 297, 10, 20];
const SCALES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5];

const STYLES: Record<Layer, string> = {
  HULL: 'stroke="#1b2733" stroke-width="0.4" stroke-linecap="round" fill="none"',
  TANKS: 'stroke="#5a6876" stroke-width="0.15" fill="none"',
  MODULES: 'stroke="#1b2733" stroke-width="0.18" fill="none"',
  WATERLINE: 'stroke="#0f66c7" stroke-width="0.25" fill="none"',
  CENTRELINE: 'stroke="#5a6876" stroke-width="0.13" stroke-dasharray="5 1 1 1" fill="none"',
  TEXT: 'fill="#1b2733"',
};

export const escapeXml = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ').replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Halfway to white, so that text reads on it and what lies behind is hidden. */
const paler = (colour: string) =>
  colour.replace(/[\da-f]{2}/gi, (part) => Math.round(150 + (105 / 255) * parseInt(part, 16)).toString(16));

/** The general arrangement on A3, at the largest usual scale that fits. */
export function arrangementSvg(design: Design): string {
  const { outlines, labels, min, max } = arrangementOf(design);
  const least =
    1000 * Math.max((max[0] - min[0]) / (WIDTH - 2 * MARGIN), (max[1] - min[1]) / (HEIGHT - 2 * MARGIN - FOOT));
  const decade = 10 ** Math.floor(Math.log10(least));
  const scale = decade * (SCALES.find((step) => step * decade >= least) ?? 10);
  const perMetre = 1000 / scale;
  const onSheet = ([x, y]: Point) => [
    round(WIDTH / 2 + perMetre * (x - (min[0] + max[0]) / 2)),
    round((HEIGHT - FOOT) / 2 - perMetre * (y - (min[1] + max[1]) / 2)),
  ];
  const words = (text: string, x: number, y: number, size: number, more = '') =>
    `<text x="${x}" y="${y}" font-size="${round(size)}" ${more}>${escapeXml(text)}</text>`;

  const contentOf = (layer: Layer) =>
    layer === 'TEXT'
      ? labels.map(({ at, text, height, isUpright, startsAt }) => {
          const [x, y] = onSheet(at);
          return words(
            text,
            x,
            y,
            height * perMetre,
            `dy="0.35em"${startsAt ? ' font-weight="600"' : ' text-anchor="middle"'}${isUpright ? ` transform="rotate(-90 ${x} ${y})"` : ''}`,
          );
        })
      : outlines
          .filter((outline) => outline.layer === layer)
          .map(
            ({ points, isClosed, fill }) =>
              `<path d="M${points.map((point) => onSheet(point).join(' ')).join('L')}${isClosed ? 'Z' : ''}"${fill ? ` fill="${paler(fill)}"` : ''}/>`,
          );
  const { length, breadth, depth } = hullGeometry(design.hull);
  const [foot, bar] = [HEIGHT - MARGIN - FOOT, decade / 20];
  const order = [...LAYERS.filter((layer) => layer !== 'HULL' && layer !== 'TEXT'), 'HULL', 'TEXT'] as const;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}mm" height="${HEIGHT}mm" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="Inter, Helvetica, Arial, sans-serif">`,
    `<title>${escapeXml(design.name)}: general arrangement</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="white"/>`,
    ...order.flatMap((layer) => [`<g id="${layer}" ${STYLES[layer]}>`, ...contentOf(layer), '</g>']),
    `<path d="M${MARGIN} ${MARGIN}H${WIDTH - MARGIN}V${HEIGHT - MARGIN}H${MARGIN}ZM${MARGIN} ${foot}H${WIDTH - MARGIN}M350 ${foot + 7}v2h${round(bar * perMetre)}v-2" ${STYLES.HULL}/>`,
    `<g ${STYLES.TEXT}>`,
    words(design.name.slice(0, 90), MARGIN + 5, foot + 9, 6, 'font-weight="600"'),
    words(
      `General arrangement · L ${metres(length, 1)} · B ${metres(breadth, 1)} · D ${metres(depth, 1)}`,
      MARGIN + 5,
      foot + 15.5,
      3.5,
    ),
    words(`${round(bar, 6)} m · 1:${figure(scale, scale < 100 && scale % 1 ? 2 : 0)} on A3`, 350, foot + 15.5, 3.5),
    '</g></svg>\n',
  ].join('\n');
}
