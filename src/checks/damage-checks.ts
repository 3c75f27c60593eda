import { figure } from '../base/units.ts';
import { refuse } from '../design/design-error.ts';
import type { Design } from '../design/schema.ts';
import { withFlooding, type Solved } from '../hydrostatics/float.ts';
import { breachesOf, unassignedShare, type Breach } from '../stability/damage-extents.ts';
import { RESIDUAL_RANGE } from '../stability/residual.ts';
import { allPass, atMost, notChecked, relativeMargin, withPassesWithheld } from './check.ts';
import { damageScreen } from './damage-screen.ts';
import type { CheckFamily, Damage, Findings, RunOptions, WorkedFindings } from './family.ts';
import { survivalOf } from './flooded-checks.ts';
import { idsIn, SIDE_DAMAGE_CHECKS } from './kinds.ts';
import { damageOpeningsUnchecked, isFlooded } from './limit-checks.ts';

export type { Damage };

const MOST_DAMAGES = 5000;
const WORST_FIRST: Damage['status'][] = ['sinks', 'capsizes', 'floats'];

const leastMargin = ({ checks }: Damage) => Math.min(...checks.map(relativeMargin));
const worseFirst = (a: Damage, b: Damage) =>
  WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status) || leastMargin(a) - leastMargin(b);

/** The case floated again with a breach's tanks open to the sea. */
export const damaged = (design: Design, solved: Solved, { flooded }: Breach): Solved =>
  withFlooding(design, solved, flooded);

function damageOf(design: Design, intact: Solved, breach: Breach, mostRange?: number): Damage {
  const solved = damaged(design, intact, breach);
  const { checks } = survivalOf(design, solved, mostRange);
  const { draft, trim, heel, freeboard } = solved.position ?? {};
  return {
    where: breach.where,
    flooded: solved.loadCase.flooded ?? {},
    status: solved.equilibrium.status,
    passed: allPass(checks),
    draft,
    trim,
    heel,
    freeboard,
    checks,
  };
}

interface Options {
  withBottom?: boolean;
  /** In degrees: a longer range of stability is not followed to its end. */
  mostRange?: number;
  onProgress?(share: number): void;
}

/** The largest are the likeliest to fail, so a search meets them first. */
function largestFirst(design: Design, withBottom?: boolean): Breach[] {
  const breaches = breachesOf(design, withBottom);
  if (breaches.length > MOST_DAMAGES)
    refuse('tanks', `make ${figure(breaches.length)} damages; the limit is ${figure(MOST_DAMAGES)}`);
  return breaches
    .map((breach) => ({ breach, tanks: Object.keys(breach.flooded).length }))
    .sort((a, b) => b.tanks - a.tanks)
    .map(({ breach }) => breach);
}

/** Each damage of regulation 28 on top of the case as it stands, worst first. */
export function damagesOf(design: Design, solved: Solved, options: Options = {}): Damage[] {
  const { withBottom, mostRange, onProgress } = options;
  const damages = largestFirst(design, withBottom).map((breach, k, all) => {
    onProgress?.(k / all.length);
    return damageOf(design, solved, breach, mostRange);
  });
  return damages.sort(worseFirst);
}

/** Which side damages the case survives. Only those that it does not survive with room to spare are worked out exactly. */
function damageVerdicts(design: Design, solved: Solved, { untilFailure }: RunOptions): Pick<Damage, 'passed'>[] {
  const survivesClearly = damageScreen(design, solved);
  const survives = (breach: Breach) =>
    allPass(survivalOf(design, damaged(design, solved, breach), RESIDUAL_RANGE).checks);
  const verdicts = [];
  for (const breach of largestFirst(design)) {
    const passed = survivesClearly(breach) || survives(breach);
    verdicts.push({ passed });
    if (untilFailure && !passed) break;
  }
  return verdicts;
}

/** The rule leaves out a ship in ballast. */
export const carriesOil = ({ loading }: Solved): boolean =>
  loading.liquids.some(({ tank, fill }) => tank.use === 'cargo' && fill > 0);

/** Assumptions: the shares of the hull in no tank that are worth a note, and that make a pass meaningless. */
const UNASSIGNED_NOTED = 0.005;
const UNASSIGNED_TOO_MUCH = 0.02;

/** The one check that stands for a list of side damages, with what the list could not show. */
export function damageFindings(design: Design, damages: readonly Pick<Damage, 'passed'>[]): Omit<Findings, 'advice'> {
  const openings = damageOpeningsUnchecked(design);
  if (damages.length === 0) {
    const reason = 'No side damage reaches a tank, and only tanks flood. Add the wing tanks and voids along the sides.';
    return { checks: [], unchecked: [...notChecked(['side-damages'], reason), ...openings], notes: [] };
  }
  const checks = atMost('side-damages', damages.filter(({ passed }) => !passed).length, 0);
  const unassigned = unassignedShare(design);
  const gap = `${figure(100 * unassigned, 1)} % of the hull lies in no tank, and no damage floods it. Add void tanks there.`;
  if (unassigned > UNASSIGNED_TOO_MUCH && allPass(checks)) {
    const withheld = withPassesWithheld(checks, ['side-damages'], gap);
    return { checks: withheld.checks, unchecked: [...withheld.unchecked, ...openings], notes: [] };
  }
  return { checks, unchecked: openings, notes: unassigned > UNASSIGNED_NOTED ? [gap] : [] };
}

function sideDamageOf(design: Design, solved: Solved, options: RunOptions): Partial<WorkedFindings> {
  if (options.damageRange === undefined) return damageFindings(design, damageVerdicts(design, solved, options));
  const damages = damagesOf(design, solved, { mostRange: options.damageRange });
  return { ...damageFindings(design, damages), working: { damages } };
}

export const SIDE_DAMAGE = {
  id: 'damage',
  label: 'side damage',
  cost: 'slow',
  checks: idsIn(SIDE_DAMAGE_CHECKS),
  applies: (_, solved) => !isFlooded(solved) && carriesOil(solved),
  run: sideDamageOf,
} as const satisfies CheckFamily;
