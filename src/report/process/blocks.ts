import { quantity, metres } from '../../base/units.ts';
import { CATALOGUE } from '../../design/catalogue.ts';
import type { PlantSystem } from '../../design/duty-systems.ts';
import type { Design } from '../../design/schema.ts';
import { dutyWords } from '../../process/duty-words.ts';
import { plantOf, type Plant } from '../../process/plant.ts';
import { itemsOfSystem, type DutyFinding } from '../../weights/duty-findings.ts';
import { dryMass } from '../../weights/item-mass.ts';
import { weightOf } from '../../weights/totals.ts';
import { wantedFlareHeight, wantedMass } from '../../weights/wanted-modules.ts';

export type BlockSystem = PlantSystem | 'flare';

/** One system of the plant, in words. */
export interface Block {
  system: BlockSystem;
  label: string;
  isNeeded: boolean;
  duty: string;
  itemIds: string[];
  /** Of the design's own modules, dry, in tonnes. */
  mass: number;
  hasFinding: boolean;
}

const flareWords = (design: Design) =>
  `${quantity(plantOf(design).gasToFlare, 'kg/s')} in a trip, a tower of about ${metres(wantedFlareHeight(design), 0)}`;

export function blockOf(system: BlockSystem, design: Design, findings: readonly DutyFinding[]): Block {
  const plant = plantOf(design);
  const items = itemsOfSystem(system, design);
  const isNeeded = system === 'flare' ? plant.separation !== undefined : wantedMass(system, design) > 0;
  const duty = system === 'flare' ? flareWords(design) : dutyWords(system, plant);
  return {
    system,
    label: CATALOGUE[system].label,
    isNeeded,
    duty: isNeeded ? duty : 'Not needed',
    itemIds: items.map(({ id }) => id),
    mass: weightOf(items, design, dryMass).mass,
    hasFinding: findings.some((finding) => finding.system === system),
  };
}

export function gasOutletWords({ conditions: { gasInjected } }: Plant): string {
  if (gasInjected === 0) return 'Export';
  return gasInjected === 1 ? 'Injection' : 'Injection and export';
}

/** The streams through the plant, each on one line, for a terminal. */
export function flowLines(design: Design): string[] {
  const plant = plantOf(design);
  const { oil, gas, water } = plant.rates;
  const line = (stream: string, from: string, systems: PlantSystem[], to: string) => {
    const blocks = systems
      .filter((system) => wantedMass(system, design) > 0)
      .map((system) => `[${CATALOGUE[system].label}]`);
    return `${stream.padEnd(7)}${[from, ...blocks, to].join(' → ')}`;
  };
  return [
    oil > 0 && line('Oil', 'Wells', ['manifolds', 'separation', 'metering'], 'Cargo tanks'),
    gas > 0 && line('Gas', '[Separation]', ['gas-treatment', 'gas-compression'], gasOutletWords(plant)),
    gas > 0 && line('Fuel', '[Gas treatment]', ['power-generation', 'electrical-house'], 'Motors'),
    plant.producedWater > 0 && line('Water', '[Separation]', ['produced-water'], 'Sea'),
    water > 0 && line('Water', 'Sea', ['water-injection'], 'Reservoir'),
  ].filter((text) => text !== false);
}
