import type { Case } from '../checks/evaluate.ts';
import type { Check } from '../checks/limit-checks.ts';
import type { Item } from '../design/schema.ts';
import { figure, metres, tonnes } from '../design/units.ts';
import type { Estimate, MethodResult } from '../weights/estimate.ts';

const isShownAsZero = (value: number, decimals: number) => Math.abs(value) < 0.5 / 10 ** decimals;

export const angle = (value: number, decimals = 2): string => `${figure(value, decimals)}°`;

export const trimWords = (trim: number): string =>
  isShownAsZero(trim, 2) ? 'even keel' : `${metres(Math.abs(trim))} by the ${trim > 0 ? 'bow' : 'stern'}`;

export const heelWords = (heel: number): string =>
  isShownAsZero(heel, 2) ? 'upright' : `${angle(Math.abs(heel))} to ${heel > 0 ? 'starboard' : 'port'}`;

export const sideWords = (y: number): string =>
  isShownAsZero(y, 3) ? 'on the centreline' : `${metres(Math.abs(y), 3)} ${y > 0 ? 'starboard' : 'port'}`;

export const signed = (value: number, decimals: number): string =>
  `${isShownAsZero(value, decimals) ? '±' : value > 0 ? '+' : '−'}${figure(Math.abs(value), decimals)}`;

/** An estimate is good to three figures at best. */
export const roughTonnes = (mass: number): string => tonnes(Number(mass.toPrecision(3)));
export const intervalWords = ({ low, high }: Estimate): string =>
  `${roughTonnes(low).slice(0, -2)} to ${roughTonnes(high)}`;

/** A miss never reads as zero. */
const missDecimals = (miss: number) => (isShownAsZero(miss, 2) ? 4 : 2);

/** What failed and by how much. */
export function failureWords({ id, value, limit }: Check): string {
  const miss = Math.abs(value - limit);
  switch (id) {
    case 'buoyancy':
      return `Sinks: ${tonnes(miss)} more than the hull can float`;
    case 'stable-position':
      return 'Capsizes: no stable position';
    case 'max-draft':
      return `Draft ${metres(miss, missDecimals(miss))} over the ${metres(limit)} limit`;
    case 'max-trim':
      return `Trim ${metres(miss, missDecimals(miss))} over the ${metres(limit)} limit`;
    case 'max-heel':
      return `Heel ${angle(miss, missDecimals(miss))} over the ${angle(limit)} limit`;
    case 'min-gm':
      return `GM ${metres(miss, missDecimals(miss))} under the ${metres(limit)} limit`;
    case 'ballast-rule':
      return value > limit
        ? `Ballast rule asks ${tonnes(miss)} more than the tanks hold`
        : `Single fills hold ${tonnes(miss)} more than the ballast rule asks`;
    default:
      return `${id} is ${value}; the limit is ${limit}`;
  }
}

/** What a reader should know of a floating ship even if no limit covers it. */
export function cautionsFor(result: Case): string[] {
  if (result.status !== 'floats') return [];
  return [
    ...(result.freeboard < 0 ? ['Deck edge under water'] : []),
    ...(result.gm < 0 ? ['Negative GM: the ship lolls'] : []),
  ];
}

export const passWords = (result: Case): string =>
  result.checks.length > 0 ? 'Within limits' : 'Floats; no limits set';

export function methodStanding({ inRange, used }: MethodResult): string {
  if (used) return inRange ? 'used' : 'used, outside its range';
  return inRange ? 'for comparison' : 'outside its range, not used';
}

/** An estimated mass is marked, and has no more figures than it deserves. */
export const massWords = (item: Item, mass: number): string =>
  typeof item.mass === 'number' ? tonnes(mass) : `≈ ${roughTonnes(mass)}`;

/** To so many significant figures, whatever the size. */
export function significant(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-4 || size >= 1e9) return value.toExponential(digits - 1);
  return figure(value, Math.max(0, digits - 1 - Math.floor(Math.log10(size))));
}

const CHECK_LABELS = new Map(
  Object.entries({
    buoyancy: 'sinking',
    'stable-position': 'capsizing',
    'max-draft': 'draft',
    'max-trim': 'trim',
    'max-heel': 'heel',
    'min-gm': 'GM',
    'ballast-rule': 'ballast rule',
  }),
);

export const checkLabel = (id: string): string => CHECK_LABELS.get(id) ?? id;
