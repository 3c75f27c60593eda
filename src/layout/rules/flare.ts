import { clamp } from '../../base/numbers.ts';
import { roundedUp, quantity, figureIn, metres } from '../../base/units.ts';
import { TOUCHING } from '../../design/layout.ts';
import { distanceFromFlame, neededHeightAbove, radiationAt, safeDistance, type Flame } from '../flame.ts';
import { distanceTo, heightOf, middleX, middleY } from '../footprint.ts';
import type { Placed, Plan } from '../plan.ts';
import { named, waives, type Report, type Rule } from '../rule.ts';

/** An assumption: the stern is this share of the length. */
const STERN_SHARE = 0.2;

const mannedPlaces = (plan: Plan) => [...plan.of('quarters'), ...plan.of('helideck')];
const distanceFrom = (flare: Placed, { box }: Placed) => distanceTo(box, middleX(flare.box), middleY(flare.box));

/** The height of tower that keeps both limits where this one stands. */
export function neededFlareHeight(plan: Plan, flare: Placed): number {
  const { flame, figures } = plan;
  if (!flame) return 0;
  const tops = mannedPlaces(plan)
    .filter((place) => !waives(place, 'flare'))
    .map((place) => place.box.max[2] + neededHeightAbove(flame, figures.quartersRadiation, distanceFrom(flare, place)));
  return Math.max(flare.deck + neededHeightAbove(flame, figures.deckRadiation, 0), ...tops) - flare.box.min[2];
}

function reportRadiation(plan: Plan, flame: Flame, flare: Placed, report: Report): void {
  const top = flare.box.max[2];
  function judge(distance: number, limit: number, place?: Placed) {
    const miss = safeDistance(flame, limit) - distance;
    if (miss <= TOUCHING) return;
    const words = () =>
      `${named(flare)} radiates ${quantity(radiationAt(flame, Math.max(1, distance)), 'kW/m²', 2)} on ${place ? named(place) : 'the deck'}; ` +
      `the limit is ${figureIn(limit, 'kW/m²', 2)}. A tower of ${metres(roundedUp(neededFlareHeight(plan, flare), 'm'), 0)} ` +
      `would do, and this one is ${metres(heightOf(flare.box), 0)}`;
    report({ rule: 'flare', between: place ? [flare, place] : [flare], miss, isInherent: !place, words });
  }
  judge(distanceFromFlame(flame, 0, top - flare.deck), plan.figures.deckRadiation);
  for (const place of mannedPlaces(plan)) {
    const nearestLevel = clamp(top + flame.rise, place.box.min[2], place.box.max[2]);
    judge(
      distanceFromFlame(flame, distanceFrom(flare, place), top - nearestLevel),
      plan.figures.quartersRadiation,
      place,
    );
  }
}

/** Burning all the gas, a flare keeps the limits in any wind. On a turret ship it lies downwind of forward quarters. */
export const flare: Rule = (plan, report) => {
  const { length } = plan.geometry;
  const livesForward = plan.of('quarters').some(({ box }) => middleX(box) > length / 2);
  for (const placed of plan.of('flare')) {
    if (plan.flame) reportRadiation(plan, plan.flame, placed, report);
    const miss = middleX(placed.box) - STERN_SHARE * length;
    if (!plan.turret || !livesForward || miss <= TOUCHING) continue;
    const words = () => `${named(placed)} belongs at the stern, downwind, on a turret ship with its quarters forward`;
    report({ rule: 'flare', between: [placed], miss, words });
  }
};
