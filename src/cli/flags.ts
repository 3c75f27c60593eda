import { readQuantity, QuantityError } from '../base/read-quantity.ts';
import { InvalidArgumentError, Option } from 'commander';
import { refusal, type Parameter } from '../design/parameters/parameter.ts';

export const flagFor = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** A bare number is in the parameter's own unit. */
export function numberIn(text: string, { unit, step }: Pick<Parameter, 'unit' | 'step'>): number {
  try {
    return readQuantity(text, { unit, step });
  } catch (error) {
    throw error instanceof QuantityError ? new InvalidArgumentError(error.message) : error;
  }
}

/** The app shows these rates in barrels, so a user of both must be told that a flag does not. */
const helpFor = ({ unit, help }: Parameter) =>
  unit === 'MMbbl/d' ? 'A bare number is in millions, so write 0.15 or 150000bbl/d' : help;

/** As `numberIn`, and within the parameter's range. */
export function valueOf(parameter: Parameter, text: string): number {
  const value = numberIn(text, parameter);
  const cause = refusal({ ...parameter, help: helpFor(parameter) }, value);
  if (cause) throw new InvalidArgumentError(`${parameter.label} ${cause}`);
  return value;
}

export function numberOption(name: string, parameter: Parameter): Option {
  const { label, unit } = parameter;
  const help = helpFor(parameter);
  const description = `${label}${unit ? `, ${unit}` : ''}${help ? `. ${help}` : ''}`;
  return new Option(`${flagFor(name)} <number>`, description).argParser((text) => valueOf(parameter, text));
}

/** Comma-separated numbers, each within the parameter's range. */
export const numberListOption = (name: string, parameter: Parameter, description: string, most = Infinity): Option =>
  new Option(`${flagFor(name)} <list>`, description).argParser((list) => {
    const entries = list.split(',');
    if (entries.length > most) throw new InvalidArgumentError(`Give ${most} values at most`);
    return entries.map((text) => valueOf(parameter, text));
  });

export const caseOption = (description = 'the load case (default: the first)'): Option =>
  new Option('--case <id>', description);

export const jsonOption = (): Option => new Option('--json', 'print one JSON value and nothing else');

/** Comma-separated, and may be given again. A comma in [square brackets] belongs to a name. */
export const listOption = (flags: string, description: string): Option =>
  new Option(flags, description).argParser((text, before: string[] = []) => [
    ...before,
    ...(text.match(/(\[[^\]]*\]|[^,])+/g) ?? []).map((part) => part.trim()).filter(Boolean),
  ]);

export const tableOptions = (): Option[] => [
  new Option('--sheet <name>', 'the sheet to read, if a workbook has several tables'),
  new Option('--decimal <mark>', 'for numbers such as 1,250, if the table does not show it').choices([
    'point',
    'comma',
  ]),
  new Option(
    '--encoding <code page>',
    'for text that is not Unicode, such as windows-1251, euc-kr, gb18030 or shift_jis',
  ),
  new Option('--hidden-rows <choice>', "whether a workbook's hidden rows are read (default: use)").choices([
    'use',
    'skip',
  ]),
];

export const outputOption = (): Option =>
  new Option('-o, --output <file>', 'write the design here instead of printing it');
