import { lazy } from '../base/memo.ts';
import type { Span } from '../base/numbers.ts';
import { inMetricUnits, figure } from '../base/units.ts';
import {
  fitPowerLaw,
  fitProportion,
  leftOutError,
  withinSamples,
  type Fitter,
  type PowerLaw,
} from '../statistics/power-law.ts';
import { spanOf80Percent } from '../statistics/summary.ts';
import {
  EXTRAPOLATION_ERROR,
  forComparison,
  interval,
  logDistanceOutside,
  type Estimate,
  type MethodResult,
} from './estimate.ts';
import { MACHINES } from './shipped-records.ts';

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

type Variable = 'kw' | 'kw/rpm';

function refit(machine: Machine, variable: Variable, fitted: SpeedGroup[], judged = fitted, fitter = fitPowerLaw) {
  const samples = MACHINES.filter((row) => row.kind === machine && fitted.includes(speedGroup(row.rpm))).map(
    (row, k) => ({
      family: k,
      target: row.mass_t,
      inputs: { kw: row.kw, rpm: row.rpm, 'kw/rpm': row.kw / row.rpm },
    }),
  );
  const fit: Fitter = (rows) => fitter(rows, [variable]);
  const own = samples.filter(({ inputs }) => judged.includes(speedGroup(inputs.rpm)));
  const error = leftOutError(samples, fit, own);
  const law = fit(samples) as PowerLaw;
  return {
    law,
    error,
    covers: (at: Record<Variable, number>) => withinSamples(own, variable, at[variable]),
    // Means scatter far less than the single machines that an estimate is for.
    halfWidth: spanOf80Percent(samples.length - 2) * Math.max(error.scatter, RECORDS[machine].scatter),
    words: `${Number(law.factor.toPrecision(4))} · ${variable === 'kw' ? 'P' : '(P/rpm)'}^${law.exponents[variable].toFixed(3)}`,
  };
}

const ALL: SpeedGroup[] = ['slow', 'medium', 'high'];

/**
 * A slow two-stroke weighs by its power alone. The high-speed engines are too few to fix an exponent, so they take
 * the tonnes for each kW/rpm of all four-strokes. There are no slow generating sets on record.
 */
const refitsOf = (machine: Machine) => ({
  byPower: lazy(() => refit(machine, 'kw', ALL)),
  byTorque: lazy(() => refit(machine, 'kw/rpm', ALL)),
  slow: lazy(() => (machine === 'engine' ? refit(machine, 'kw', ['slow']) : refit(machine, 'kw/rpm', ['medium']))),
  medium: lazy(() => refit(machine, 'kw/rpm', ['medium'])),
  high: lazy(() =>
    machine === 'engine'
      ? refit(machine, 'kw/rpm', ['medium', 'high'], ['high'], fitProportion)
      : refit(machine, 'kw/rpm', ['high']),
  ),
});
export const REFITS = { engine: refitsOf('engine'), genset: refitsOf('genset') };

/** The power law of the machine's speed group (Dev and Saha's option III), with their other options beside it. */
export function estimateMachine(machine: Machine, inputs: EngineInputs): Estimate {
  const { power, rpm } = inputs;
  const group = speedGroup(rpm);
  const { law, halfWidth, covers, words, error } = REFITS[machine][group]();
  const at = { kw: power, 'kw/rpm': power / rpm };
  const mass = law.predict(at);
  const beyond = outsideRecords(machine, power, rpm);
  const inRange = beyond === 0 && covers(at);
  const option = (id: string, other: ReturnType<typeof refit>) => ({
    ...forComparison(id, other.law.predict(at), beyond === 0 && other.covers(at)),
    basis: `${other.words}${inMetricUnits()}; ${figure(100 * other.error.mean)} % left out`,
  });
  const basis = `${words}${inMetricUnits()}, refitted for ${machine === 'genset' && group === 'slow' ? 'medium' : group}-speed ${machine === 'engine' ? 'engines' : 'sets'}; ${figure(100 * error.mean)} % mean error on a record left out`;
  return {
    ...interval(mass, Math.hypot(halfWidth * law.widening(at), EXTRAPOLATION_ERROR * beyond)),
    extrapolated: !inRange,
    basis,
    methods: [
      option('power-refit', REFITS[machine].byPower()),
      option('power-per-rpm-refit', REFITS[machine].byTorque()),
      {
        id: 'speed-group-refit',
        mass,
        inRange,
        used: true,
        basis,
        ...(machine === 'genset' && { label: 'By speed group, refitted' }),
      },
      ...published(machine, inputs),
    ],
  };
}
