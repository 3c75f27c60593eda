import { unitSystem, shownUnit } from './unit-systems.ts';

export const SEA_WATER = 1.025;
export const GRAVITY = 9.81;
export const NEWTONS_PER_TONNE = 9810;
export const CUBIC_METRES_PER_BARREL = 0.158987294928;

export const toBarrels = (cubicMetres: number): number => cubicMetres / CUBIC_METRES_PER_BARREL;

/** API gravity is defined against water at 60 °F. */
const WATER_AT_60F = 0.999016;
export const densityFromApi = (api: number): number => (WATER_AT_60F * 141.5) / (131.5 + api);
export const apiFromDensity = (density: number): number => (WATER_AT_60F * 141.5) / density - 131.5;

const formats: Intl.NumberFormat[] = [];

/** Nearer to a half than this, the last digit depends on how the number is written, and is left to Intl. */
const NEAR_A_HALF = 1e-4;
const MOST_PLAIN = 1e10;

/** A number with grouped thousands, the same in every locale, and never "−0". */
export function figure(value: number, decimals = 0): string {
  // A drag writes dozens of figures in each frame, and Intl is the slowest part of that.
  const scaled = Math.abs(value) * 10 ** decimals;
  const isExactHalf = scaled % 1 === 0.5 && scaled / 10 ** decimals === Math.abs(value);
  const isPlain = scaled < MOST_PLAIN && (isExactHalf || Math.abs((scaled % 1) - 0.5) > NEAR_A_HALF);
  if (!isPlain) return figureByIntl(value, decimals);
  const digits = String(Math.round(scaled)).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  let text = decimals > 0 ? `${digits.slice(0, point)}.${digits.slice(point)}` : digits;
  for (let comma = point - 3; comma > 0; comma -= 3) text = `${text.slice(0, comma)},${text.slice(comma)}`;
  return value < 0 && scaled >= 0.5 ? `-${text}` : text;
}

function figureByIntl(value: number, decimals: number): string {
  formats[decimals] ??= new Intl.NumberFormat('en-US', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: 'negative',
  });
  return formats[decimals].format(value);
}

// Each of these takes a value and its unit as they are stored, and follows the reader's unit system.

/** "ft" for "m". */
export const unitLabel = (unit: string): string => shownUnit(unit)?.label ?? unit;

/** The number that goes with `unitLabel`, as on a chart's axis. */
export const toShown = (value: number, unit: string): number => value / (shownUnit(unit)?.size ?? 1);
export const fromShown = (shown: number, unit: string): number => shown * (shownUnit(unit)?.size ?? 1);

/** A column's heading or an axis's label, such as "Draft, m". */
export const withUnit = (name: string, unit: string): string => (unit ? `${name}, ${unitLabel(unit)}` : name);

/** The same on two lines, for a narrow column. */
export const overUnit = (name: string, unit: string): string => `${name}\n${unitLabel(unit)}`;
/** The same without the comma. */
export const besideUnit = (name: string, unit: string): string => `${name} ${unitLabel(unit)}`;

/** A figure whose unit stands elsewhere, as in a column's heading. */
export function figureIn(value: number, unit: string, decimals = 0): string {
  const shown = shownUnit(unit);
  return shown ? figure(value / shown.size, Math.max(0, decimals + shown.moreDecimals)) : figure(value, decimals);
}

/** What follows a figure: a space and its unit, but a degree sign stands close. */
export const unitSuffix = (unit: string): string => (unit === '' || unit === '°' ? unit : ` ${unitLabel(unit)}`);

/** A figure with its unit. */
export const quantity = (value: number, unit: string, decimals = 0): string =>
  figureIn(value, unit, decimals) + unitSuffix(unit);

export const metres = (value: number, decimals = 2): string => quantity(value, 'm', decimals);
export const tonnesFigure = (value: number): string =>
  figureIn(value, 't', value !== 0 && Math.abs(value) < 10 ? 2 : 0);
export const tonnes = (value: number): string => tonnesFigure(value) + unitSuffix('t');

/** Such as "12.0 × 8.0 × 6.0 m". */
export const sizeIn = (sides: readonly number[], decimals: number): string =>
  sides.map((side) => figureIn(side, 'm', decimals)).join(' × ') + unitSuffix('m');

const STATED_FIGURES = 4;
const LEAST_GROUPED = 10_000;

/** An input with its unit, in the digits that it was given in; to four figures or to a whole number if converted. */
export function stated(value: number, unit: string): string {
  const shown = toShown(value, unit);
  if (Math.abs(shown) >= LEAST_GROUPED) return figure(shown) + unitSuffix(unit);
  return String(shownUnit(unit) ? Number(shown.toPrecision(STATED_FIGURES)) : value) + unitSuffix(unit);
}

/** Follows a formula whose constants hold only in the stored units. */
export const inMetricUnits = (): string => (unitSystem() === 'metric' ? '' : ', in metric units');

/** The nearest value that is shown as a round number of so many significant figures. */
export const roughly = (value: number, unit: string, figures = 3): number =>
  fromShown(Number(toShown(value, unit).toPrecision(figures)), unit);

/** The next value up that is shown as a whole number. */
export const roundedUp = (value: number, unit: string): number => fromShown(Math.ceil(toShown(value, unit)), unit);

/** A plain decimal number, or undefined. A comma is refused, because 1,250 means two different things. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace('−', '-');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain))
    ? Number(plain)
    : undefined;
}
