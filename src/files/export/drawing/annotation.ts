// Dimensions, the frame scale and titles. Lengths are millimetres of paper.
import { figureIn } from '../../../base/units.ts';
import type { Design } from '../../../design/schema.ts';
import { webFramesOf } from '../../../design/web-frames.ts';
import { CAP_HEIGHT, TEXT, textWidth } from './lettering.ts';
import { joined, type Drawing, type Label, type Line, type Point } from './model.ts';

const ARROW = { length: 2, halfWidth: 0.45 };
/** An extension line starts clear of what it measures, and runs past the dimension line. */
const EXTENSION = { gap: 0.8, overrun: 1 };
const TEXT_LIFT = 1.7;
const TEXT_MARGIN = 0.8;

interface Dimension {
  /** The two points that are measured between. */
  ends: [Point, Point];
  /** The y of the dimension line, or its x if it is upright. */
  offset: number;
  /** The first that fits is written. */
  texts: string[];
  isUpright?: boolean;
  size?: number;
}

export function dimension({ ends, offset, texts, isUpright = false, size = TEXT.usual }: Dimension): Partial<Drawing> {
  const at = (along: number, across: number): Point => (isUpright ? [across, along] : [along, across]);
  const [from, to] = ends.map((end) =>
    isUpright ? { along: end[1], across: end[0] } : { along: end[0], across: end[1] },
  );
  const length = to.along - from.along;
  const extension = ({ along, across }: typeof from) => {
    const outward = Math.sign(offset - across);
    return [at(along, across + outward * EXTENSION.gap), at(along, offset + outward * EXTENSION.overrun)];
  };
  const arrow = (tip: number, inward: number) => {
    const tail = tip + inward * ARROW.length;
    return [at(tail, offset - ARROW.halfWidth), at(tip, offset), at(tail, offset + ARROW.halfWidth)];
  };
  const arrows = length > 3 * ARROW.length ? [arrow(from.along, 1), arrow(to.along, -1)] : [];
  const runs = [[at(from.along, offset), at(to.along, offset)], extension(from), extension(to), ...arrows];
  const text = texts.find((each) => textWidth(each, size) + TEXT_MARGIN < length);
  const middle = at(from.along + length / 2, offset + (isUpright ? -TEXT_LIFT : TEXT_LIFT));
  return {
    lines: runs.map((points) => ({ layer: 'DIMENSIONS', points })),
    labels: text === undefined ? [] : [{ at: middle, text, size, isUpright }],
  };
}

/** A dimension between each pair of neighbouring stations, which are metres across the paper. */
export const dimensionChain = (stations: number[], perMetre: number, start: number, offset: number): Drawing =>
  joined(
    stations.slice(1).map((to, k) =>
      dimension({
        ends: [
          [perMetre * stations[k], start],
          [perMetre * to, start],
        ],
        offset,
        texts: [2, 1].map((decimals) => figureIn(to - stations[k], 'm', decimals)),
        size: TEXT.small,
      }),
    ),
  );

const TICK = { short: 0.9, long: 1.7 };
const FRAME_NUMBER_DROP = 3.3;
const LEAST_BETWEEN_NUMBERS = 12;
/** The room that the frame scale takes under its line. */
export const FRAME_SCALE_DEPTH = FRAME_NUMBER_DROP + TEXT.small / 2;

/** A tick for each web frame, numbered from the aft perpendicular. */
export function frameScale(design: Design, perMetre: number, y: number): Partial<Drawing> {
  const frames = webFramesOf(design).map((x) => x * perMetre);
  const length = design.hull.length * perMetre;
  const pitch = length / (frames.length - 1);
  const every = [1, 2, 5, 10, 20, 50].find((step) => step * pitch >= LEAST_BETWEEN_NUMBERS) ?? 100;
  const isNumbered = (frame: number) => frame % every === 0;
  const ticks = frames.map((x, frame): Point[] => [
    [x, y],
    [x, y - (isNumbered(frame) ? TICK.long : TICK.short)],
  ]);
  const rule: Point[] = [
    [0, y],
    [length, y],
  ];
  return {
    lines: [rule, ...ticks].map((points): Line => ({ layer: 'FRAMES', points })),
    labels: frames.flatMap((x, frame): Label[] =>
      isNumbered(frame)
        ? [{ at: [x, y - FRAME_NUMBER_DROP], text: frame === 0 ? 'Fr. 0' : String(frame), size: TEXT.small }]
        : [],
    ),
  };
}

const TITLE_GAP = 1;

/** A view's title, and after it how the ship is seen. Together they are centred on the point. */
export const viewTitle = (title: string, seen: string, [x, y]: Point): Partial<Drawing> => {
  const sameBaseline = y - (CAP_HEIGHT * (TEXT.title - TEXT.usual)) / 2;
  const join = x + (textWidth(title, TEXT.title) - textWidth(seen, TEXT.usual)) / 2;
  return {
    labels: [
      { at: [join - TITLE_GAP, y], text: title, size: TEXT.title, anchor: 'end', isBold: true },
      { at: [join + TITLE_GAP, sameBaseline], text: seen, size: TEXT.usual, anchor: 'start' },
    ],
  };
};
