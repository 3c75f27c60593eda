// A change of one figure, in words. Each function gives an empty text for a change too small to show.
import { quantity } from '../base/units.ts';
import { isShownAsZero } from './words.ts';

export type ChangeWords = (before: number, after: number) => string;

/** The words for a figure's two directions: the negative, then the positive. */
export type Ways = readonly [string, string];

/** For a figure that only grows or shrinks: "0.12 m deeper". */
export const changeOf =
  (unit: string, decimals: number, ways: Ways = ['less', 'more']): ChangeWords =>
  (before, after) => {
    const change = after - before;
    if (isShownAsZero(change, decimals, unit)) return '';
    return `${quantity(Math.abs(change), unit, decimals)} ${ways[Number(change > 0)]}`;
  };

/**
 * For a figure that lies to one side of level or the other. It is "more" or "less" only while it keeps to one side,
 * since a trim that went from the bow to the stern is not more by the stern than it was.
 */
function sidedChangeOf(unit: string, decimals: number, sides: Ways, towards: Ways): ChangeWords {
  const sideOf = (value: number) => (isShownAsZero(value, decimals, unit) ? 0 : Math.sign(value));
  return (before, after) => {
    const change = after - before;
    if (isShownAsZero(change, decimals, unit)) return '';
    const amount = quantity(Math.abs(change), unit, decimals);
    const side = sideOf(before) || sideOf(after);
    if (side === 0 || sideOf(after) === -side) return `${amount} ${towards[Number(change > 0)]}`;
    return `${amount} ${Math.sign(change) === side ? 'more' : 'less'} ${sides[Number(side > 0)]}`;
  };
}

const TOWARD_AN_END: Ways = ['toward the stern', 'toward the bow'];
const TO_A_SIDE: Ways = ['to port', 'to starboard'];
const TOWARD_A_SIDE: Ways = ['toward port', 'toward starboard'];

export const trimChange = sidedChangeOf('m', 2, ['by the stern', 'by the bow'], TOWARD_AN_END);
export const heelChange = sidedChangeOf('°', 2, TO_A_SIDE, TOWARD_A_SIDE);
export const trimMomentChange = sidedChangeOf('t·m', 0, ['aft', 'forward'], TOWARD_AN_END);
export const heelMomentChange = sidedChangeOf('t·m', 0, TO_A_SIDE, TOWARD_A_SIDE);
export const draftChange = changeOf('m', 2, ['shallower', 'deeper']);
export const lengthChange = changeOf('m', 2);
export const WEIGHT_WAYS: Ways = ['lighter', 'heavier'];
export const massChange = changeOf('t', 0, WEIGHT_WAYS);

/** Such as "1.20 m by the stern (0.79 m more by the stern)". */
export const withChange = (words: string, change: string): string => (change ? `${words} (${change})` : words);
