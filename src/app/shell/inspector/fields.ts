import type { Parameter } from '../../../design/parameters/parameter.ts';
import { typedNumber } from '../../../design/parameters/shown.ts';
import type { Design } from '../../../design/schema.ts';
import type { Edit } from '../../editor/editor.ts';

export interface NumberField {
  type: 'number';
  label: string;
  parameter: Parameter;
  value: number | undefined;
  set(design: Design, value: number): Design;
  /** Present if the field may be left empty. */
  clear?(design: Design): Design;
  /** `set` refuses a bad value itself, so a slider's steps are validated only once, when it is let go. */
  isTrusted?: boolean;
}

/** One row of the inspector: what it shows, and the edit that it makes. */
export type Field =
  | NumberField
  | { type: 'text'; label: string; value: string; set(design: Design, value: string): Design }
  | {
      type: 'choice';
      label: string;
      options: Record<string, string>;
      value: string;
      set(design: Design, value: string): Design;
    }
  | { type: 'toggle'; label: string; value: boolean; set(design: Design, value: boolean): Design }
  | { type: 'button'; label: string; help?: string; half?: boolean; run(): void }
  | { type: 'reading'; label: string; value: string }
  | { type: 'note'; label: ''; value: string; warning?: boolean };

export interface Section {
  title: string;
  fields: Field[];
}

export interface Form {
  title: string;
  /** Differs between forms that look alike, so that half-typed text never passes from one item to another. */
  key: string;
  sections: Section[];
}

export const number = (
  parameter: Parameter,
  value: number | undefined,
  set: NumberField['set'],
  clear?: NumberField['clear'],
): Field => ({ type: 'number', label: parameter.label, parameter, value: value ?? parameter.absent, set, clear });

/** A number field for each parameter of a group. */
export function numbers<Name extends string>(
  parameters: Record<Name, Parameter>,
  values: Partial<Record<NoInfer<Name>, number>> | undefined,
  change: (design: Design, changes: Partial<Record<Name, number>>) => Design,
  optional: readonly NoInfer<Name>[] | true = [],
): Field[] {
  return (Object.keys(parameters) as Name[]).map((name) => {
    const set = (design: Design, value?: number) => change(design, { [name]: value } as Partial<Record<Name, number>>);
    return number(
      parameters[name],
      values?.[name],
      set,
      optional === true || optional.includes(name) ? set : undefined,
    );
  });
}

export const choice = <Key extends string>(
  label: string,
  options: Partial<Record<Key, string>>,
  value: Key,
  set: (design: Design, value: Key) => Design,
): Field => ({ type: 'choice', label, options: options as Record<Key, string>, value, set });

export const text = (label: string, value: string, set: (design: Design, value: string) => Design): Field => ({
  type: 'text',
  label,
  value,
  set,
});
export const toggle = (label: string, value: boolean, set: (design: Design, value: boolean) => Design): Field => ({
  type: 'toggle',
  label,
  value,
  set,
});
export const button = (label: string, run: () => void, more: { help?: string; half?: boolean } = {}): Field => ({
  type: 'button',
  label,
  run,
  ...more,
});
export const reading = (label: string, value: string): Field => ({ type: 'reading', label, value });
export const note = (value: string, warning = false): Field => ({ type: 'note', label: '', value, warning });

/** A share is stored from 0 to 1, and shown in per cent. */
export const percent = (parameter: Pick<Parameter, 'label' | 'help'>, share: number, set: NumberField['set']): Field =>
  number(
    { label: parameter.label, help: parameter.help, unit: '%', min: 0, max: 100, step: 1, usual: [0, 100] },
    100 * share,
    (design, value) => set(design, Number((value / 100).toPrecision(12))),
  );

export const typedEdit =
  (field: NumberField, typed: string): Edit =>
  (design) =>
    field.clear && typed.trim() === '' ? field.clear(design) : field.set(design, typedNumber(field.parameter, typed));
