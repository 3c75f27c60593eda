import { sum } from '../../base/numbers.ts';
import { findingsOf } from '../../checks/assess.ts';
import { failuresIn, relativeMargin, type Check } from '../../checks/check.ts';
import type { Damage } from '../../checks/damage-checks.ts';
import type { Design, LoadCase } from '../../design/schema.ts';
import type { Solved } from '../../hydrostatics/float.ts';
import { aimsOf, lacksMargin, type Aims, type BallastGoal } from './aims.ts';
import { rangeToFollow, watchesFor, type Watch } from './criteria.ts';
import type { Solver } from './linear-program.ts';
import { ballastSearch, type Trial } from './search.ts';

export interface Ballasted {
  loadCase: LoadCase;
  solved: Solved;
  /** In tonnes. */
  ballast: number;
  slackTanks: number;
  /** The checks that steered it, by the exact solver. If they fail, this is the nearest that the search came. */
  checks: Check[];
  /** Those on draft, trim, heel, GM and the hull girder that fail. Without these, the ballast is worth having. */
  brokenLimits: Check[];
  /** Those that pass, but with less in hand than was wanted. */
  shortOfMargin: Check[];
}

/** Mending one damage can spoil another, which is then watched too. */
const MOST_PASSES = 3;
/** A pass that leaves more than this share of the failure shows that ballast is not the cure. */
const WORTH_ANOTHER_PASS = 0.5;

const resultOf = (
  { solved, ballast, fills, checks: limits }: Trial,
  checks: Check[],
  shortOfMargin: Check[] = [],
): Ballasted => ({
  loadCase: solved.loadCase,
  solved,
  ballast,
  slackTanks: fills.filter((fill) => fill > 0 && fill < 1).length,
  checks,
  brokenLimits: failuresIn(limits),
  shortOfMargin,
});

/** The least ballast that keeps draft, trim, heel, GM and the hull girder within their limits. */
export function leastBallast(design: Design, loadCase: LoadCase, solver: Solver): Ballasted {
  const trial = ballastSearch(design, loadCase, solver).fromScratch();
  return resultOf(trial, trial.checks);
}

interface Judged {
  trial: Trial;
  checks: Check[];
  damages: Damage[];
  /** The checks, with each damage's own in place of their count. */
  details: Check[];
}

/** The damages are kept one by one, since the search follows the worst of them. */
function judged(design: Design, trial: Trial, aims: Aims): Judged {
  const { checks, working } = findingsOf(design, trial.solved, { upTo: 'slow', damageRange: rangeToFollow(aims) });
  const { damages = [] } = working;
  const details = [...checks.filter(({ id }) => id !== 'side-damages'), ...damages.flatMap((damage) => damage.checks)];
  return { trial, checks, damages, details };
}

/** Upright and at the wanted trim, with a margin to every limit and to the stability and damage criteria. */
export function operatingBallast(design: Design, loadCase: LoadCase, solver: Solver): Ballasted {
  const aims = aimsOf(design);
  const search = ballastSearch(design, loadCase, solver, aims);
  const lackOf = ({ details }: Judged) => [
    sum(failuresIn(details), (check) => 1 - relativeMargin(check)),
    details.filter((check) => lacksMargin(check, aims)).length,
  ];
  const watches = new Map<string, Watch>();
  let latest = judged(design, search.tidied(search.fromScratch()), aims);
  let best = latest;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    // A loading that cannot keep the plain limits is past what the criteria could add.
    if (failuresIn(latest.trial.checks).length > 0) break;
    const fresh = watchesFor(design, latest.checks, latest.damages, aims).filter(({ name }) => !watches.has(name));
    if (fresh.length === 0) break;
    for (const watch of fresh) watches.set(watch.name, watch);
    const trial = search.improved(latest.trial.fills, [...watches.values()]);
    if (trial.fills === latest.trial.fills) break;
    latest = judged(design, search.tidied(trial), aims);
    const [failing, short] = lackOf(latest);
    const [bestFailing, bestShort] = lackOf(best);
    if (failing < bestFailing || (failing === bestFailing && short < bestShort)) best = latest;
    if (failing > WORTH_ANOTHER_PASS * bestFailing) break;
  }
  const short = best.details.filter((check) => check.passed && lacksMargin(check, aims));
  return resultOf(best.trial, best.checks, short);
}

export const BALLAST_FOR: Record<BallastGoal, typeof leastBallast> = {
  operating: operatingBallast,
  least: leastBallast,
};
