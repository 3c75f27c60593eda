import Flatbush from 'flatbush';
import { boxAround, boxesOverlap, type Box } from '../geometry/box.ts';
import { add } from '../geometry/vector.ts';
import { catalogueEntryOf } from './catalogue.ts';
import { hullGeometry, type HullGeometry } from './hull.ts';
import { nameOf, type Design, type Item } from './schema.ts';

/** Boxes may touch: an overlap or an overhang of less than this, in metres, is none. */
const TOUCHING = 0.02;

export const itemBox = ({ centre, size, boxOffset }: Item): Box =>
  boxAround(boxOffset ? add(centre, boxOffset) : centre, size ?? [0, 0, 0]);

/** Structure is spread through the ship: it has a weight, but no box that is drawn or can be in the way. */
export const isPlaced = (item: Item): boolean => item.kind !== 'structure';

/** The deck's height under the corners of a box and its middle; undefined where there is only sea. */
function deckUnder({ min, max }: Box, hull: HullGeometry): (number | undefined)[] {
  const [x, y] = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2];
  const [dx, dy] = [Math.max(0, max[0] - x - TOUCHING), Math.max(0, max[1] - y - TOUCHING)];
  return [
    hull.deckAt(x, y),
    hull.deckAt(x - dx, y - dy),
    hull.deckAt(x - dx, y + dy),
    hull.deckAt(x + dx, y - dy),
    hull.deckAt(x + dx, y + dy),
  ];
}

/** The highest deck under a box, or the ship's depth if it is overboard. */
export function deckHeightUnder(box: Box, hull: HullGeometry): number {
  const heights = deckUnder(box, hull).filter((height) => height !== undefined);
  return heights.length > 0 ? Math.max(...heights) : hull.depth;
}

/** The highest that the bottom shell rises under the corners of a box. */
export const shellHeightUnder = ({ min, max }: Box, hull: HullGeometry): number =>
  Math.max(...[min[0], max[0]].flatMap((x) => [min[1], max[1]].map((y) => hull.bottomAt(x, y) ?? -Infinity)));

export function isOnBoard(item: Item, hull: HullGeometry): boolean {
  const box = itemBox(item);
  const deck = deckUnder(box, hull);
  if (!catalogueEntryOf(item).mayOverhang) return !deck.includes(undefined);
  // What hangs past a narrow bow or stern may touch it only between its corners.
  const y = (box.min[1] + box.max[1]) / 2;
  const ends = [hull.deckAt(box.min[0] + TOUCHING, y), hull.deckAt(box.max[0] - TOUCHING, y)];
  return [...deck, ...ends].some((height) => height !== undefined);
}

export interface LayoutFault {
  itemId: string;
  kind: 'clash' | 'overhang' | 'through-deck' | 'through-shell' | 'off-moonpool';
  message: string;
}

/** At most one fault for each item. Faults are warnings: the item still weighs what it weighs, where it is. */
export function layoutFaults(design: Design): LayoutFault[] {
  const hull = hullGeometry(design.hull);
  const { mooring } = design.hull;
  const items = design.items.filter(isPlaced);
  const boxes = items.map(itemBox);
  const partners = clashPartners(boxes);

  return items.flatMap((item, index): LayoutFault[] => {
    const fault = (kind: LayoutFault['kind'], text: string) => [
      { itemId: item.id, kind, message: `${nameOf(item)} ${text}` },
    ];
    const { min, max } = boxes[index];
    if (partners[index] >= 0) return fault('clash', `clashes with ${nameOf(items[partners[index]])}`);
    if (!isOnBoard(item, hull)) return fault('overhang', 'overhangs the deck edge');
    if (item.system === 'turret') {
      const astray =
        mooring?.kind === 'internal-turret' &&
        Math.hypot((min[0] + max[0]) / 2 - mooring.x, (min[1] + max[1]) / 2) > 0.5;
      return astray ? fault('off-moonpool', 'does not stand over the moonpool') : [];
    }
    const deck = hull.deckAt((min[0] + max[0]) / 2, (min[1] + max[1]) / 2) ?? hull.depth;
    if (min[2] >= deck - TOUCHING) return [];
    if (max[2] > deck + TOUCHING) return fault('through-deck', 'cuts through the deck');
    return shellHeightUnder(boxes[index], hull) > min[2] + TOUCHING
      ? fault('through-shell', 'cuts through the shell')
      : [];
  });
}

/** For each box, one other that it runs into, or −1. */
function clashPartners(boxes: Box[]): Int32Array {
  const partners = new Int32Array(boxes.length).fill(-1);
  if (boxes.length < 2) return partners;
  const index = new Flatbush(boxes.length);
  for (const { min, max } of boxes) index.add(min[0], min[1], max[0], max[1]);
  index.finish();
  boxes.forEach((box, k) => {
    if (partners[k] >= 0 || !boxesOverlap(box, box, TOUCHING)) return;
    for (const other of index.search(box.min[0], box.min[1], box.max[0], box.max[1])) {
      if (other === k || !boxesOverlap(box, boxes[other], TOUCHING)) continue;
      partners[k] = other;
      if (partners[other] < 0) partners[other] = k;
    }
  });
  return partners;
}
