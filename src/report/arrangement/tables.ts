import { sum } from '../../base/numbers.ts';
import { figure, figureIn, overUnit, toBarrels } from '../../base/units.ts';
import type { Case, TankResult } from '../../checks/evaluate.ts';
import { nameOf } from '../../design/name.ts';
import type { Design, TankUse } from '../../design/schema.ts';
import { TANK_USES } from '../../design/schema/tanks.ts';
import { capacityOf, cutTanks, USE_LABELS } from '../../design/tanks.ts';
import type { TitledTable } from '../titled-table.ts';

const CASES_IN_A_TABLE = 6;
const TANKS_IN_A_ROW = 6;
/** The trade gives only these in barrels. */
const IN_BARRELS: TankUse[] = ['cargo', 'slop'];

export const fillOf = ({ capacity, volume }: Pick<TankResult, 'capacity' | 'volume'>): number =>
  capacity > 0 ? volume / capacity : 0;
const percent = (share: number) => `${figure(100 * share)} %`;
export const fillWords = (tank: TankResult): string => (tank.flooded ? 'flooded' : percent(fillOf(tank)));

/** A list in parts of so many. An empty list has one part. */
const partsOf = <Each>(list: readonly Each[], size: number): Each[][] =>
  Array.from({ length: Math.ceil(list.length / size) || 1 }, (_, k) => list.slice(k * size, (k + 1) * size));

const capacityCells = (use: TankUse, capacity: number) => [
  figureIn(capacity, 'm³'),
  IN_BARRELS.includes(use) ? figure(toBarrels(capacity)) : '',
];

function totalRows(design: Design, cases: readonly Case[]): string[][] {
  return TANK_USES.flatMap((use) => {
    const capacity = capacityOf(design, use);
    const count = cutTanks(design).filter(({ tank }) => tank.use === use).length;
    const volumeIn = ({ tanks }: Case) => sum(tanks, (tank) => (tank.use === use ? tank.volume : 0));
    const fills = cases.map((each) => percent(fillOf({ capacity, volume: volumeIn(each) })));
    return count > 0 ? [[USE_LABELS[use], figure(count), ...capacityCells(use, capacity), ...fills]] : [];
  });
}

/** By use. Tanks that would have the same row share one. */
function tankRows(design: Design, cases: readonly Case[]): string[][] {
  const rows = new Map<string, { ids: string[]; cells: string[] }>();
  for (const use of TANK_USES) {
    for (const [k, { tank, solid }] of cutTanks(design).entries()) {
      if (tank.use !== use) continue;
      const cells = [
        USE_LABELS[use],
        ...capacityCells(use, solid.volume),
        ...cases.map(({ tanks }) => fillWords(tanks[k])),
      ];
      const row = rows.get(cells.join('\n')) ?? { ids: [], cells };
      row.ids.push(tank.id);
      rows.set(cells.join('\n'), row);
    }
  }
  return [...rows.values()].flatMap(({ ids, cells }) =>
    partsOf(ids, TANKS_IN_A_ROW).map((part) => [part.join(', '), ...cells]),
  );
}

/** The totals and then the tanks, for as many load cases at a time as fit across a page. */
export function tankTables(design: Design, cases: readonly Case[]): TitledTable[] {
  const names = partsOf(design.loadCases.map(nameOf), CASES_IN_A_TABLE);
  return partsOf(cases, CASES_IN_A_TABLE).flatMap((part, k): TitledTable[] => {
    const headings = (capacity: string) => [overUnit(capacity, 'm³'), `${capacity}\nbbl`, ...names[k]];
    return [
      {
        title: 'Capacities and fills by use',
        headings: ['Use', 'Tanks', ...headings('Capacity')],
        rows: totalRows(design, part),
      },
      {
        title: 'Capacity and fill of each tank',
        headings: ['Tanks', 'Use', ...headings('Each')],
        textColumns: [0, 1],
        rows: tankRows(design, part),
      },
    ];
  });
}
