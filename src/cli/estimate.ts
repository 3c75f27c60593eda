import { Command } from 'commander';
import { ENGINE_INPUTS, TOPSIDES_INPUTS, WINCH_INPUTS, type Parameter } from '../design/parameters.ts';
import { figure } from '../design/units.ts';
import { intervalWords, methodStanding, roughTonnes } from '../report/words.ts';
import { estimateMachine, type EngineInputs, type Machine } from '../weights/engine.ts';
import type { Estimate } from '../weights/estimate.ts';
import { estimateTopsides } from '../weights/topsides.ts';
import { estimateWinch } from '../weights/winch.ts';
import { flagFor, jsonOption, numberOption } from './flags.ts';
import { InputError, print, printJson, table } from './io.ts';

function estimator<Inputs>(
  name: string,
  description: string,
  parameters: Record<string, Parameter>,
  needs: string,
  run: (inputs: Inputs) => Estimate | undefined,
): Command {
  const command = new Command(name).description(description);
  for (const [field, parameter] of Object.entries(parameters)) command.addOption(numberOption(field, parameter));
  return command.addOption(jsonOption()).action((options: Inputs & { json?: boolean }) => {
    const estimate = run(options);
    if (!estimate) throw new InputError(`estimate ${name} needs ${needs}`);
    if (options.json) printJson(estimate);
    else print(estimateText(estimate));
  });
}

function estimateText(estimate: Estimate): string {
  const rows = estimate.methods.map((method) => [
    method.id,
    figure(method.mass, method.mass < 10 ? 2 : 1),
    methodStanding(method),
  ]);
  return [
    `${roughTonnes(estimate.mass)} (80 % interval: ${intervalWords(estimate)})`,
    estimate.basis,
    ...(estimate.extrapolated ? ['Extrapolated: the inputs lie outside the records, so treat this with care.'] : []),
    '',
    table([['Method', 'Mass t', ''], ...rows], [0, 2]),
  ].join('\n');
}

const oneOf = (names: string[]) => `at least one of ${names.map(flagFor).join(', ')}`;

const machine = (name: Machine, description: string) =>
  estimator(
    name,
    description,
    ENGINE_INPUTS,
    'both --power and --rpm',
    ({ power, rpm, cylinders }: Partial<EngineInputs>) =>
      power && rpm ? estimateMachine(name, { power, rpm, cylinders }) : undefined,
  );

export const estimateCommand = (): Command =>
  new Command('estimate')
    .description('estimate a weight, with its 80 % interval')
    .addCommand(
      estimator(
        'topsides',
        'whole topsides, from built FPSOs',
        TOPSIDES_INPUTS,
        `${oneOf(Object.keys(TOPSIDES_INPUTS))}, above zero`,
        estimateTopsides,
      ),
    )
    .addCommand(
      estimator(
        'winch',
        'an anchor-handling winch package',
        WINCH_INPUTS,
        oneOf(Object.keys(WINCH_INPUTS).filter((name) => name !== 'winches')),
        estimateWinch,
      ),
    )
    .addCommand(machine('engine', 'a diesel engine'))
    .addCommand(machine('genset', 'a diesel generating set'));
