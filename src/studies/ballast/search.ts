import { clamp, round, sum } from '../../base/numbers.ts';
import { allPass, atLeast, failuresIn, type Check } from '../../checks/check.ts';
import { limitChecks } from '../../checks/limit-checks.ts';
import { MINIMUM_GM } from '../../checks/stability-checks.ts';
import { strengthOf } from '../../checks/strength-checks.ts';
import { withBallast } from '../../design/edits/cases.ts';
import type { Design, LoadCase } from '../../design/schema.ts';
import { AXES } from '../../geometry/vector.ts';
import { solveCases, type Solved } from '../../hydrostatics/float.ts';
import { loadingOf, type Liquid } from '../../hydrostatics/loading.ts';
import { correctedGm } from '../../stability/free-surface.ts';
import type { Aims } from './aims.ts';
import { basicConditions, PRICE, priceOf, type Condition } from './conditions.ts';
import type { Watch } from './criteria.ts';
import type { Row, Solver } from './linear-program.ts';

/** One set of fills, floated by the exact solver. */
export interface Trial {
  fills: number[];
  solved: Solved;
  /** In tonnes. */
  ballast: number;
  /** Draft, trim, heel, GM and the hull girder. */
  checks: Check[];
  conditions: Condition[];
  /** The ballast and every condition, at their prices. */
  cost: number;
}

const MOST_ROUNDS = 14;
/** Rounds that follow a stability or damage criterion are far slower. */
const MOST_WATCHED_ROUNDS = 6;
/** They end after so many in a row that each leave more than this share of the cost. */
const MOST_STALLED = 2;
const WORTHWHILE = 0.9;
/** The first rounds may move a fill all the way. After them the reach halves in each, which ends any swinging. */
const FREE_ROUNDS = 4;
/** Slopes are found by changing a fill this much, or less if that weighs more than this share of the ship. */
const PROBE = 0.02;
const HEAVIEST_PROBE = 0.001;
/** Each limit is aimed inside by this share, and by three times more whenever the straight line has promised too much. */
const CAUTION = 0.001;
const MOST_CAUTION = 0.2;
/** The search has settled when a round changes the ballast by less than this share, and the cost by less than this. */
const SETTLED_BALLAST = 0.004;
const SETTLED_COST = 0.005;
/** What filling only one tank of a pair costs, beside its weight. An operator fills pairs, so as not to twist the hull. */
const UNPAIRED = 0.2;
/** A fill this near empty or full is rounded, if that costs less than about 0.03° of heel would. */
const DRIBBLE = 0.005;
const UNNOTICED_COST = 0.02;
const MIRRORED = 0.01;

function areMirrored({ solid: a }: Liquid, { solid: b }: Liquid): boolean {
  const apart = AXES.map((axis) => a.centroid[axis] + (axis === 1 ? 1 : -1) * b.centroid[axis]);
  return Math.hypot(...apart) < MIRRORED && Math.abs(a.volume - b.volume) < MIRRORED * a.volume;
}

function basicChecks(design: Design, solved: Solved): Check[] {
  const checks = limitChecks(design, solved);
  if (solved.equilibrium.status !== 'floats') return checks;
  const { gm } = correctedGm(design, solved, solved.equilibrium.upright);
  return [...checks, ...atLeast('gm0', gm, MINIMUM_GM), ...strengthOf(design, solved).checks];
}

const NOT_AFLOAT = 1e6;
const excessOf = ({ checks, solved }: Trial) =>
  (solved.position ? 0 : NOT_AFLOAT) + sum(failuresIn(checks), ({ margin, limit }) => -margin / (Math.abs(limit) || 1));
const isBetter = (a: Trial, b: Trial) => (excessOf(a) === excessOf(b) ? a.cost < b.cost : excessOf(a) < excessOf(b));

