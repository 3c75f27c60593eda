import { Command } from 'commander';
import type { Design } from '../design/schema.ts';
import { solveCase } from '../hydrostatics/float.ts';
import type { ReportExtras } from '../report/document/report.ts';
import { HEADINGS, usualFrequencies } from '../seakeeping/hydrodynamics.ts';
import { waterlineOf } from '../seakeeping/waterline.ts';
import { jsonOption } from './flags.ts';
import { printJson, readDesign, withFile, writePage } from './io.ts';
import { restOrRefusal, solveWaves } from './waves.ts';

async function wavesFor(design: Design, caseIds: string[]): Promise<ReportExtras['waves']> {
  const rests = caseIds.map((id) => restOrRefusal(design, solveCase(design, id)));
  const waves: ReportExtras['waves'] = new Map();
  for (const [k, id] of caseIds.entries()) {
    const request = { waterline: waterlineOf(design.hull, rests[k]), quality: 'draft', headings: HEADINGS } as const;
    waves.set(id, await solveWaves(design, request, usualFrequencies(design.hull)));
  }
  return waves;
}

interface Options {
  output: string;
  motions?: string | true;
  json?: boolean;
}

export const reportCommand = (): Command =>
  new Command('report')
    .description('write the design report: one HTML file that prints on A4')
    .argument('<file>', 'a design')
    .requiredOption('-o, --output <file>', 'the HTML file')
    .option('--motions [cases]', 'add the motions of these load cases, such as half,full (default: all)')
    .addOption(jsonOption())
    .action(async (path: string, { output, motions, json }: Options) => {
      await writePage(output, async () => {
        const design = await readDesign(path);
        const caseIds = motions === true ? design.loadCases.map(({ id }) => id) : (motions?.split(',') ?? []);
        const { reportHtml } = await import('../report/document/report.ts');
        return withFile(path, async () => reportHtml(design, { waves: await wavesFor(design, caseIds) }));
      });
      if (json) printJson({ written: output });
    });
