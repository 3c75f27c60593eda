import { Command } from 'commander';
import { nameOf, type Design } from '../design/schema.ts';
import { figure } from '../design/units.ts';
import { methodTable, totalsTable, vendorWords } from '../report/weight-tables.ts';
import { GROUPINGS, totalsBy } from '../weights/groups.ts';
import { estimateHullSteel, hullSteelInputs } from '../weights/hull-steel.ts';
import { dryMass, itemMass, maturityOf, vendorCheckOf } from '../weights/item-mass.ts';
import { topsidesMethods } from '../weights/topsides-methods.ts';
import { centreOf, weightOf } from '../weights/totals.ts';
import { jsonOption } from './flags.ts';
import { print, printJson, printTable, readDesign, withFile } from './io.ts';

function weightsOf(design: Design) {
  const total = weightOf(design.items, design);
  const [lcg, tcg, vcg] = centreOf(total);
  return {
    items: design.items.map((item) => ({
      id: item.id,
      name: nameOf(item),
      mass: itemMass(item, design),
      dry: dryMass(item, design),
      centre: item.centre,
      maturity: maturityOf(item),
      vendor: vendorCheckOf(item, design),
    })),
    total: { mass: total.mass, lcg, tcg, vcg },
    parts: totalsBy(design, GROUPINGS.part),
    systems: totalsBy(design, GROUPINGS.system),
    methods: { topsides: topsidesMethods(design), hull: estimateHullSteel(design, hullSteelInputs(design)).methods },
  };
}

export const weightsCommand = (): Command =>
  new Command('weights')
    .description('the weight list, its totals, and other methods beside it')
    .argument('<file>', 'a design')
    .addOption(jsonOption())
    .action(async (path: string, options: { json?: boolean }) => {
      const design = await readDesign(path);
      const weights = await withFile(path, () => weightsOf(design));
      if (options.json) return printJson(weights);
      const rows = weights.items.map(({ name, mass, centre }) => [
        name,
        figure(mass, 1),
        ...centre.map((value) => figure(value, 2)),
      ]);
      printTable({ title: design.name, headings: ['Item', 'Mass t', 'LCG m', 'TCG m', 'VCG m'], rows });
      for (const grouping of ['system', 'part'] as const) printTable(totalsTable(design, grouping));
      printTable(methodTable('Hull by each method', weights.methods.hull));
      printTable(methodTable('Dry topsides by each method', weights.methods.topsides));
      for (const { name, vendor } of weights.items) if (vendor) print(`${name}: ${vendorWords(vendor)}`);
    });
