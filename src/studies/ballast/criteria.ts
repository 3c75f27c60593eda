// The stability and damage criteria cost too much to follow all the time. The search watches only those that lack
// their margin.
import type { Check } from '../../checks/check.ts';
import { damaged, type Damage } from '../../checks/damage-checks.ts';
import { survivalOf } from '../../checks/flooded-checks.ts';
import { INTACT_CHECKS, kindOf } from '../../checks/kinds.ts';
import { roughIntactChecks } from '../../checks/stability-checks.ts';
import type { Design } from '../../design/schema.ts';
import { bodyVolume } from '../../geometry/body.ts';
import type { Equilibrium, LoadedShip } from '../../hydrostatics/equilibrium.ts';
import { floodedShip, type Solved } from '../../hydrostatics/float.ts';
import { gzAt } from '../../stability/gz.ts';
import { RESIDUAL_RANGE } from '../../stability/residual.ts';
import { lacksMargin, type Aims } from './aims.ts';
import { limitConditions, PRICE, type Condition } from './conditions.ts';

export interface Watch {
  name: string;
  /** `probed` is a loading that this has been asked about, if `solved` differs from it only by a probe. */
  conditionsOf(solved: Solved, probed?: Solved): Condition[];
}

/** Each of the worst damages costs a flooding for each ballast tank in every round. */
const MOST_WATCHED_DAMAGES = 3;
/** A damage that sinks or capsizes the ship costs more than any that it survives badly. */
const LOST = 5;
/** The heel at which a capsizing ship's GZ is followed, since the rule wants it at rest by then. */
const CAPSIZE_HEEL = 25;

/** A damaged ship's curve is followed only as far as the rule's range with twice its margin. */
export const rangeToFollow = ({ margin }: Aims): number => RESIDUAL_RANGE * (1 + 2 * margin);

function checkConditions(name: string, checks: readonly Check[], aims: Aims): Condition[] {
  return checks
    .filter(({ id }) => !kindOf(id).isYesOrNo && id !== 'gm0')
    .flatMap(({ id, limit, margin }) =>
      limitConditions({ id, limit, over: -margin, scale: Math.abs(limit) || 1 }, aims, `${name} ${id}`),
    );
}

/** A lost ship has no checks to follow, so the search follows what it lacks: buoyancy, or a righting lever. */
function lostConditions(name: string, ship: LoadedShip, status: Equilibrium['status']): Condition[] {
  const lost = (what: string, lack: number) => ({
    key: `${name} ${what}`,
    group: name,
    price: PRICE.limit,
    value: LOST + lack,
  });
  if (status === 'sinks')
    return [lost('buoyancy', LOST + ship.weight.mass / (ship.waterDensity * bodyVolume(ship.buoyant)))];
  const levers = gzAt(ship, [-CAPSIZE_HEEL, CAPSIZE_HEEL]).map(({ heel, gz }) => Math.sign(heel) * gz);
  return [lost('lever', levers.length > 0 ? -Math.min(...levers) : LOST)];
}

function damageWatch(design: Design, damage: Damage, aims: Aims): Watch {
  const name = `damage ${JSON.stringify(Object.keys(damage.flooded))}`;
  const capsizing = new WeakSet<Solved>();
  function conditionsOf(intact: Solved, probed?: Solved): Condition[] {
    // Following a ship all the way over is slow, and a probe needs only the change of its lever.
    if (probed && capsizing.has(probed)) return lostConditions(name, floodedShip(intact, damage.flooded), 'capsizes');
    const solved = damaged(design, intact, damage);
    const { status } = solved.equilibrium;
    if (status === 'capsizes') capsizing.add(intact);
    return solved.position
      ? checkConditions(name, survivalOf(design, solved, rangeToFollow(aims)).checks, aims)
      : lostConditions(name, solved.ship, status);
  }
  return { name, conditionsOf };
}

/** What to watch, given a case's checks and its damages, worst first. */
export function watchesFor(design: Design, checks: readonly Check[], damages: readonly Damage[], aims: Aims): Watch[] {
  const isShort = (check: Check) => lacksMargin(check, aims);
  const watches = damages
    .filter((damage) => damage.checks.some(isShort))
    .slice(0, MOST_WATCHED_DAMAGES)
    .map((damage) => damageWatch(design, damage, aims));
  if (checks.some((check) => check.id in INTACT_CHECKS && check.id !== 'gm0' && isShort(check))) {
    const conditionsOf = (solved: Solved) => checkConditions('intact', roughIntactChecks(design, solved), aims);
    watches.push({ name: 'intact', conditionsOf });
  }
  return watches;
}
