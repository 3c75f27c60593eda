import { sum } from '../../../base/numbers.ts';
import { type UnitSystem, unitSystem } from '../../../base/unit-systems.ts';
import type { Body } from '../../../design/bodies.ts';
import type { Design, Item } from '../../../design/schema.ts';
import { totalMassWords } from '../../../report/words.ts';
import { itemMass } from '../../../weights/item-mass.ts';

const known = new WeakMap<Item, { mass: number; units: UnitSystem; words: string }>();

/** A body's mass, as a number and in words. Many panels ask in every frame of a drag, and the words are the cost. */
export function weighedBody({ item, members }: Body, design: Design): { mass: number; words: string } {
  const mass = sum(members, (member) => itemMass(member, design));
  const units = unitSystem();
  let entry = known.get(item);
  if (entry?.mass !== mass || entry.units !== units)
    known.set(item, (entry = { mass, units, words: totalMassWords(members, mass) }));
  return entry;
}
