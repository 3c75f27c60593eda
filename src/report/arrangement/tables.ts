import { sum } from '../../base/numbers.ts';
import { figure, figureIn, overUnit, toBarrels } from '../../base/units.ts';
import type { Case, TankResult } from '../../checks/evaluate.ts';
import { nameOf } from '../../design/name.ts';
import type { Design, TankUse } from '../../design/schema.ts';
import { TANK_USES } from '../../design/schema/tanks.ts';
import { capacityOf, cutTanks, USE_LABELS } from '../../design/tanks.ts';
import type { TitledTable } from '../titled-table.ts';

const CASES_IN_A_TABLE = 6;
/** The trade gives only these in barrels. */
const IN_BARRELS: TankUse[] = ['cargo', 'slop'];

export const fillOf = ({ capacity, volume }: Pick<TankResult, 'capacity' | 'volume'>): number =>
  capacity > 0 ? volume / capacity : 0;
const percent = (share: number) => `${figure(100 * share)} %`;
export const fillWords = (tank: TankResult): string => (tank.flooded ? 'flooded' : percent(fillOf(tank)));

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
      const cells = [USE_LABELS[use], ...capacityCells(use, solid.volume), ...cases.map(({ tanks }) => fillWords(tanks[k]))];
      const row = rows.get(cells.join('\n')) ?? { ids: [], cells };
      row.ids.push(tank.id);
      rows.set(cells.join('\n'), row);
    }
  }
  return [...rows.values()].map(({ ids, cells }) => [ids.join(', '), ...cells]);
}

/** The totals and then the tanks, for as many load cases at a time as fit across a page. */
export function tankTables(design: Design, cases: readonly Case[]): TitledTable[] {
  return Array.from({ length: Math.ceil(cases.length / CASES_IN_A_TABLE) || 1 }).flatMap((_, k): TitledTable[] => {
    const part = <Each>(list: readonly Each[]) => list.slice(k * CASES_IN_A_TABLE, (k + 1) * CASES_IN_A_TABLE);
    const headings = (capacity: string) => [overUnit(capacity, 'm³'), `${capacity}\nbbl`, ...part(design.loadCases).map(nameOf)];
    return [
      { title: 'Capacities and fills by use', headings: ['Use', 'Tanks', ...headings('Capacity')], rows: totalRows(design, part(cases)) },
      {
        title: 'Capacity and fill of each tank',
        headings: ['Tanks', 'Use', ...headings('Each')],
        textColumns: [0, 1],
        rows: tankRows(design, part(cases)),
      },
    ];
  });
}
