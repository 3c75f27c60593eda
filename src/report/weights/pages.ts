import { overUnit, figureIn, figure } from '../../base/units.ts';
import { isByDuty } from '../../design/duty-systems.ts';
import { nameOf } from '../../design/name.ts';
import type { Design, Item } from '../../design/schema.ts';
import type { Content } from '../../files/markup.ts';
import { sampleWeights } from '../../studies/uncertainty.ts';
import { itemEstimate, itemMass, sizeMeasureOf, sourceWords } from '../../weights/item-mass.ts';
import { topsidesMethods } from '../../weights/topsides-methods.ts';
import { fleetTopsides, lightshipOf, modulesOf, topsidesMass } from '../../weights/totals.ts';
import { chart, notes, page, table } from '../document/parts.ts';
import type { TitledTable } from '../titled-table.ts';
import { roughMass, intervalWords, massFigure, roughTonnes, totalMassWords } from '../words.ts';
import { FLEET_CHART_TITLE, fleetChart } from './fleet-chart.ts';
import { nearestTable } from './fleet-tables.ts';
import { methodTable, totalsTable, uncertaintyTables } from './tables.ts';

const FLEET_CHART_HEIGHT = 270;
const MOST_ITEMS = 120;
const MOST_METHOD_TABLES = 8;

function itemTable(design: Design, heaviestFirst: Item[]): TitledTable {
  const left = heaviestFirst.length - MOST_ITEMS;
  return {
    title: 'Items',
    headings: [
      'Item',
      'Source',
      overUnit('Operating', 't'),
      overUnit('Base, 80 % interval', 't'),
      overUnit('LCG', 'm'),
      overUnit('TCG', 'm'),
      overUnit('VCG', 'm'),
    ],
    textColumns: [0, 1],
    rows: heaviestFirst.slice(0, MOST_ITEMS).map((item) => {
      const estimate = itemEstimate(item, design);
      return [
        nameOf(item),
        `${sourceWords(item)}${estimate?.extrapolated ? ', extrapolated' : ''}`,
        massFigure(item, itemMass(item, design)),
        estimate ? `${roughMass(estimate.low)} to ${roughMass(estimate.high)}` : '–',
        ...item.centre.map((value) => figureIn(value, 'm', 2)),
      ];
    }),
    note: left > 0 ? `${figure(left)} lighter items are in the totals, and in the exported weight list.` : undefined,
  };
}

function methodsPage(design: Design, heaviestFirst: Item[]): Content {
  const fleet = fleetTopsides(design);
  const modules = modulesOf(design);
  const hasOneMethod = (item: Item) => isByDuty(item) || sizeMeasureOf(item) !== undefined;
  const seen = new Set<string>();
  const isFirstOfItsKind = ({ mass }: Item) => seen.size < seen.add(JSON.stringify(mass)).size;
  const tables = [
    ...(topsidesMass(design) > 0 ? [methodTable('Topsides', topsidesMethods(design))] : []),
    ...heaviestFirst
      .filter((item) => typeof item.mass === 'object' && !hasOneMethod(item) && isFirstOfItsKind(item))
      .slice(0, MOST_METHOD_TABLES)
      .map((item) => methodTable(nameOf(item), itemEstimate(item, design)?.methods ?? [])),
  ];
  const againstFleet =
    fleet &&
    `The modules add up to ${totalMassWords(modules, topsidesMass(design))} dry. Built FPSOs with these rates suggest ${roughTonnes(fleet.mass)}, with an 80 % interval of ${intervalWords(fleet)}${fleet.extrapolated ? ', by extrapolation' : ''}. That estimate misses a built ship by ${figure(100 * fleet.meanError)} % on average.`;
  return (
    tables.length > 0 &&
    page(
      'Weight methods',
      notes(againstFleet ? [againstFleet] : [], 'plain'),
      fleet && [
        chart(FLEET_CHART_TITLE, fleetChart(design), 1, FLEET_CHART_HEIGHT),
        table(nearestTable(fleet.nearest)),
      ],
      tables.map(table),
    )
  );
}

export function weightPages(design: Design, onProgress?: (share: number) => void): Content {
  const heaviestFirst = design.items
    .map((item) => ({ item, mass: itemMass(item, design) }))
    .sort((a, b) => b.mass - a.mass)
    .map(({ item }) => item);
  const uncertainty = lightshipOf(design).mass > 0 && sampleWeights(design, {}, onProgress);
  const hasModules = design.items.some(({ group }) => group !== undefined);
  return [
    page(
      'Weights',
      table(totalsTable(design, 'part')),
      hasModules && table(totalsTable(design, 'module')),
      table(itemTable(design, heaviestFirst)),
    ),
    methodsPage(design, heaviestFirst),
    uncertainty &&
      page(
        'Weight uncertainty',
        notes(
          [
            `Every item’s mass and height were drawn ${figure(uncertainty.samples)} times, and each case floated anew. P10 to P90 holds eight samples in ten.`,
          ],
          'plain',
        ),
        uncertaintyTables(design, uncertainty).map(table),
      ),
  ];
}
