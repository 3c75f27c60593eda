import type { Span } from '../../base/numbers.ts';

/** One number of a design. Validation, the JSON Schema, the inspector and the command's flags all come from these. */
export interface Parameter {
  label: string;
  unit: string;
  min: number;
  max: number;
  step: number;
  whole?: boolean;
  /** What an absent field means. */
  absent?: number;
  /** The part of the range that a slider covers. Any value in the range can be typed. */
  usual?: Span;
  help?: string;
  /** Takes the place of a help that quotes metric figures, when feet and long tons are shown. */
  helpInFeet?: string;
}

export const parameter = (
  label: string,
  unit: string,
  [min, max]: Span,
  step: number,
  more: Partial<Parameter> = {},
): Parameter => ({ label, unit, min, max, step, ...more });
export const count = (label: string, range: Span, more: Partial<Parameter> = {}) =>
  parameter(label, '', range, 1, { whole: true, ...more });
export const share = (label: string, help: string, more: Partial<Parameter> = {}) =>
  parameter(label, '', [0, 1], 0.01, { usual: [0, 1], help, ...more });
/** A length that is nothing when left out. */
export const extent = (label: string, usualMost: number, step: number, help: string) =>
  parameter(label, 'm', [0, 2000], step, { absent: 0, usual: [0, usualMost], help });
export const coordinate = (label: string, help: string) => parameter(label, 'm', [-10_000, 10_000], 0.1, { help });

export type Values<Parameters> = Record<keyof Parameters, number>;

/** Every value of a group, with each absent one as its parameter defines it. */
export function filledIn<Name extends string>(
  parameters: Record<Name, Parameter>,
  given: Partial<Record<NoInfer<Name>, number>>,
): Record<Name, number> {
  const names = Object.keys(parameters) as Name[];
  const entries = names.map((name) => [name, given[name] ?? parameters[name].absent ?? 0]);
  return Object.fromEntries(entries) as Record<Name, number>;
}

/** Why a parameter cannot take a value, or undefined if it can. */
export function refusal({ min, max, unit, whole, help }: Parameter, value: number): string | undefined {
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return undefined;
  const range = `from ${min} to ${max}${unit && unit !== '°' ? ' ' : ''}${unit}`;
  return `must be ${whole ? 'a whole number ' : ''}${range}, but is ${value}${help ? `. ${help}` : ''}`;
}
