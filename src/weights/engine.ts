import catalogue from '../../assets/data/engine-catalogue.json';
import groupMeans from '../../assets/data/engine-group-means.json';
import { lazy } from '../design/memo.ts';
import type { Span } from '../geometry/vector.ts';
import { fitPowerLaw, leftOutError, spanOf80Percent, type Fitter, type PowerLaw } from '../statistics/power-law.ts';
import {
  EXTRAPOLATION_ERROR,
  forComparison,
  interval,
  logDistanceOutside,
  type Estimate,
  type MethodResult,
} from './estimate.ts';

export type Machine = 'engine' | 'genset';
export interface EngineInputs {
  power: number;
  rpm: number;
  cylinders?: number;
}

type SpeedGroup = 'slow' | 'medium' | 'high';
const speedGroup = (rpm: number): SpeedGroup => (rpm <= 400 ? 'slow' : rpm <= 1000 ? 'medium' : 'high');

/** Dev and Saha's records, and the scatter that they found among single machines. */
const RECORDS: Record<Machine, { power: Span; rpm: Span; cylinders: Span; scatter: number }> = {
  engine: { power: [93, 82_440], rpm: [60, 2800], cylinders: [4, 16], scatter: 0.22 },
  genset: { power: [12, 16_940], rpm: [514, 1800], cylinders: [3, 20], scatter: 0.35 },
};

/** The constant, then the factors of power, cylinders and rpm. */
type Linear = [number, number, number, number];
const COMBINED: Linear = [23.0684, 0.0343, -8.3134, -0.0236];
const GENSET: Linear = [57.0056, 0.0225, -5.6727, -0.0168];
const BY_SPEED: Record<SpeedGroup, Linear> = {
  slow: [114.3358, 0.0321, 1.0762, -1.1504],
  medium: [33.236, 0.0147, -2.88463, -0.0257],
  high: [-2.3965, 0.003, 1.457, -0.0024],
};

function published(machine: Machine, { power, rpm, cylinders }: EngineInputs): MethodResult[] {
  if (cylinders === undefined) return [];
  const records = RECORDS[machine];
  const inRange = outsideRecords(machine, power, rpm) + logDistanceOutside(cylinders, ...records.cylinders) === 0;
  const run = (id: string, [constant, perKw, perCylinder, perRpm]: Linear) =>
    forComparison(id, constant + perKw * power + perCylinder * cylinders + perRpm * rpm, inRange);
  if (machine === 'genset') return [run('dev-saha-genset', GENSET)];
  return [run('dev-saha-combined', COMBINED), run('dev-saha-speed-group', BY_SPEED[speedGroup(rpm)])];
}

const outsideRecords = (machine: Machine, power: number, rpm: number) =>
  logDistanceOutside(power, ...RECORDS[machine].power) + logDistanceOutside(rpm, ...RECORDS[machine].rpm);

/** The means of V engines are left out: each mixes medium and high speeds, and so belongs to neither group. */
const ROWS = [...groupMeans.rows.filter((row) => row.layout === 'inline'), ...catalogue.rows];

function refit(machine: Machine, group: SpeedGroup) {
  const samples = ROWS.filter((row) => row.kind === machine && speedGroup(row.rpm) === group).map((row, k) => ({
    family: k,
    target: row.mass_t,
    inputs: { torque: row.kw / row.rpm },
  }));
  const fit: Fitter = (rows) => fitPowerLaw(rows, ['torque']);
  // Means scatter far less than the single machines that an estimate is for.
  const scatter = Math.max(leftOutError(samples, fit).scatter, RECORDS[machine].scatter);
  return { group, law: fit(samples) as PowerLaw, halfWidth: spanOf80Percent(samples.length - 2) * scatter };
}

const refitOnce = (machine: Machine, group: SpeedGroup) => lazy(() => refit(machine, group));
const REFITS = {
  engine: {
    slow: refitOnce('engine', 'slow'),
    medium: refitOnce('engine', 'medium'),
    high: refitOnce('engine', 'high'),
  },
  // There are no slow generating sets on record.
  genset: {
    slow: refitOnce('genset', 'medium'),
    medium: refitOnce('genset', 'medium'),
    high: refitOnce('genset', 'high'),
  },
};

/** A power law in power over speed, refitted for the machine's speed group, with the published equations beside it. */
export function estimateMachine(machine: Machine, inputs: EngineInputs): Estimate {
  const { power, rpm } = inputs;
  const { group, law, halfWidth } = REFITS[machine][speedGroup(rpm)]();
  const at = { torque: power / rpm };
  const mass = law.predict(at);
  const beyond = outsideRecords(machine, power, rpm);
  const inRange = beyond === 0 && law.covers(at);
  return {
    ...interval(mass, Math.hypot(halfWidth * law.widening(at), EXTRAPOLATION_ERROR * beyond)),
    extrapolated: !inRange,
    basis: `${law.factor.toFixed(2)} · (P/rpm)^${law.exponents.torque.toFixed(3)}, refitted to ${group}-speed ${machine === 'engine' ? 'engines' : 'sets'}`,
    methods: [{ id: 'speed-group-refit', mass, inRange, used: true }, ...published(machine, inputs)],
  };
}