/** A search of one case's ballast fills, by linear programs that are each checked by the exact solver. */
export function ballastSearch(design: Design, loadCase: LoadCase, solver: Solver, aims?: Aims) {
  const tanks = loadingOf(design, loadCase).liquids.filter(
    ({ tank, solid, permeability }) => tank.use === 'ballast' && solid.volume > 0 && permeability === undefined,
  );
  const capacities = tanks.map(({ solid, density }) => solid.volume * density);
  const capacity = sum(capacities, (each) => each);
  const costs = capacities.map((each) => each / capacity);
  const twins = tanks.map((tank, j) => (aims ? tanks.findIndex((other, k) => k > j && areMirrored(tank, other)) : -1));
  const massOf = (fills: number[]) => fills.reduce((total, fill, j) => total + fill * capacities[j], 0);

  function floated(fills: number[]): Solved {
    const ballast = new Map(tanks.map(({ tank }, j) => [tank.id, fills[j]]));
    return solveCases({ ...design, loadCases: [withBallast(design, loadCase, ballast)] })[0];
  }

  function conditionsAt(fills: number[], solved: Solved, watches: readonly Watch[], probed?: Solved): Condition[] {
    const conditions = basicConditions(design, solved, aims);
    if (solved.position) conditions.push(...watches.flatMap((watch) => watch.conditionsOf(solved, probed)));
    for (const [j, twin] of twins.entries()) {
      if (twin < 0) continue;
      const value = (fills[j] - fills[twin]) * costs[j];
      const pair = { group: `pair ${j}`, price: UNPAIRED };
      conditions.push({ ...pair, key: `pair ${j} +`, value }, { ...pair, key: `pair ${j} -`, value: -value });
    }
    return conditions;
  }

  function trialOf(fills: number[], watches: readonly Watch[] = []): Trial {
    const solved = floated(fills);
    const conditions = conditionsAt(fills, solved, watches);
    const ballast = massOf(fills);
    const cost = priceOf(conditions) + (capacity > 0 ? ballast / capacity : 0);
    return { fills, solved, ballast, checks: basicChecks(design, solved), conditions, cost };
  }

  function rowsAt(
    { fills, solved, conditions }: Trial,
    watches: readonly Watch[],
    cautions: Map<string, number>,
  ): Row[] {
    const smoothOf = ({ value, smooth = value }: Condition) => smooth;
    const probes = fills.map((fill, j) => {
      const size = Math.min(PROBE, (HEAVIEST_PROBE * solved.ship.weight.mass) / capacities[j]);
      const step = fill > 0.5 ? -size : size;
      const probed = fills.with(j, fill + step);
      const moved = conditionsAt(probed, floated(probed), watches, solved);
      return { step, values: new Map(moved.map((condition) => [condition.key, smoothOf(condition)])) };
    });
    return conditions.map((condition): Row => {
      const { key, group, price, value } = condition;
      const here = smoothOf(condition);
      return {
        group,
        price,
        value: value + (price === PRICE.limit ? (cautions.get(group) ?? CAUTION) : 0),
        slopes: probes.map(({ step, values }) => ((values.get(key) ?? here) - here) / step),
      };
    });
  }

  /** The best trial on the way from these fills. */
  function improved(fills: number[], watches: readonly Watch[] = []): Trial {
    const cautions = new Map<string, number>();
    let here = trialOf(fills, watches);
    let best = here;
    let stalled = 0;
    const rounds = watches.length > 0 ? MOST_WATCHED_ROUNDS : MOST_ROUNDS;
    // The criteria bend sharply, so a search that follows them shortens its steps from the start.
    const freeRounds = watches.length > 0 ? 1 : FREE_ROUNDS;
    for (let turn = 0; turn < rounds && tanks.length > 0 && here.solved.equilibrium.status !== 'sinks'; turn++) {
      const reach = Math.min(1, 0.5 ** (turn + 1 - freeRounds));
      const answer = solver({ at: here.fills, costs, reach, rows: rowsAt(here, watches, cautions) });
      const tried = trialOf(
        answer.map((fill) => clamp(round(fill, 5), 0, 1)),
        watches,
      );
      const isSettled =
        Math.abs(tried.ballast - here.ballast) < SETTLED_BALLAST * tried.ballast + 1e-6 * capacity &&
        (!aims || Math.abs(tried.cost - here.cost) < SETTLED_COST * Math.max(1, tried.cost));
      stalled = tried.cost > WORTHWHILE * best.cost ? stalled + 1 : 0;
      if (isBetter(tried, best)) best = tried;
      if (watches.length > 0 && stalled === MOST_STALLED) break;
      if (isSettled && allPass(tried.checks)) break;
      if (isSettled) {
        for (const { id } of failuresIn(tried.checks))
          cautions.set(id, Math.min(MOST_CAUTION, 3 * (cautions.get(id) ?? CAUTION)));
      }
      here = tried.solved.position && watches.length === 0 ? tried : best;
    }
    return best;
  }

  /** From empty tanks; but a ship that capsizes or stands on end when empty may float with ballast. */
  function fromScratch(): Trial {
    const empty = tanks.map(() => 0);
    const starts = [empty, tanks.map(({ fill }) => fill), tanks.map(() => 1)];
    const bare = trialOf(empty);
    if (!aims && allPass(bare.checks)) return bare;
    const found = improved(starts.find((fills) => floated(fills).position) ?? empty);
    return isBetter(bare, found) ? bare : found;
  }

  /** Nobody pumps a few tonnes into a large tank. They are left out, unless the ship is noticeably worse for it. */
  function tidied(trial: Trial): Trial {
    const fills = trial.fills.map((fill) => (Math.min(fill, 1 - fill) < DRIBBLE ? Math.round(fill) : fill));
    const plain = trialOf(trial.fills);
    const tidy = trialOf(fills);
    return excessOf(tidy) <= excessOf(plain) && tidy.cost < plain.cost + UNNOTICED_COST ? tidy : trial;
  }

  return { fromScratch, improved, tidied };
}
