import { Command } from 'commander';
import { hydrostaticsAt, usualDrafts } from '../hydrostatics/table.ts';
import { HYDROSTATIC_COLUMNS, hydrostaticCell } from '../report/tables.ts';
import { jsonOption, numberIn } from './flags.ts';
import { print, printJson, readDesign, table, withFile } from './io.ts';

export const hydrostaticsCommand = (): Command =>
  new Command('hydrostatics')
    .description('the hydrostatic table of the upright hull')
    .argument('<file>', 'a design')
    .option('--drafts <list>', 'in metres, such as 2,4.5 (default: round steps to the deck)', (list) =>
      list.split(',').map(numberIn),
    )
    .addOption(jsonOption())
    .action(async (path: string, options: { json?: boolean; drafts?: number[] }) => {
      const design = await readDesign(path);
      const drafts = options.drafts ?? usualDrafts(design);
      const rows = await withFile(path, () => drafts.map((draft) => hydrostaticsAt(design, draft)));
      if (options.json) return printJson({ rows });
      const cells = rows.map((row) => HYDROSTATIC_COLUMNS.map((column) => hydrostaticCell(row, column)));
      const headings = [HYDROSTATIC_COLUMNS.map(({ label }) => label), HYDROSTATIC_COLUMNS.map(({ unit }) => unit)];
      print(`${design.name}, in water of ${design.waterDensity} t/m³\n\n${table([...headings, ...cells], [])}`);
    });
