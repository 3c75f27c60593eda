import { Option, type Command } from 'commander';
import { PLACEMENT } from '../design/parameters/placement.ts';
import { UP_AXES } from '../files/hulls/raw-hull.ts';
import { numberOption, tableOptions } from './flags.ts';
import { offsetsOptions, weightListOptions } from './table-flags.ts';

const partOption = (flag: string, help: string) =>
  new Option(flag, `${help}; may be repeated, and * stands for any text`).argParser(
    (name: string, before: string[] | undefined) => [...(before ?? []), name],
  );

const FLAGS = {
  hull: () => [
    // The scale is the length of one of the file's units, so it may be given as 1ft.
    numberOption('scale', { ...PLACEMENT.scale, unit: 'm' }),
    ...(['aft', 'baseline', 'depth'] as const).map((name) => numberOption(name, PLACEMENT[name])),
    new Option('--up <axis>', "the hull file's axis that points up").choices(UP_AXES),
    new Option('--bow <direction>', "where the hull file's bow points").choices(['+x', '-x']),
    new Option('--half', 'only one side is modelled'),
    new Option('--no-half', 'both sides are modelled'),
    partOption('--include <part>', 'make a part of the file part of the hull'),
    partOption('--exclude <part>', 'leave a part of the file out'),
    ...offsetsOptions(),
  ],
  list: weightListOptions,
};

/** The flags that say how to read a hull file, a weight list, or either. */
export function withFileFlags(command: Command, ...kinds: (keyof typeof FLAGS)[]): Command {
  for (const option of [
    ...kinds.flatMap((kind) => FLAGS[kind]()),
    numberOption('length', PLACEMENT.length),
    ...tableOptions(),
  ]) {
    // Hulls and lists share some flags.
    if (!command.options.some(({ long }) => long === option.long)) command.addOption(option);
  }
  return command;
}
