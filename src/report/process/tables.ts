import { roughly, stated, quantity, figure } from '../../base/units.ts';
import { PLANT_SYSTEMS } from '../../design/duty-systems.ts';
import { PROCESS } from '../../design/parameters/process.ts';
import type { Design } from '../../design/schema.ts';
import { megawatts } from '../../process/duty-words.ts';
import { plantOf, type Plant } from '../../process/plant.ts';
import type { Fact, TitledTable } from '../titled-table.ts';
import { roughTonnes } from '../words.ts';
import { blockOf } from './blocks.ts';

const rough = (value: number, unit: string) => quantity(roughly(value, unit, 3), unit);

export const plantFacts = ({ power, fuelGas, co2, co2PerBarrel }: Plant): Fact[] => [
  ['Electrical load', megawatts(power.total)],
  ['Installed, ISO', megawatts(power.installed)],
  ['Fuel gas', rough(fuelGas, 'Sm³/d')],
  ['CO₂ from fuel', rough(co2, 't/d')],
  ['CO₂ for each barrel', co2PerBarrel === undefined ? '–' : quantity(co2PerBarrel, 'kg', 1)],
];

export const systemsTable = (design: Design): TitledTable => ({
  title: 'Systems',
  headings: ['System', 'Duty', 'Modules', 'Dry mass'],
  textColumns: [0, 1],
  rows: [...PLANT_SYSTEMS, 'flare' as const].map((system) => {
    const { label, duty, itemIds, mass } = blockOf(system, design, []);
    return [label, duty, figure(itemIds.length), itemIds.length > 0 ? roughTonnes(mass) : '–'];
  }),
});

export const powerTable = ({ power, generation }: Plant): TitledTable => ({
  title: 'Power',
  headings: ['Use', 'MW'],
  rows: [
    ['Gas compression, at the shafts', figure(power.compression, 1)],
    ['Water injection, at the shafts', figure(power.injection, 1)],
    ['Losses in motors and drives', figure(power.total - power.compression - power.injection - power.other, 1)],
    ['All else (assumed)', figure(power.other, 1)],
    ['Electrical load', figure(power.total, 1)],
    ['Installed, at ISO rating', figure(power.installed, 1)],
  ],
  note:
    generation &&
    `${generation.running} × ${megawatts(generation.rating)} must run, at an efficiency of ${figure(100 * generation.efficiency)} %. Flaring and venting are not in the CO₂.`,
});

export function conditionsTable(design: Design): TitledTable {
  const { conditions } = plantOf(design);
  const names = Object.keys(PROCESS) as (keyof typeof PROCESS)[];
  return {
    title: 'Conditions',
    headings: ['Quantity', 'Value', 'Source'],
    rows: names.map((name) => {
      const { label, unit } = PROCESS[name];
      const value = unit ? stated(conditions[name], unit) : `${figure(100 * conditions[name])} %`;
      return [label, value, design.process?.[name] === undefined ? 'default' : 'stated'];
    }),
  };
}
