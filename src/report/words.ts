import { countWords } from '../base/lists.ts';
import { shownUnit } from '../base/unit-systems.ts';
import {
  roughly,
  figure,
  figureIn,
  metres,
  quantity,
  toBarrels,
  tonnes,
  tonnesFigure,
  toShown,
  unitSuffix,
} from '../base/units.ts';
import type { Unchecked } from '../checks/check.ts';
import type { Case } from '../checks/evaluate.ts';
import { uncheckedCount } from '../checks/words.ts';
import type { Item } from '../design/schema.ts';
import type { Vec3 } from '../geometry/vector.ts';
import type { Estimate, MethodResult } from '../weights/estimate.ts';

export const CONCEPT_ONLY = 'This is a tool for concept work. It is not an approved loading instrument.';

/** Whether a value rounds to nothing as it is written, in the reader's units. */
export function isShownAsZero(value: number, decimals: number, unit = ''): boolean {
  const shownDecimals = Math.max(0, decimals + (shownUnit(unit)?.moreDecimals ?? 0));
  return Math.abs(toShown(value, unit)) < 0.5 / 10 ** shownDecimals;
}

export const angle = (value: number, decimals = 2): string => `${figure(value, decimals)}°`;

export const trimWords = (trim: number): string =>
  isShownAsZero(trim, 2, 'm') ? 'even keel' : `${metres(Math.abs(trim))} by the ${trim > 0 ? 'bow' : 'stern'}`;

export const heelWords = (heel: number): string =>
  isShownAsZero(heel, 2) ? 'upright' : `${angle(Math.abs(heel))} to ${heel > 0 ? 'starboard' : 'port'}`;

const momentWords = (moment: number, negative: string, positive: string): string =>
  isShownAsZero(moment, 0, 't·m')
    ? quantity(0, 't·m')
    : `${quantity(Math.abs(moment), 't·m')} ${moment > 0 ? positive : negative}`;

/** A moment about midships is not said to be by the bow or the stern, since buoyancy has its own moment there. */
export const trimMomentWords = (moment: number): string => momentWords(moment, 'aft', 'forward');
export const heelMomentWords = (moment: number): string => momentWords(moment, 'to port', 'to starboard');

export const sideWords = (y: number): string =>
  isShownAsZero(y, 3, 'm') ? 'on the centreline' : `${metres(Math.abs(y), 3)} ${y > 0 ? 'starboard' : 'port'}`;

/** Such as "12.00 m forward, 3.50 m to port". */
export function shiftWords(shift: Vec3, decimals = 2): string {
  const ways = [
    ['aft', 'forward'],
    ['to port', 'to starboard'],
    ['down', 'up'],
  ];
  const parts = shift.flatMap((value, axis) =>
    isShownAsZero(value, decimals, 'm') ? [] : `${metres(Math.abs(value), decimals)} ${ways[axis][Number(value > 0)]}`,
  );
  return parts.join(', ') || `less than ${metres(10 ** -decimals, decimals)}`;
}

export function signed(value: number, decimals: number): string {
  const amount = figure(Math.abs(value), decimals);
  if (isShownAsZero(value, decimals)) return `±${amount}`;
  return `${value > 0 ? '+' : '−'}${amount}`;
}

/** An estimated mass without its unit. It is good to three figures at best, and a small one to two. */
export function roughMass(mass: number): string {
  const shown = Math.abs(toShown(mass, 't'));
  if (shown >= 1 && shown < 9.95) return figureIn(mass, 't', 1);
  if (shown > 0 && shown < 1) return figureIn(mass, 't', 2);
  return figureIn(roughly(mass, 't'), 't');
}

export const roughTonnes = (mass: number): string => roughMass(mass) + unitSuffix('t');
export const intervalWords = ({ low, high }: Estimate): string => `${roughMass(low)} to ${roughTonnes(high)}`;

/** What a reader should know of a floating ship even if no limit covers it. */
export function cautionsFor(result: Case): string[] {
  if (result.status !== 'floats') return [];
  return [
    ...(result.freeboard < 0 ? ['Deck edge under water'] : []),
    ...(result.gm < 0 ? ['Negative GM: the ship lolls'] : []),
  ];
}

/** A pass is never given without what it leaves out. */
export function passWords({ checks, unchecked = [] }: Case & { unchecked?: Unchecked[] }): string {
  const made = checks.length > 0 ? `Passes ${countWords(checks.length, 'check')}` : 'Floats; no limits set';
  return unchecked.length > 0 ? `${made}; ${uncheckedCount(unchecked)}` : made;
}

export function methodStanding({ inRange, used }: MethodResult): string {
  if (used) return inRange ? 'used' : 'used, outside its range';
  return inRange ? 'for comparison' : 'outside its range, not used';
}

export const isEstimated = ({ mass }: Item): boolean => typeof mass !== 'number';

/** The mass of some items together. If any is estimated it is marked, and has no more figures than it deserves. */
export const totalMassWords = (items: readonly Item[], mass: number): string =>
  items.some(isEstimated) ? `≈ ${roughTonnes(mass)}` : tonnes(mass);

export const massWords = (item: Item, mass: number): string => totalMassWords([item], mass);

/** For a column of masses. A typed mass keeps the decimal that it was given with. */
export function massFigure(item: Item, mass: number): string {
  if (isEstimated(item)) return `≈ ${roughMass(mass)}`;
  const hasDecimal = mass >= 10 && !isShownAsZero(mass - Math.round(mass), 1);
  return hasDecimal ? figureIn(mass, 't', 1) : tonnesFigure(mass);
}

const STORAGE_FIGURES = 4;

/** A volume of oil, from m³. */
export const barrelWords = (volume: number): string =>
  quantity(roughly(toBarrels(volume), 'bbl', STORAGE_FIGURES), 'bbl');

/** To so many significant figures, whatever the size. */
export function significant(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-4 || size >= 1e9) return value.toExponential(digits - 1);
  return figure(value, Math.max(0, digits - 1 - Math.floor(Math.log10(size))));
}
