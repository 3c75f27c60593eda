import { countWords } from '../base/lists.ts';
import { sizeIn, figure } from '../base/units.ts';
import type { PlantSystem } from '../design/duty-systems.ts';
import { SPARES } from './generation.ts';
import type { CompressionService, Plant } from './plant.ts';

const NUMBER_WORDS = ['no', 'one', 'two', 'three', 'four', 'five', 'six'];
const spelled = (count: number, noun: string) => `${NUMBER_WORDS[count] ?? count} ${noun}${count === 1 ? '' : 's'}`;

export const megawatts = (power: number): string => `${figure(power, power < 10 && power % 1 > 0 ? 1 : 0)} MW`;
/** From MMbbl/d. */
export const barrelRate = (rate: number): string => `${figure(Number((1e6 * rate).toPrecision(3)))} bbl/d`;
export const gasRate = (rate: number): string => `${figure(rate, rate < 10 && rate % 1 > 0 ? 1 : 0)} MMscf/d`;

export const compressorWords = ({ trains, power, stages }: CompressionService): string =>
  `${trains} × ${megawatts(power / trains)}, ${spelled(stages, 'stage')}`;

function wellStreamWords({ rates: { oil, gas } }: Plant): string {
  return [oil > 0 && `${barrelRate(oil)} of oil`, gas > 0 && `${gasRate(gas)} of gas`].filter(Boolean).join(' and ');
}

/** What a system does, in a few words: "2 × 25 MW, three stages". */
export function dutyWords(system: PlantSystem, plant: Plant): string {
  const { rates, separation, compression, injection, generation, power } = plant;
  switch (system) {
    case 'separation': {
      if (!separation) return '';
      const { trains, stages, diameter, length } = separation;
      return `${countWords(trains, 'train')} of ${spelled(stages, 'vessel')}, ${sizeIn([diameter, length], 1)}`;
    }
    case 'produced-water':
      return `${barrelRate(plant.producedWater)} of water`;
    case 'gas-compression':
      return compression
        .map((each) => `${compressorWords(each)}${compression.length > 1 ? ` for ${each.service}` : ''}`)
        .join('; ');
    case 'gas-treatment':
      return gasRate(rates.gas);
    case 'water-injection':
      if (!injection) return '';
      return `${injection.pumps} × ${megawatts(injection.power / injection.pumps)}, ${barrelRate(rates.water)}`;
    case 'power-generation': {
      if (!generation) return '';
      const hasSpare = generation.sets >= generation.running + SPARES;
      return `${generation.sets} × ${megawatts(generation.rating)}, ${hasSpare ? 'with a spare' : 'with no spare'}`;
    }
    case 'electrical-house':
    case 'utilities':
      return `A load of ${megawatts(power.total)}`;
    default:
      return wellStreamWords(plant);
  }
}
