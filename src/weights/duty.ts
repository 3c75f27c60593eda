import { roughly, figure, tonnes } from '../base/units.ts';
import { isPlantSystem, type PlantSystem } from '../design/duty-systems.ts';
import type { Design, Item } from '../design/schema.ts';
import { dutyWords } from '../process/duty-words.ts';
import { plantOf } from '../process/plant.ts';
import { shareOfWork } from '../process/sharing.ts';
import { interval, type Estimate } from './estimate.ts';
import { moduleHalfWidth } from './module-error.ts';
import { estimateMooringWinches, turretLoadsOf } from './mooring-duty.ts';
import {
  estimateFlare,
  estimateQuarters,
  estimateTurret,
  flareMass,
  quartersMass,
  turretMass,
  type TurretDuty,
} from './outfit.ts';
import { systemMasses } from './plant-mass.ts';
import { areRatesOnRecord } from './topsides.ts';

export const topsidesFactorOf = (item: Pick<Item, 'kind'>, design: Design): number =>
  item.kind === 'module' ? (design.assumptions?.topsidesFactor ?? 1) : 1;

/** A turret on a ship that states no turret mooring is taken as an external one. */
const turretDutyOf = (design: Design): TurretDuty => ({
  kind: design.hull.mooring?.kind === 'internal-turret' ? 'internal-turret' : 'external-turret',
  length: design.hull.length,
  loads: turretLoadsOf(design),
});
const crewOf = ({ production }: Design) => production?.crew ?? 0;
const heightOf = ({ size }: Item) => size?.[2] ?? 0;

/** The part of its system's mass that an item takes. Each flare tower weighs by its own height. */
const scaleOf = (item: Item, design: Design) =>
  topsidesFactorOf(item, design) * (item.system === 'flare' ? 1 : shareOfWork(item, design.items));

function wholeMass(item: Item, design: Design): number {
  const { system } = item;
  if (isPlantSystem(system)) return systemMasses(plantOf(design))[system];
  if (system === 'quarters') return quartersMass(crewOf(design));
  if (system === 'winch-package') return estimateMooringWinches(design).mass;
  return system === 'turret' ? turretMass(turretDutyOf(design)) : flareMass(heightOf(item));
}

/** The number alone, which is all that a drag needs. */
export const massByDuty = (item: Item, design: Design): number => scaleOf(item, design) * wholeMass(item, design);

function estimateSystem(system: PlantSystem, design: Design): Estimate {
  const plant = plantOf(design);
  const mass = systemMasses(plant)[system];
  const inRange = areRatesOnRecord(plant.rates);
  return {
    ...interval(mass, moduleHalfWidth(design)),
    extrapolated: mass > 0 && !inRange,
    basis:
      mass > 0
        ? `${dutyWords(system, plant)}. That makes a system of ${tonnes(roughly(mass, 't', 3))}, calibrated on built FPSOs`
        : 'The production does not need this system, so it weighs nothing',
    methods: [{ id: 'duty', mass, inRange, used: true }],
  };
}

function estimateWhole(item: Item, design: Design): Estimate {
  const { system } = item;
  if (isPlantSystem(system)) return estimateSystem(system, design);
  if (system === 'quarters') return estimateQuarters(crewOf(design));
  if (system === 'winch-package') return estimateMooringWinches(design);
  return system === 'turret' ? estimateTurret(turretDutyOf(design)) : estimateFlare(heightOf(item));
}

export function estimateByDuty(item: Item, design: Design): Estimate {
  const whole = estimateWhole(item, design);
  const scale = scaleOf(item, design);
  const factor = topsidesFactorOf(item, design);
  const share = scale / factor;
  const shareWords = share < 1 && whole.mass > 0 ? `. This one does ${figure(100 * share)} % of the work` : '';
  const factorWords = factor === 1 ? '' : `. The topsides factor is ${figure(factor, 3)}`;
  return {
    ...whole,
    mass: scale * whole.mass,
    low: scale * whole.low,
    high: scale * whole.high,
    basis: `${whole.basis}${shareWords}${factorWords}`,
    methods: whole.methods.map((method) => ({ ...method, mass: scale * method.mass })),
  };
}
