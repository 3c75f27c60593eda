import type { Command } from 'commander';
import { BALLAST_AIMS } from '../design/parameters/ballast.ts';
import { planBallast, type BallastOptions } from '../library/plan-ballast.ts';
import { designCommand } from './design-command.ts';
import { caseOption, outputOption, numberOption } from './flags.ts';
import type { Output } from './io.ts';
import { propose } from './proposal.ts';

export const ballastCommand = (): Command =>
  designCommand('ballast', 'the minimum ballast that keeps draft, trim, heel, GM and bending within their limits')
    .addOption(caseOption('only this case (default: all that are not flooded)'))
    .option(
      '--operating',
      'upright, at the wanted trim, with a margin to every limit and to the stability and damage criteria',
    )
    .addOption(numberOption('sternTrim', BALLAST_AIMS.sternTrim))
    .addOption(outputOption())
    .action((path: string, options: Output & BallastOptions & { case?: string }) => {
      const { case: caseId, operating, sternTrim } = options;
      return propose(path, (design) => planBallast(design, { caseId, operating, sternTrim }), options);
    });
