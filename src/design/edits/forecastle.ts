import { round } from '../../base/numbers.ts';
import type { Vec3 } from '../../geometry/vector.ts';
import { isPlaced } from '../bodies.ts';
import { hullGeometry } from '../hull.ts';
import { deckHeightUnder, itemBox } from '../layout.ts';
import type { FORECASTLE } from '../parameters/hull.ts';
import type { Values } from '../parameters/parameter.ts';
import type { Design, Hull, Item, Opening } from '../schema.ts';
import { patched } from './fields.ts';
import { soundGeometry } from './hull.ts';
import { shifted } from './items.ts';

/** Adds, changes or removes the forecastle. Items and openings keep their height above the deck under them. */
export function setForecastle(design: Design, changes: Partial<Values<typeof FORECASTLE>>): Design {
  const before = hullGeometry(design.hull);
  const hull = patched<Hull>(design.hull, changes);
  const after = soundGeometry(hull);
  function carriedItem(item: Item): Item {
    const box = itemBox(item);
    const deck = deckHeightUnder(box, before);
    const rise = deckHeightUnder(box, after) - deck;
    return isPlaced(item) && box.max[2] > deck && rise !== 0 ? shifted(item, [0, 0, rise]) : item;
  }
  function carriedOpening(opening: Opening): Opening {
    const [x, y, z] = opening.position;
    const deck = before.deckAt(x, y) ?? Infinity;
    if (z < deck) return opening;
    return { ...opening, position: [x, y, round(z + (after.deckAt(x, y) ?? deck) - deck)] as Vec3 };
  }
  return patched(design, {
    hull,
    items: design.items.map(carriedItem),
    openings: design.openings?.map(carriedOpening),
  });
}
