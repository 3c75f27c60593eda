import { InvalidArgumentError, Option, type Command } from 'commander';
import { figure, metres, tonnes } from '../base/units.ts';
import { nameOf } from '../design/name.ts';
import { caseNamed } from '../hydrostatics/float.ts';
import { assessMooring, mooringForces, type OffsetOptions } from '../library/assess-mooring.ts';
import { sizeMooring } from '../library/size-mooring.ts';
import { lineTable, weatherResultTable } from '../report/mooring/tables.ts';
import { checkTable } from '../report/stability/tables.ts';
import { designCommand } from './design-command.ts';
import { InputError, setVerdict } from './exit.ts';
import { caseOption, numberIn, outputOption } from './flags.ts';
import { runOnDesign, type Output } from './io.ts';
import { print, printJson, printTable } from './print.ts';
import { propose } from './proposal.ts';

interface Options extends Output, Partial<Pick<OffsetOptions, 'offset'>> {
  case?: string;
  size?: boolean;
}

const OFFSET_UNITS = ['m', 'm', '°'];

function offsetIn(text: string): number[] {
  const parts = text.split(',');
  if (parts.length !== 3) throw new InvalidArgumentError('Give three numbers, X,Y,YAW, such as 20,0,0');
  return parts.map((part, k) => numberIn(part, { unit: OFFSET_UNITS[k], step: 1 }));
}

async function printForces(path: string, options: OffsetOptions, json?: boolean): Promise<void> {
  const { result } = await runOnDesign(path, (design) => mooringForces(design, options));
  if (json) return printJson(result);
  const [forward, starboard, up] = result.force.map((force) => figure(force, 1));
  print(`The lines pull ${forward} kN forward, ${starboard} kN to starboard and ${up} kN up.`);
  print(`They turn the bow to starboard with ${figure(result.yawMoment)} kN·m.`);
  printTable({
    title: 'At the fairleads',
    headings: ['Line', 'Tension kN', 'Horizontal kN', 'Vertical kN'],
    rows: result.lines.map(({ id, tension, horizontal, vertical }) => [
      id,
      ...[tension, horizontal, vertical].map((force) => figure(force, 1)),
    ]),
  });
}

async function printKeeping(path: string, caseId?: string, json?: boolean): Promise<void> {
  const { design, result } = await runOnDesign(path, (read) => assessMooring(read, { caseId }));
  setVerdict(result.passed);
  if (json) return printJson(result);
  const { status, offset, verticalLoad, weathers = [], lines, checks, notes } = result;
  const summary =
    offset === undefined ? `the ship ${status}` : `offset ${metres(offset, 1)}, vertical load ${tonnes(verticalLoad)}`;
  print(`${design.name}, ${nameOf(caseNamed(design, result.case))}: ${summary}`);
  const tables = [weatherResultTable(design, weathers), lineTable(design, lines), checkTable('Checks', checks)];
  for (const table of tables) if (table.rows.length > 0) printTable(table);
  print(['', ...notes].join('\n'));
}

export const mooringCommand = (): Command =>
  designCommand('mooring', "offset and line tensions in the site's weather, intact and with each line broken")
    .addOption(caseOption())
    .addOption(
      new Option(
        '--offset <x,y,yaw>',
        "the lines' forces on the ship moved so far in still water, in m and °",
      ).argParser(offsetIn),
    )
    .addOption(
      new Option('--size', 'give the design with the lightest pattern that passes').conflicts(['offset', 'case']),
    )
    .addOption(outputOption())
    .action(async (path: string, { case: caseId, offset, size, json, output }: Options) => {
      if (size) return propose(path, sizeMooring, { json, output });
      if (output !== undefined)
        throw new InputError('--output writes the design that --size makes; give both, or neither');
      return offset ? printForces(path, { caseId, offset }, json) : printKeeping(path, caseId, json);
    });
