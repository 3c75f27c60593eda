import { UNIT_SYSTEMS, type UnitSystem } from '../base/unit-systems.ts';
import { Option, type Command } from 'commander';
import { designCommand } from './design-command.ts';
import { readDesign, withFile, writePage } from './io.ts';
import { printJson } from './print.ts';
import { solveWaves } from './waves.ts';

interface Options {
  output: string;
  motions?: string | true;
  units?: UnitSystem;
  json?: boolean;
}

async function reportOf(path: string, { motions, units }: Options): Promise<string> {
  const design = await readDesign(path);
  const caseIds = motions === true ? design.loadCases.map(({ id }) => id) : (motions?.split(',') ?? []);
  const { reportJob } = await import('../library/jobs/report.ts');
  return withFile(path, () => reportJob(design, caseIds, units, solveWaves));
}

export const reportCommand = (): Command =>
  designCommand('report', 'write the design report: one HTML file that prints on A4')
    .requiredOption('-o, --output <file>', 'the HTML file')
    .option('--motions [cases]', 'add the motions of these load cases, such as half,full (default: all)')
    .addOption(
      new Option('--units <system>', 'imperial is feet and long tons (default: metric)').choices(
        Object.keys(UNIT_SYSTEMS),
      ),
    )
    .action(async (path: string, options: Options) => {
      const { output, json } = options;
      await writePage(output, () => reportOf(path, options));
      if (json) printJson({ written: output });
    });
