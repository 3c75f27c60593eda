import { memoByIdentity } from '../../../base/memo.ts';
import { round } from '../../../base/numbers.ts';
import { gapsAround, SIDE_NAMES, withGap, type Side } from '../../../design/gaps.ts';
import { coordinate } from '../../../design/parameters/parameter.ts';
import type { Design } from '../../../design/schema.ts';
import type { NumberField, Section } from '../../shell/inspector/fields.ts';

const LABELS: Record<Side, string> = {
  aft: 'Gap aft',
  forward: 'Gap forward',
  port: 'Gap to port',
  starboard: 'Gap to starboard',
};

const gapsIn = memoByIdentity((design: Design) => memoByIdentity((ids: string[]) => gapsAround(design, ids), 1), 1);

/** The inspector and the view both ask, in every frame of a drag. */
export const gapsOf = (design: Design, ids: string[]) => gapsIn(design)(ids);

const toCentimetre = (distance?: number) => distance && round(distance, 2);

export const gapField = (design: Design, ids: string[], side: Side): NumberField => ({
  type: 'number',
  label: LABELS[side],
  parameter: coordinate(LABELS[side], 'To the first item on that side, or to the deck edge. Typing it moves the item'),
  value: toCentimetre(gapsOf(design, ids)[side]?.distance),
  set: (base, distance) => withGap(base, ids, side, distance),
  // A side may have nothing to measure to, and its field is then empty.
  clear: (base) => base,
});

export const gapsSection = (design: Design, ids: string[]): Section => ({
  title: 'Gaps',
  fields: SIDE_NAMES.map((side) => gapField(design, ids, side)),
});
