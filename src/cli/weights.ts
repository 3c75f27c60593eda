import { Command } from 'commander';
import type { Design } from '../design/schema.ts';
import { parseDesign } from '../files/design-file.ts';
import type { ListOptions } from '../files/tables/weight-list.ts';
import { looksLikeDesign } from '../files/text.ts';
import { trusted } from '../library/boundary/designs.ts';
import { readWeightList, type WeightList } from '../library/read-weight-list.ts';
import { weigh } from '../library/weigh.ts';
import { itemTable } from '../report/import/words.ts';
import { methodTable, totalsTable, vendorWords } from '../report/weights/tables.ts';
import { massFigure } from '../report/words.ts';
import { setVerdict } from './exit.ts';
import { withFileFlags } from './file-flags.ts';
import { jsonOption } from './flags.ts';
import { readSource, withFile } from './io.ts';
import { print, printJson, printNotes, printTable } from './print.ts';

function showDesign(design: Design, json?: boolean): void {
  const weights = weigh(design);
  if (json) return printJson(weights);

  printTable(itemTable(design.name, weights.items, (mass, place) => massFigure(design.items[place], mass)));
  for (const grouping of ['system', 'part'] as const) printTable(totalsTable(design, grouping));
  printTable(methodTable('Hull by each method', weights.methods.hull));
  printTable(methodTable('Dry topsides by each method', weights.methods.topsides));
  for (const { name, vendor } of weights.items) if (vendor) print(`${name}: ${vendorWords(vendor)}`);
}

function showList(list: WeightList, json?: boolean): void {
  printNotes([...list.notes, ...list.mismatches]);
  setVerdict(list.mismatches.length === 0);
  if (json) return printJson(list);
  const { mass, lcg, tcg, vcg } = list.total;
  printTable(itemTable('Weight list', [...list.items, { name: 'Total', mass, centre: [lcg, tcg, vcg] }]));
}

export const weightsCommand = (): Command =>
  withFileFlags(new Command('weights'), 'list')
    .description('a weight list with its totals; for a design, with other methods beside it')
    .argument('<file>', 'a design, or a weight list as CSV, TSV or xlsx')
    .addOption(jsonOption())
    .action((path: string, { json, ...reading }: ListOptions & { json?: boolean }) =>
      withFile(path, async () => {
        const file = await readSource(path);
        if (looksLikeDesign(path, file.content)) showDesign(trusted(parseDesign(file.content)), json);
        else showList(await readWeightList(file, reading), json);
      }),
    );
