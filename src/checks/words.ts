import { countWords, listWords } from '../base/lists.ts';
import { roundedUp, quantity, toShown, figure, metres, tonnes } from '../base/units.ts';
import type { Check, Unchecked } from './check.ts';
import { kindOf, type CheckId } from './kinds.ts';

export function checkFigure(id: CheckId, value: number, moreDecimals = 0): string {
  const { unit, decimals } = kindOf(id);
  return quantity(value, unit, decimals + moreDecimals);
}

export const checkName = (id: CheckId): string => kindOf(id).label;

/** A check's name as it stands inside a sentence. */
export function checkLabel(id: CheckId): string {
  if (id === 'buoyancy') return 'sinking';
  if (id === 'stable-position') return 'capsizing';
  return checkName(id).replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
}

/** A miss that would round to zero gets two more decimals. */
const moreDecimalsFor = (id: CheckId, miss: number) =>
  toShown(miss, kindOf(id).unit) < 0.5 / 10 ** kindOf(id).decimals ? 2 : 0;

function overGirderLimit({ id, value, limit }: Check): string {
  const share = limit > 0 ? `${figure(Math.ceil((100 * (value - limit)) / limit))} % ` : '';
  return `The ${checkLabel(id)} is ${share}over its limit`;
}

const underWater = ({ id, value }: Check) =>
  `The lowest opening is ${metres(-value, 2 + moreDecimalsFor(id, -value))} under water`;

/** The failures that the usual sentence would not explain. */
const OWN_SENTENCES: Partial<Record<CheckId, (check: Check) => string>> = {
  buoyancy: ({ value, limit }) => `Sinks: it weighs ${tonnes(Math.abs(value - limit))} more than the hull can float`,
  'stable-position': () => 'Capsizes: there is no stable position',
  'side-damages': ({ value }) => countWords(value, 'side damage fails', 'side damages fail'),
  'keel-clearance': ({ value }) => `Aground: the water is ${metres(-value)} too shallow for this draft`,
  'fairlead-clearance': ({ value }) => `A fairlead or a riser’s hang-off is ${metres(-value)} under the seabed`,
  'line-reach': ({ value }) =>
    `A line is too short to reach its anchor: it would pull ${figure(value, 2)} times its breaking load in still water`,
  'holds-station': ({ value }) => `The mooring cannot hold the ship in ${countWords(value, 'weather case')}`,
  'anchor-uplift': ({ value }) => `A line lifts its drag anchor with ${quantity(roundedUp(value, 'kN'), 'kN')}`,
  'rope-on-bed': ({ value }) => `${metres(roundedUp(value, 'm'), 0)} of a polyester rope touches the seabed`,
  hogging: overGirderLimit,
  sagging: overGirderLimit,
  shear: overGirderLimit,
  downflooding: underWater,
  'damage-openings': underWater,
  'modu-positive-range': ({ id, value, limit }) =>
    value > 0
      ? `GZ vanishes at ${checkFigure(id, value)}, before the storm’s second intercept at ${checkFigure(id, limit)}`
      : 'GZ is not positive from upright, as the MODU Code asks',
  'ballast-rule': ({ value, limit }) =>
    value > limit
      ? `The ballast rule asks ${tonnes(value - limit)} more than the tanks hold`
      : `Single fills hold ${tonnes(limit - value)} more than the ballast rule asks`,
};

/** What failed and by how much, as a sentence without its full stop. */
export function failureWords(check: Check): string {
  const { id, value, limit } = check;
  const own = OWN_SENTENCES[id];
  if (own) return own(check);
  const { label, subject = label, unit } = kindOf(id);
  const miss = Math.abs(value - limit);
  const way = value > limit ? 'over' : 'under';
  // Without a unit, the miss would be read as the value itself.
  if (unit === '')
    return `${subject} is ${checkFigure(id, value, moreDecimalsFor(id, miss))}, ${way} the ${checkFigure(id, limit)} limit`;
  return `${subject} is ${checkFigure(id, miss, moreDecimalsFor(id, miss))} ${way} the ${checkFigure(id, limit)} limit`;
}

/** Such as "3 not checked". */
export const uncheckedCount = (unchecked: readonly Unchecked[]): string => `${figure(unchecked.length)} not checked`;

/** The checks that were not made, gathered under each reason. */
export function uncheckedByReason(unchecked: readonly Unchecked[]): { names: string[]; reason: string }[] {
  const reasons = [...new Set(unchecked.map(({ reason }) => reason))];
  return reasons.map((reason) => ({
    names: unchecked.filter((each) => each.reason === reason).map(({ id }) => checkName(id)),
    reason,
  }));
}

/** Two sentences or more for each reason. */
export const uncheckedWords = (unchecked: readonly Unchecked[]): string[] =>
  uncheckedByReason(unchecked).map(({ names, reason }) => `Not checked: ${listWords(names)}. ${reason}`);
