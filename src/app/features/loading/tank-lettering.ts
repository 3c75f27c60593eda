import { mix } from '../../../base/numbers.ts';

type Point = readonly [x: number, y: number];

/** A tank's label in a plan, centred on x and y. */
export interface TankLettering {
  lines: string[];
  x: number;
  y: number;
  fontSize: number;
  /** It reads upward. */
  isTurned: boolean;
}

/** In pixels, largest first. */
const FONT_SIZES = [13, 12, 11, 10, 9, 8];
/** A label takes a shorter form sooner than a size under this. */
const COMFORTABLE_SIZE = 9;
/** In shares of the font's size: the height of capitals with a little air, and from one line to the next. */
const LETTER_HEIGHT = 1;
export const LINE_HEIGHT = 1.15;
/** In pixels: kept free at a label's two ends together. */
const END_ROOM = 4;
/** The places that are tried along a tank, in shares of its length from the stern. */
const PLACES = [0.5, 0.6, 0.4, 0.7, 0.3];

/** In shares of the font's size. These are Inter's widths, rounded up. */
function widthOf(text: string): number {
  const letterWidth = (letter: string) => (letter === ' ' ? 0.3 : /[MW%]|[^ -~]/.test(letter) ? 1 : 0.7);
  return Array.from(text, letterWidth).reduce((total, width) => total + width, 0);
}

/** The least and greatest y of a convex outline at one x. Beyond its ends the least is the greater. */
function spanAt(outline: readonly Point[], x: number): [number, number] {
  const crossings = outline.flatMap(([fromX, fromY], k) => {
    const [toX, toY] = outline[(k + 1) % outline.length];
    return fromX === toX || (x - fromX) * (x - toX) > 0 ? [] : mix(fromY, toY, (x - fromX) / (toX - fromX));
  });
  return [Math.min(...crossings), Math.max(...crossings)];
}

/** The middle of a rectangle that lies wholly inside a convex outline, as near the middle of its length as will do. */
function middleInside(outline: readonly Point[], width: number, height: number): Point | undefined {
  const xs = outline.map(([x]) => x);
  for (const share of PLACES) {
    const x = mix(Math.min(...xs), Math.max(...xs), share);
    const aft = spanAt(outline, x - width / 2);
    const forward = spanAt(outline, x + width / 2);
    const top = Math.max(aft[0], forward[0]);
    const bottom = Math.min(aft[1], forward[1]);
    if (bottom - top >= height) return [x, (top + bottom) / 2];
  }
  return undefined;
}

function letteringOf(outline: readonly Point[], lines: string[], fontSize: number, isTurned: boolean) {
  const length = fontSize * Math.max(...lines.map(widthOf)) + END_ROOM;
  const height = fontSize * (LETTER_HEIGHT + LINE_HEIGHT * (lines.length - 1));
  const middle = isTurned ? middleInside(outline, height, length) : middleInside(outline, length, height);
  return middle && { lines, x: middle[0], y: middle[1], fontSize, isTurned };
}

/**
 * The fullest label that lies wholly inside a tank's outline, which is in pixels: its id and state, or else one of
 * them. Undefined if not even that fits.
 */
export function fitTankLettering(
  outline: readonly Point[],
  { id, state }: { id: string; state: string },
  largest: number,
): TankLettering | undefined {
  const sizes = FONT_SIZES.filter((size) => size <= largest);
  const whole = state ? [[id, state], [`${id} ${state}`]] : [[id]];
  const short = state ? [[state], [id]] : [];
  const attempts = [
    { forms: whole, sizes: sizes.filter((size) => size >= COMFORTABLE_SIZE) },
    { forms: whole, sizes: sizes.filter((size) => size < COMFORTABLE_SIZE) },
    ...short.map((lines) => ({ forms: [lines], sizes })),
  ];
  for (const attempt of attempts) {
    for (const isTurned of [false, true]) {
      for (const size of attempt.sizes) {
        const fitted = attempt.forms.map((lines) => letteringOf(outline, lines, size, isTurned)).find(Boolean);
        if (fitted) return fitted;
      }
    }
  }
  return undefined;
}
