// Tells whether decoded text reads as words, and so whether its code page was the right one.
import { sum } from '../base/numbers.ts';

/** Of the words with a letter beyond ASCII, the share that `weightOf` takes for real ones. */
export function wordShare(text: string, weightOf: (word: string) => number): number {
  const words = (text.match(/[A-Za-z\P{ASCII}]+/gu) ?? []).filter((word) => /\P{ASCII}/u.test(word));
  return sum(words, (word) => word.length * weightOf(word)) / sum(words, (word) => word.length);
}

/** Western words have a few accents among plain letters, and their symbols stand singly. */
export const westernWeight = (word: string) =>
  Number(!/\P{ASCII}{3}|[ƒ\x80-\x9f]/u.test(word) && (/[A-Za-z]/.test(word) || word.length === 1));
