import table from '../../assets/data/winches.json';
import { lazy } from '../design/memo.ts';
import type { Values, WINCH_INPUTS } from '../design/parameters.ts';
import { sum, type Span } from '../geometry/vector.ts';
import { fitPowerLaw, leftOutError, spanOf80Percent } from '../statistics/power-law.ts';
import { EXTRAPOLATION_ERROR, interval, logDistanceOutside, type Estimate } from './estimate.ts';

export type WinchInputs = Partial<Values<typeof WINCH_INPUTS>>;

const spanOf = (values: number[]): Span => [Math.min(...values), Math.max(...values)];
const PACKAGE_RANGE = spanOf(table.rows.map((row) => row.package_t));

interface Method {
  id: string;
  input: (inputs: WinchInputs) => number | undefined;
  mass: (x: number) => number;
  /** Known only for the inputs that the paper tabulates. The others are in range while their result is. */
  range?: Span;
  /** A power law goes to zero with its input and never explodes, so it is the safest to stretch. */
  powerLaw?: boolean;
}

const METHODS: Method[] = [
  {
    id: 'pull',
    input: ({ pull }) => pull,
    mass: (x) => 0.0007 * x ** 1.8315,
    range: spanOf(table.rows.map((row) => row.pull)),
    powerLaw: true,
  },
  {
    id: 'pull-per-root-n',
    input: ({ pull, winches }) => pull && winches && pull / Math.sqrt(winches),
    mass: (x) => 60.791 * Math.exp(0.0029 * x),
    range: spanOf(table.rows.map((row) => row.pull / Math.sqrt(row.towing_n + row.secondary_n + row.anchor_n))),
  },
  { id: 'volume', input: ({ volume }) => volume, mass: (x) => 60.422 * x ** 0.5346, powerLaw: true },
  { id: 'pull-volume', input: ({ pullVolume }) => pullVolume, mass: (x) => 11.309 * x ** 0.385, powerLaw: true },
  { id: 'drum-area', input: ({ drumArea }) => drumArea, mass: (x) => 11.402 * x ** 0.8181, powerLaw: true },
  { id: 'flange-area', input: ({ flangeArea }) => flangeArea, mass: (x) => 2.2067 * x + 20.013 },
  { id: 'wire-volume', input: ({ wireVolume }) => wireVolume, mass: (x) => 12.188 * x + 126.04 },
  { id: 'pull-wire-volume', input: ({ pullWireVolume }) => pullWireVolume, mass: (x) => 0.1243 * x + 144.73 },
];

/** The methods share their inputs, so averaging them earns no narrower interval than the one that can be tested. */
const recordScatter = lazy(() => {
  const samples = table.rows.map((row, k) => ({ family: k, target: row.package_t, inputs: { pull: row.pull } }));
  const { scatter } = leftOutError(samples, (rest) => fitPowerLaw(rest, ['pull']));
  return { scatter, span: spanOf80Percent(samples.length - 2) };
});

/** The mean of Bjørhovde and Aasen's methods that have their inputs and are in range. Undefined if none can run. */
export function estimateWinch(inputs: WinchInputs): Estimate | undefined {
  const results = METHODS.flatMap((method) => {
    const x = method.input(inputs);
    if (x === undefined) return [];
    const mass = method.mass(x);
    const beyond = method.range ? logDistanceOutside(x, ...method.range) : logDistanceOutside(mass, ...PACKAGE_RANGE);
    return [{ ...method, mass, beyond, inRange: beyond === 0 }];
  });
  const used = [results.filter((r) => r.inRange), results.filter((r) => r.powerLaw), results].find(
    (set) => set.length > 0,
  );
  if (!used) return undefined;

  const mass = sum(used, (result) => result.mass) / used.length;
  const spread = Math.sqrt(sum(used, (result) => Math.log(result.mass / mass) ** 2) / Math.max(1, used.length - 1));
  const beyond = Math.max(...used.map((result) => result.beyond));
  const { scatter, span } = recordScatter();
  return {
    ...interval(mass, Math.hypot(span * Math.max(scatter, spread), EXTRAPOLATION_ERROR * beyond)),
    extrapolated: beyond > 0,
    basis: `${used.length > 1 ? `Mean of ${used.length}` : 'One'} of Bjørhovde and Aasen's methods for anchor-handling winches`,
    methods: results.map((result) => ({
      id: result.id,
      mass: result.mass,
      inRange: result.inRange,
      used: used.includes(result),
    })),
  };
}
