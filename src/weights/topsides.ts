import { inMetricUnits, figure } from '../base/units.ts';
import { withinSamples } from '../statistics/power-law.ts';
import { spanOf80Percent } from '../statistics/summary.ts';
import { BUILT_SHIPS, nearestShips, type BuiltShip, type InputName, type ShipInputs } from './built-ships.ts';
import { EXTRAPOLATION_ERROR, forComparison, interval, type Estimate } from './estimate.ts';
import { FLEET } from './fleet.ts';
import {
  blindTrial,
  chooseLaw,
  distanceBeyond,
  formsFor,
  USUAL_RATES,
  type BlindTrial,
  type FleetLaw,
} from './fleet-law.ts';

type Inputs = Required<ShipInputs>;

const PUBLISHED: { id: string; needs: (keyof Inputs)[]; mass: (inputs: Inputs) => number }[] = [
  {
    id: 'roh-regression',
    needs: ['length', 'breadth', 'draft', 'deadweight'],
    mass: ({ length, breadth, draft, deadweight }) =>
      -137_044.7 + 429.7 * length + 1766.5 * breadth - 2554.6 * draft - (29.1 * deadweight) / 1000,
  },
  {
    id: 'roh-genetic',
    needs: ['length', 'breadth', 'depth', 'draft', 'storage', 'oil', 'gas', 'water', 'crew', 'hullWeight'],
    mass: ({ length, breadth, depth, draft, storage, oil, gas, water, crew, hullWeight }) =>
      67.38 * (crew + breadth + storage + oil * gas) -
      3059 * Math.cos(length * water * (hullWeight - 3.838)) +
      12_533 * Math.cos(Math.exp(Math.sin(storage))) +
      0.5007 * (breadth * draft + depth * Math.sin(hullWeight) + length ** 2) -
      30_033,
  },
];

export interface TopsidesEstimate extends Estimate {
  /** The mean error on built ships that were left out, from the same inputs, as a share. */
  meanError: number;
  nearest: (Pick<BuiltShip, 'name' | 'grade' | 'topsides'> & ShipInputs)[];
}

interface Model {
  law: FleetLaw;
  trial: BlindTrial;
  /** The logarithm of the factor that holds eight ships in ten. */
  halfWidth: number;
}

/** Some inputs are known only for a few like ships, whose small scatter would not hold for others. */
const LEAST_HALF_WIDTH = Math.log(1.5);

const models = new Map<string, Model>();

/** The law and its error depend on which inputs are known, and not on their values. */
export function fleetModel(given: ShipInputs): Model {
  const forms = formsFor(given);
  const read = new Set(forms.flat().flatMap((measure) => measure.inputs));
  const names = [...read].filter((name) => given[name] !== undefined);
  const key = names.join();
  let model = models.get(key);
  if (!model) {
    const law = chooseLaw(given, BUILT_SHIPS);
    const trial = blindTrial(names, BUILT_SHIPS, law.ships);
    const halfWidth = spanOf80Percent(trial.families - law.form.length - 1) * trial.scatter;
    model = { law, trial, halfWidth: Math.max(LEAST_HALF_WIDTH, halfWidth) };
    models.set(key, model);
  }
  return model;
}

/** Among the records the interval is the one that was measured on them. Beyond them it widens. */
export const halfWidthAt = ({ law, halfWidth }: Model, given: ShipInputs): number =>
  Math.hypot(halfWidth, EXTRAPOLATION_ERROR * distanceBeyond(law, given));

/** Whether every input that the law reads lies among those of the ships that it was fitted to. */
function isAmongRecords({ form, ships }: FleetLaw, given: ShipInputs): boolean {
  return form
    .flatMap((measure) => measure.inputs)
    .every((name) => {
      const value = given[name];
      const recorded = ships.flatMap(({ inputs }) => inputs[name] ?? []);
      return value === undefined || (value >= Math.min(...recorded) && value <= Math.max(...recorded));
    });
}

export const areRatesOnRecord = ({ oil, gas }: ShipInputs): boolean =>
  isAmongRecords(fleetModel(USUAL_RATES).law, { oil, gas });

function basisWords({ law, trial }: Model, given: ShipInputs): string {
  const terms = law.form.map(
    ({ name }, k) => ` × ${name === 'plant' ? '(plant size)' : name}^${law.exponents[k].toFixed(2)}`,
  );
  const factor = law.factor.toLocaleString('en-US', { maximumSignificantDigits: 4 });
  const formula = `${factor}${terms.join('')}${inMetricUnits()}`;
  const [plant] = law.form.filter(({ name }) => name === 'plant');
  const unknown = plant?.inputs.find((name) => given[name] === undefined);
  const assumed = unknown ? `, with ${unknown} in the usual proportion` : '';
  const size = plant ? `, where oil and gas give a plant size of ${figure(plant.of(given), 2)}${assumed}` : '';
  return `${formula}${size}. Fitted to ${law.ships.length} built FPSOs; ${figure(100 * trial.mean)} % mean error on a ship left out`;
}

/** The fleet's law for the inputs given, with the published formulas beside it. Undefined with no input above zero. */
export function estimateTopsides(given: ShipInputs): TopsidesEstimate | undefined {
  if (formsFor(given).length === 0) return undefined;
  const inputs = given as Inputs;
  const model = fleetModel(given);
  const { law, trial } = model;
  const mass = law.predict(given);
  const inRange = isAmongRecords(law, given);
  const inLecture = (names: InputName[]) => names.every((name) => withinSamples(FLEET, name, inputs[name]));
  const published = PUBLISHED.filter(({ needs }) => needs.every((name) => given[name] !== undefined));
  return {
    ...interval(mass, halfWidthAt(model, given)),
    extrapolated: !inRange,
    basis: basisWords(model, given),
    methods: [
      { id: 'fleet-power-law', mass, inRange, used: true },
      ...published.map((method) => forComparison(method.id, method.mass(inputs), inLecture(method.needs))),
    ],
    meanError: trial.mean,
    nearest: nearestShips(given).map(({ name, grade, topsides, inputs }) => ({ name, grade, topsides, ...inputs })),
  };
}
