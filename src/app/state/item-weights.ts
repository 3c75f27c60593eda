import type { Design, Item } from '../../design/schema.ts';
import { massWords } from '../../report/words.ts';
import { itemMass } from '../../weights/item-mass.ts';

const known = new WeakMap<Item, { mass: number; words: string }>();

/** An item's mass, as a number and in words. Many panels ask in every frame of a drag, and the words are the cost. */
export function weighed(item: Item, design: Design): { mass: number; words: string } {
  const mass = itemMass(item, design);
  let entry = known.get(item);
  if (entry?.mass !== mass) known.set(item, (entry = { mass, words: massWords(item, mass) }));
  return entry;
}
