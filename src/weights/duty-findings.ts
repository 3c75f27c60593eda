import { sum } from '../base/numbers.ts';
import { roughly, quantity, figure, tonnes } from '../base/units.ts';
import { CATALOGUE } from '../design/catalogue.ts';
import { isByDuty, PLANT_SYSTEMS, type PlantSystem } from '../design/duty-systems.ts';
import { nameOf } from '../design/name.ts';
import type { Design, Item } from '../design/schema.ts';
import type { System } from '../design/systems.ts';
import { megawatts } from '../process/duty-words.ts';
import { SITE_FACTOR, SPARES } from '../process/generation.ts';
import { hasRates, plantOf } from '../process/plant.ts';
import { shareOfWork, sharesWork, WHOLE_WORK } from '../process/sharing.ts';
import { STANDARD_CUBIC_METRES_PER_MMSCF } from '../process/streams.ts';
import { areRatesOnRecord } from './topsides.ts';
import { BOXED_SYSTEMS, wantedMass, wantedVolume } from './wanted-modules.ts';

/** Where the topsides do not suit their duty. These are advice, and no check fails on them. */
export interface DutyFinding {
  rule: 'missing' | 'not-needed' | 'too-small' | 'too-large' | 'power' | 'fuel' | 'outside-records';
  system?: System;
  items: string[];
  message: string;
}

/** Assumptions: how much tighter and looser than its system's usual density a module may be packed. */
const TIGHTEST = 0.75;
const LOOSEST = 1.6;
/** In m³: less spare room than this is not worth a word. */
const NOTICED_ROOM = 200;

export const itemsOfSystem = (system: System, { items }: Design): Item[] =>
  items.filter((item) => item.system === system);

/** The rows of a weight list are parts, whose boxes say nothing of the room in a module. */
export const isWholeModule = (item: Item): boolean =>
  item.size !== undefined && (item.group === undefined || isByDuty(item));

const volumeOf = ({ size = [0, 0, 0] }: Item) => size[0] * size[1] * size[2];
const idsOf = (items: readonly Item[]) => items.map(({ id }) => id);

/** The room in each module against what its work needs. Modules with no stated shares are judged together. */
function roomsOf(system: PlantSystem, design: Design): { modules: Item[]; volume: number; needed: number }[] {
  const modules = itemsOfSystem(system, design);
  const needed = wantedVolume(system, design);
  if (modules.length === 0 || needed === 0 || !modules.every(isWholeModule)) return [];
  if (!modules.every(sharesWork)) return [{ modules, volume: sum(modules, volumeOf), needed }];
  return modules.map((item) => ({
    modules: [item],
    volume: volumeOf(item),
    needed: needed * shareOfWork(item, modules),
  }));
}

/** What is wrong with the boxes of one system's modules. */
export function boxFindings(system: PlantSystem, design: Design): DutyFinding[] {
  if (!BOXED_SYSTEMS.some((each) => each === system)) return [];
  return roomsOf(system, design).flatMap(({ modules, volume, needed }): DutyFinding[] => {
    const isSmall = volume < TIGHTEST * needed;
    const isLarge = volume > LOOSEST * needed + NOTICED_ROOM;
    if (!isSmall && !isLarge) return [];
    const subject = modules.length === 1 ? nameOf(modules[0]) : CATALOGUE[system].label;
    const sizes = `it has ${quantity(volume, 'm³')} and needs about ${quantity(roughly(needed, 'm³', 2), 'm³')}`;
    return [
      {
        rule: isSmall ? 'too-small' : 'too-large',
        system,
        items: idsOf(modules),
        message: `${subject} is too ${isSmall ? 'small' : 'large'} for its duty: ${sizes}`,
      },
    ];
  });
}

/** The share of a system's work that its modules do. A module that is not weighed by duty is taken to do the rest. */
const workDoneBy = (modules: readonly Item[]) =>
  modules.every(sharesWork) ? sum(modules, (item) => shareOfWork(item, modules)) : 1;

function presenceFindings(system: PlantSystem, design: Design): DutyFinding[] {
  const modules = itemsOfSystem(system, design);
  const mass = wantedMass(system, design);
  const { label } = CATALOGUE[system];
  if (mass > 0 && modules.length === 0) {
    const message = `${label} ${label.endsWith('s') ? 'are' : 'is'} missing: the production needs about ${tonnes(roughly(mass, 't', 2))}`;
    return [{ rule: 'missing', system, items: [], message }];
  }
  const done = workDoneBy(modules);
  if (mass > 0 && done < WHOLE_WORK) {
    const message = `${label} is partly missing: its modules do ${figure(100 * done)} % of the work, and the rest is not weighed`;
    return [{ rule: 'missing', system, items: idsOf(modules), message }];
  }
  if (mass === 0 && modules.length > 0)
    return [{ rule: 'not-needed', system, items: idsOf(modules), message: `${label} is not needed at these rates` }];
  return [];
}

function powerFindings(design: Design): DutyFinding[] {
  const { generation, power } = plantOf(design);
  if (!generation) return [];
  const system = 'power-generation';
  const modules = itemsOfSystem(system, design);
  const rooms = roomsOf(system, design);
  const roomShare =
    rooms.length > 0 ? sum(rooms, ({ volume }) => volume) / (TIGHTEST * wantedVolume(system, design)) : 1;
  const sets = Math.min(Math.round(generation.sets * workDoneBy(modules)), Math.floor(generation.sets * roomShare));
  if (sets >= generation.running + SPARES) return [];

  const holder = sets < generation.sets ? 'there is room for' : 'there are';
  const aboard = `${holder} ${sets} × ${megawatts(generation.rating)}`;
  const load = megawatts(power.total);
  const message =
    sets < generation.running
      ? `Power falls short: ${aboard}, giving ${megawatts(sets * SITE_FACTOR * generation.rating)} at sea for a load of ${load}`
      : `Power has no spare: ${aboard}, and the load of ${load} needs them all`;
  return [{ rule: 'power', system, items: idsOf(modules), message }];
}

export function dutyFindings(design: Design): DutyFinding[] {
  if (!hasRates(design)) return [];
  const { rates, separation, fuelGas } = plantOf(design);
  const findings = [
    ...PLANT_SYSTEMS.flatMap((system) => presenceFindings(system, design)),
    ...powerFindings(design),
    ...PLANT_SYSTEMS.flatMap((system) => boxFindings(system, design)),
  ];
  if (separation && itemsOfSystem('flare', design).length === 0)
    findings.unshift({ rule: 'missing', system: 'flare', items: [], message: 'The flare is missing' });
  if (fuelGas > rates.gas * STANDARD_CUBIC_METRES_PER_MMSCF)
    findings.push({
      rule: 'fuel',
      items: [],
      message: 'The turbines burn more gas than the field gives, so they need other fuel',
    });
  if (separation && !areRatesOnRecord(rates)) {
    const message = 'These rates lie outside those of the built FPSOs, so the weights by duty are extrapolated';
    findings.push({ rule: 'outside-records', items: [], message });
  }
  return findings;
}
