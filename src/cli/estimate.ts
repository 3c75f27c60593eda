import { Command, InvalidArgumentError } from 'commander';
import { MASS } from '../design/parameters/items.ts';
import { DRUM, DRUM_WIRE, ENGINE_INPUTS, WINCH_INPUTS } from '../design/parameters/machinery.ts';
import type { Parameter } from '../design/parameters/parameter.ts';
import { TOPSIDES_INPUTS } from '../design/parameters/production.ts';
import { ArgumentError } from '../library/argument-error.ts';
import { estimateEngine, estimateGenset } from '../library/estimate-machine.ts';
import type { EstimateResult } from '../library/estimate-result.ts';
import { estimateTopsides } from '../library/estimate-topsides.ts';
import { estimateWinch, WINCH_TOTALS } from '../library/estimate-winch.ts';
import { nearestTable } from '../report/weights/fleet-tables.ts';
import { agreementWords, vendorWords } from '../report/weights/tables.ts';
import { intervalWords, methodStanding, roughMass, roughTonnes } from '../report/words.ts';
import type { EngineInputs } from '../weights/engine.ts';
import type { Estimate } from '../weights/estimate.ts';
import type { TopsidesEstimate } from '../weights/topsides.ts';
import type { Drum } from '../weights/winch.ts';
import { InputError } from './exit.ts';
import { valueOf, flagFor, jsonOption, numberOption } from './flags.ts';
import { print, printJson, printTable, table } from './print.ts';

type Result = EstimateResult & Partial<Pick<TopsidesEstimate, 'nearest'>>;

interface Estimator<Inputs> {
  name: string;
  description: string;
  /** A flag is made for each. */
  parameters: Record<string, Parameter>;
  /** What must be given, in the words of the flags. */
  needs: string;
  estimate: (inputs: Inputs) => Result;
}

const VENDOR = { ...MASS, label: "A vendor's figure", help: 'To check against the estimate' };

function estimatorCommand<Inputs>({ name, description, parameters, needs, estimate }: Estimator<Inputs>): Command {
  function estimateOrRefusal(inputs: Inputs): Result {
    try {
      return estimate(inputs);
    } catch (error) {
      // Each flag has been checked, so all that can be wrong is that too few were given.
      throw error instanceof ArgumentError ? new InputError(`estimate ${name} needs ${needs}`) : error;
    }
  }

  const command = new Command(name).description(description);
  for (const [field, parameter] of Object.entries({ ...parameters, vendor: VENDOR }))
    command.addOption(numberOption(field, parameter));
  return command.addOption(jsonOption()).action(({ json, ...inputs }: { json?: boolean }) => {
    const result = estimateOrRefusal(inputs as Inputs);
    if (json) return printJson(result);
    const lines = [estimateText(result), agreementWords(result.methods), result.vendor && vendorWords(result.vendor)];
    print(lines.filter(Boolean).join('\n'));
    if (result.nearest) printTable(nearestTable(result.nearest));
  });
}

function estimateText(estimate: Estimate): string {
  const rows = estimate.methods.map((method) => [method.id, roughMass(method.mass), methodStanding(method)]);
  return [
    `${roughTonnes(estimate.mass)} (80 % interval: ${intervalWords(estimate)})`,
    estimate.basis,
    ...(estimate.extrapolated ? ['Extrapolated: the inputs lie outside the records, so treat this with care.'] : []),
    '',
    table([['Method', 'Mass t', ''], ...rows], [0, 2]),
  ].join('\n');
}

const DRUM_ORDER = 'number,pull,core diameter,flange diameter,width[,wire length,wire diameter]';

function withDrum(text: string, before: Drum[] = []): Drum[] {
  const parts = text.split(',');
  if (parts.length !== 5 && parts.length !== 7)
    throw new InvalidArgumentError(`It needs five or seven numbers: ${DRUM_ORDER}`);
  const parameters = Object.values({ ...DRUM, ...DRUM_WIRE });
  const values = parts.map((part, k) => valueOf(parameters[k], part));
  const [count, pull, coreDiameter, flangeDiameter, width, wireLength, wireDiameter] = values;
  if (flangeDiameter <= coreDiameter) throw new InvalidArgumentError('The flanges must be larger than the core');
  return [...before, { count, pull, coreDiameter, flangeDiameter, width, wireLength, wireDiameter }];
}

const oneOf = (names: string[]) => `at least one of ${names.map(flagFor).join(', ')}`;

const topsidesCommand = () =>
  estimatorCommand({
    name: 'topsides',
    description: 'whole topsides, from built FPSOs',
    parameters: TOPSIDES_INPUTS,
    needs: `${oneOf(Object.keys(TOPSIDES_INPUTS))}, above zero`,
    estimate: estimateTopsides,
  });

const winchCommand = () =>
  estimatorCommand({
    name: 'winch',
    description: 'an anchor-handling winch package',
    parameters: WINCH_INPUTS,
    needs: oneOf([...WINCH_TOTALS, 'drum']),
    estimate: ({ drum, ...totals }: { drum?: Drum[] }) => estimateWinch({ ...totals, drums: drum }),
  }).option('--drum <numbers>', `${DRUM_ORDER}, in t and m; give it once for each kind of drum`, withDrum);

const machineCommand = (name: string, description: string, estimate: (inputs: EngineInputs) => EstimateResult) =>
  estimatorCommand({ name, description, parameters: ENGINE_INPUTS, needs: 'both --power and --rpm', estimate });

export const estimateCommand = (): Command =>
  new Command('estimate')
    .description('estimate a weight, with its 80 % interval')
    .addCommand(topsidesCommand())
    .addCommand(winchCommand())
    .addCommand(machineCommand('engine', 'a diesel engine', estimateEngine))
    .addCommand(machineCommand('genset', 'a diesel generating set', estimateGenset));
