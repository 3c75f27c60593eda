// A parameter as a field shows it, and what is typed there.

import { round } from '../../base/numbers.ts';
import { QuantityError, readQuantity } from '../../base/read-quantity.ts';
import { shownUnit, unitSystem } from '../../base/unit-systems.ts';
import { figure, fromShown, toShown, unitSuffix } from '../../base/units.ts';
import { refuse } from '../design-error.ts';
import { refusal, type Parameter } from './parameter.ts';

export const shownHelp = ({ help, helpInFeet }: Parameter): string | undefined =>
  unitSystem() === 'imperial' ? (helpInFeet ?? help) : help;

/** A round step in the shown unit, of about the size of the stored one. */
export function shownStep({ step, unit }: Pick<Parameter, 'step' | 'unit'>): number {
  if (!shownUnit(unit)) return step;
  const exact = toShown(step, unit);
  const decade = 10 ** Math.floor(Math.log10(exact));
  const distance = (multiple: number) => Math.abs(Math.log((multiple * decade) / exact));
  const nearest = [1, 2, 5, 10].reduce((best, each) => (distance(each) < distance(best) ? each : best));
  return Number((nearest * decade).toPrecision(1));
}

const COARSE_STEP = 100;
const FINE_STEP = 0.005;
const LONG_VALUE = 100;

function decimalsFor(step: number): number {
  if (step >= COARSE_STEP) return 1;
  return step <= FINE_STEP ? 4 : 3;
}

/** A stored value as its field shows it, rounded to well within a step. */
export function shownValue(parameter: Parameter, value: number): number {
  const shown = toShown(value, parameter.unit);
  const decimals = decimalsFor(shownStep(parameter));
  // A converted value has every decimal, and from here up they would not all fit its field.
  const isLong = shownUnit(parameter.unit) !== undefined && Math.abs(shown) >= LONG_VALUE;
  return round(shown, isLong ? decimals - 1 : decimals);
}

/** The text of a field that shows a value in full, unless it is converted and so has no end of decimals. */
export function fieldText(parameter: Parameter, value: number | undefined): string {
  if (value === undefined) return '';
  return String(shownUnit(parameter.unit) ? shownValue(parameter, value) : value);
}

const STORED_FIGURES = 12;

/** What is stored for a value that a slider or an arrow key gives in the shown unit. */
export const storedValue = ({ unit }: Parameter, shown: number): number =>
  shownUnit(unit) ? Number(fromShown(shown, unit).toPrecision(STORED_FIGURES)) : shown;

const RANGE_FIGURES = 6;

/** As `refusal`, in the shown unit. */
export function shownRefusal(parameter: Parameter, value: number): string | undefined {
  const { unit, min, max } = parameter;
  const help = shownHelp(parameter);
  const cause = refusal({ ...parameter, help }, value);
  if (!cause || !shownUnit(unit)) return cause;
  const words = (stored: number) => {
    const shown = Number(toShown(stored, unit).toPrecision(RANGE_FIGURES));
    return Math.abs(shown) >= 10 ** (RANGE_FIGURES - 2) ? figure(shown) : String(shown);
  };
  return `must be from ${words(min)} to ${words(max)}${unitSuffix(unit)}, but is ${words(value)}${help ? `. ${help}` : ''}`;
}

/**
 * The value to store for what was typed into a field, where a bare number is in the shown unit. It is used exactly, or
 * refused with the reason, and never clamped or rounded to a step.
 */
export function typedNumber(parameter: Parameter, typed: string): number {
  const { label, unit, step } = parameter;
  let value: number;
  try {
    value = readQuantity(typed, { unit, step, bareSize: fromShown(1, unit) });
  } catch (error) {
    if (error instanceof QuantityError) refuse(label, error.message);
    throw error;
  }
  const cause = shownRefusal(parameter, value);
  return cause ? refuse(label, cause) : value;
}
