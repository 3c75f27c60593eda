import { sum } from '../../../base/numbers.ts';
import { printableText } from '../../markup.ts';
import type { Corners, Label, Point } from './model.ts';

/** Sizes of the font, in millimetres. */
export const TEXT = { small: 2.3, usual: 2.7, title: 3.8 };
/** From one line to the next, and the height of a capital, in sizes of the font. */
export const LINE_PITCH = 1.2;
export const CAP_HEIGHT = 0.716;

/** The widest that each kind of character is in Arial, in sizes of the font. Any other script gets a full square. */
const WIDTHS: [RegExp, number][] = [
  [/\p{Mark}/u, 0],
  [/[ijl']/, 0.23],
  [/[ ftI.,:;!/|[\]\\]/, 0.28],
  [/[r()-]/, 0.34],
  [/[mwM%]/, 0.89],
  [/[W@ÆŒæœ…—]/, 1.02],
  [/[\da-zà-ÿ≈#$?_]/, 0.56],
  [/[A-Z]/, 0.76],
  [/[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{ASCII}°²³]/u, 0.78],
  [/\p{Extended_Pictographic}/u, 1.3],
];
export const BOLD_WIDENING = 1.08;

const widthOfCharacter = (character: string) => WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 1;
export const textWidth = (text: string, size: number): number => size * sum([...text], widthOfCharacter);

/** A user's text as one line, without the marks that would reverse what follows it. */
export const oneLine = (text: string): string =>
  printableText(text)
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

/** As much of the start of a text as fits. */
function startWithin(characters: readonly string[], width: number, size: number): string[] {
  let used = 0;
  return characters.filter((character) => (used += textWidth(character, size)) <= width);
}

/** The end's share of a shortened name. Names often differ only there, as in "… train A" and "… train B". */
const END_KEPT = 0.3;

/** The text, with an ellipsis for as much of its middle as does not fit. */
export function shortened(text: string, width: number, size: number): string {
  if (textWidth(text, size) <= width) return text;
  const room = width - textWidth('…', size);
  const start = startWithin([...text], (1 - END_KEPT) * room, size);
  const end = startWithin([...text].reverse(), END_KEPT * room, size).reverse();
  return `${start.join('').trimEnd()}…${end.join('').trimStart()}`;
}

/** Broken at spaces. A word that is wider than `width` has a line to itself, and overruns. */
export function wrapped(text: string, width: number, size: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

export const blockSize = (lines: readonly string[], size: number): Point => [
  Math.max(0, ...lines.map((line) => textWidth(line, size))),
  size * (1 + LINE_PITCH * (lines.length - 1)),
];

/** Lines of text about a middle. */
export const textBlock = (lines: readonly string[], [x, y]: Point, size: number, isUpright = false): Label[] =>
  lines.map((text, k) => {
    const lift = LINE_PITCH * size * ((lines.length - 1) / 2 - k);
    return { at: isUpright ? [x - lift, y] : [x, y + lift], text, size, isUpright };
  });

/** The paper that a label takes. */
export function cornersOfLabel({ at: [x, y], text, size, anchor, isUpright, isBold }: Label): Corners {
  const length = textWidth(text, size) * (isBold ? BOLD_WIDENING : 1);
  const before = { start: 0, middle: length / 2, end: length }[anchor ?? 'middle'];
  if (isUpright) {
    return [
      [x - size / 2, y - before],
      [x + size / 2, y - before + length],
    ];
  }
  return [
    [x - before, y - size / 2],
    [x - before + length, y + size / 2],
  ];
}
