import { version } from '../../../../package.json';
import { figure, fromShown, toShown, unitLabel } from '../../../base/units.ts';
import type { Design } from '../../../design/schema.ts';
import { designHash, shortHash } from '../../design-hash.ts';
import { BOLD_WIDENING, LINE_PITCH, oneLine, shortened, TEXT, textWidth, wrapped } from './lettering.ts';
import { INK, joined, rectangle, type Drawing, type Label } from './model.ts';
import { COLUMN_WIDTH, PADDING, rule } from './tables.ts';

/** In millimetres down from the top of the block: where each band ends. */
const BANDS = { scaleBar: 9, name: 20, title: 27, status: 32.5, cells: 41 };
export const TITLE_BLOCK_HEIGHT = BANDS.cells;
const NAME_SIZE = { large: 5, small: 3.2 };
const BAR = { left: 5, longest: 76, top: -2.2, bottom: -3.6, figures: -6, parts: 5 };

/** Five parts, of a round length in the reader's unit. */
function scaleBar(perMetre: number): Partial<Drawing> {
  const longestPart = toShown(BAR.longest / BAR.parts / perMetre, 'm');
  const power = 10 ** Math.floor(Math.log10(longestPart));
  const step = power * ([5, 2].find((factor) => factor * power <= longestPart) ?? 1);
  const xOf = (part: number) => BAR.left + part * fromShown(step, 'm') * perMetre;
  const parts = Array.from({ length: BAR.parts }, (_, k) =>
    rectangle([
      [xOf(k), BAR.bottom],
      [xOf(k + 1), BAR.top],
    ]),
  );
  const decimals = Math.max(0, -Math.round(Math.log10(power)));
  const figures = Array.from({ length: BAR.parts + 1 }, (_, k): Label => ({
    at: [xOf(k), BAR.figures],
    text: figure(k * step, decimals),
    size: TEXT.small,
  }));
  const unit: Label = {
    at: [xOf(BAR.parts) + PADDING, (BAR.top + BAR.bottom) / 2],
    text: unitLabel('m'),
    size: TEXT.usual,
    anchor: 'start',
  };
  return {
    tints: [{ loops: parts.filter((_, k) => k % 2 === 0), colour: INK }],
    lines: parts.map((points) => ({ layer: 'TABLES', points })),
    labels: [...figures, unit],
  };
}

/** Large on one line if it fits, or else smaller on two. */
function nameLabels(design: Design, y: number): Label[] {
  const name = oneLine(design.name) || 'Untitled';
  const room = (COLUMN_WIDTH - 2 * PADDING) / BOLD_WIDENING;
  const size = textWidth(name, NAME_SIZE.large) <= room ? NAME_SIZE.large : NAME_SIZE.small;
  const [first, ...rest] = wrapped(name, room, size);
  const lines = rest.length > 0 ? [first, rest.join(' ')] : [first];
  return lines.map((line, k) => ({
    at: [COLUMN_WIDTH / 2, y + LINE_PITCH * size * ((lines.length - 1) / 2 - k)],
    text: shortened(line, room, size),
    size,
    isBold: true,
  }));
}

function cells(design: Design, scale: number): Partial<Drawing>[] {
  const entries = [
    { width: 22, name: 'Scale at A3', value: `1:${scale}` },
    { width: 14, name: 'Units', value: `${unitLabel('m')}, ${unitLabel('t')}` },
    { width: 26, name: 'Design hash', value: shortHash(designHash(design)) },
    { width: 36, name: 'Drawn by', value: `FPSO Configurator ${version}` },
  ];
  let right = 0;
  return entries.map(({ width, name, value }) => {
    const left = right;
    right += width;
    return {
      lines:
        left > 0
          ? [
              {
                layer: 'TABLES',
                points: [
                  [left, -BANDS.status],
                  [left, -BANDS.cells],
                ],
              },
            ]
          : [],
      labels: [
        { at: [left + PADDING, -BANDS.status - 2.2], text: name, size: TEXT.small, anchor: 'start' },
        { at: [left + PADDING, -BANDS.cells + 2.7], text: value, size: TEXT.usual, anchor: 'start' },
      ],
    };
  });
}

/** It has no date, so that one design always gives the same bytes. The hash tells one revision from another. */
export function titleBlock(design: Design, scale: number): Drawing {
  const centred = (text: string, size: number, top: number, bottom: number): Label => ({
    at: [COLUMN_WIDTH / 2, -(top + bottom) / 2],
    text,
    size,
    isBold: true,
  });
  return joined([
    scaleBar(1000 / scale),
    {
      lines: [0, BANDS.scaleBar, BANDS.name, BANDS.title, BANDS.status].map((down) => rule(-down)),
      labels: [
        ...nameLabels(design, -(BANDS.scaleBar + BANDS.name) / 2),
        centred('GENERAL ARRANGEMENT', TEXT.title, BANDS.name, BANDS.title),
        centred('CONCEPT, NOT FOR CONSTRUCTION', TEXT.usual, BANDS.title, BANDS.status),
      ],
    },
    ...cells(design, scale),
  ]);
}
