import { Command, Option } from 'commander';
import type { Seakeeping } from '../checks/motion-checks.ts';
import { nameOf } from '../design/name.ts';
import { WAVE } from '../design/parameters/motions.ts';
import { caseNamed } from '../hydrostatics/float.ts';
import { MOST_WAVES_LISTED, motionsJob, type MotionOptions, type MotionResult } from '../library/jobs/motions.ts';
import { accelerationTable, driftTable, motionAdviceTable, motionTable, raoTable } from '../report/motions/tables.ts';
import type { TitledTable } from '../report/titled-table.ts';
import { QUALITIES } from '../seakeeping/waterline.ts';
import { designCommand } from './design-command.ts';
import { caseOption, numberListOption } from './flags.ts';
import { runOnDesign } from './io.ts';
import { startEarly } from './pool.ts';
import { print, printJson, printTable } from './print.ts';
import { solveWaves } from './waves.ts';

type Options = MotionOptions & { case?: string; json?: boolean };

/** Beam, bow-quartering and head seas stand for the rest, whose table would fill many screens. */
const HEADINGS_PRINTED = [90, 135, 180];

const isInSea = (result: MotionResult): result is MotionResult & Seakeeping => result.motions !== undefined;

function tablesOf(result: MotionResult): TitledTable[] {
  if (!isInSea(result)) return [raoTable(result.raos), driftTable(result.raos)];
  const raos = result.raos.filter(({ heading }) => HEADINGS_PRINTED.includes(heading));
  return [raoTable(raos), driftTable(raos), motionTable(result), accelerationTable(result), motionAdviceTable(result)];
}

export const motionsCommand = (): Command =>
  designCommand(
    'motions',
    "response amplitudes and mean drift; without --periods and --headings, also the motions in the design's sea",
  )
    .addOption(caseOption())
    .addOption(numberListOption('periods', WAVE.period, 'in seconds, such as 8,10', MOST_WAVES_LISTED))
    .addOption(
      numberListOption(
        'headings',
        WAVE.heading,
        'in degrees; 180 is from ahead and 90 from starboard',
        MOST_WAVES_LISTED,
      ),
    )
    .addOption(new Option('--quality <name>').choices(Object.keys(QUALITIES)).default('draft'))
    .action(async (path: string, { case: caseId, json, ...options }: Options) => {
      startEarly('wave');
      const { design, result } = await runOnDesign(path, (read) =>
        motionsJob(read, { ...options, caseId }, solveWaves),
      );
      if (json) return printJson(result);
      print(`${design.name}, ${nameOf(caseNamed(design, result.case))}: ${result.panels} panels`);
      tablesOf(result).forEach(printTable);
      print(['', ...result.notes].join('\n'));
    });
