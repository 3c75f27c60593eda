import { deviation, mean } from '../statistics/summary.ts';

export interface MethodResult {
  id: string;
  mass: number;
  /** Whether the inputs lie among the records that the method came from, and its result is positive. */
  inRange: boolean;
  /** Whether the answer is made from it. */
  used: boolean;
  /** Where the id alone would mislead. */
  label?: string;
  basis?: string;
}

export interface Estimate {
  mass: number;
  /** `low` to `high` is an 80 % interval. */
  low: number;
  high: number;
  /** No method fit for the answer was in its range, so the answer is a stretch and its interval is wider. */
  extrapolated: boolean;
  /** How the answer was made, in words. */
  basis: string;
  methods: MethodResult[];
}

/** Weight errors are shares, so an interval is symmetric in the logarithm and never reaches zero. */
export const interval = (mass: number, logHalfWidth: number) => ({
  mass,
  low: mass * Math.exp(-logHalfWidth),
  high: mass * Math.exp(logHalfWidth),
});

/** A published equation that is shown beside the answer and is no part of it. */
export const forComparison = (id: string, mass: number, inputsInRange: boolean): MethodResult => ({
  id,
  mass,
  inRange: inputsInRange && mass > 0,
  used: false,
});

/** How far a value lies outside a range, as the logarithm of a ratio; 0 inside it. */
export const logDistanceOutside = (value: number, least: number, most: number): number =>
  Math.max(0, Math.log(least / value), Math.log(value / most));

/**
 * An assumption: outside its records, a method's error grows by this share of the distance gone beyond them.
 * A ship of half the smallest weight on record gets a further 17 % or so on each side.
 */
export const EXTRAPOLATION_ERROR = 0.25;

/** The mean of the methods that are in range, and their standard deviation as a share of it. */
export function agreementOf(
  methods: readonly MethodResult[],
): { mean: number; spread: number; count: number } | undefined {
  const masses = methods.filter((method) => method.inRange).map((method) => method.mass);
  return masses.length > 1
    ? { mean: mean(masses), spread: deviation(masses) / mean(masses), count: masses.length }
    : undefined;
}
