import type { Design, Item } from '../../design/schema.ts';
import { massWords } from '../../report/words.ts';
import { itemMass } from '../../weights/item-mass.ts';

const known = new WeakMap<Item, Pick<Design, 'hull' | 'assumptions'> & { mass: number; words: string }>();

/** An item's mass, as a number and in words. Many panels ask in every frame of a drag, when only one item is new. */
export function weighed(item: Item, design: Design): { mass: number; words: string } {
  const { hull, assumptions } = design;
  let entry = known.get(item);
  if (entry?.hull !== hull || entry.assumptions !== assumptions) {
    const mass = itemMass(item, design);
    entry = { hull, assumptions, mass, words: massWords(item, mass) };
    known.set(item, entry);
  }
  return entry;
}
