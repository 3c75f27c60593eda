import type { Highs } from 'highs';

/** value + Σ slopes · (x − at) ≤ 0, in units of its own limit. Rows of one `limit` share one measure of their excess. */
export interface Row {
  limit: string;
  value: number;
  slopes: number[];
}

export interface Program {
  at: number[];
  costs: number[];
  /** How far each x may move. All lie from 0 to 1. */
  reach: number;
  rows: Row[];
  /** What a unit of excess costs, for each limit. */
  penaltyOf(limit: string): number;
}

export type Solver = (program: Program) => number[];

const term = (factor: number, name: string) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor).toExponential(8)} ${name}`;

/** Every limit may be passed at a price, so there is always an answer, and it shows which limit cannot be met. */
function solve(highs: Highs, { at, costs, reach, rows, penaltyOf }: Program): number[] {
  const bounds = at.map((x) => [Math.max(0, x - reach), Math.min(1, x + reach)]);
  const canBind = ({ value, slopes }: Row) =>
    slopes.reduce((most, slope, j) => most + slope * (bounds[j][slope > 0 ? 1 : 0] - at[j]), value) > 0;
  const live = rows.filter(canBind);
  const limits = [...new Set(live.map(({ limit }) => limit))];
  const sumOf = (factors: number[]) =>
    factors.map((factor, j) => (Math.abs(factor) > 1e-9 ? term(factor, `x${j}`) : '')).join(' ');
  const lines = [
    'Minimize',
    `cost: ${costs.map((cost, j) => term(cost, `x${j}`)).join(' ')} ${limits.map((limit, k) => term(penaltyOf(limit), `over${k}`)).join(' ')}`,
    'Subject To',
    ...live.map(({ limit, value, slopes }, k) => {
      const room = slopes.reduce((total, slope, j) => total + slope * at[j], -value);
      return `r${k}: ${sumOf(slopes)} - over${limits.indexOf(limit)} <= ${room.toExponential(10)}`;
    }),
    'Bounds',
    ...bounds.map(([low, high], j) => `${low.toFixed(9)} <= x${j} <= ${high.toFixed(9)}`),
    'End',
  ];
  // The simplex method ends on a corner, where no more tanks are slack than limits bind.
  const solution = highs.solve(lines.join('\n'), { solver: 'simplex', presolve: 'off', output_flag: false });
  return solution.Status === 'Optimal' ? at.map((_, j) => solution.Columns[`x${j}`].Primal) : at;
}

let loading: Promise<Solver> | undefined;

/** HiGHS is large, and is loaded once, when it is first wanted. */
export const loadSolver = (): Promise<Solver> =>
  (loading ??= import('highs').then(async ({ default: load }) => {
    const highs = await load();
    return (program) => solve(highs, program);
  }));
