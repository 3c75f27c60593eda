import Flatbush from 'flatbush';
import { memoByIdentity } from '../base/memo.ts';
import { boxAround, boxCentre, boxesOverlap, type Box } from '../geometry/box.ts';
import { add } from '../geometry/vector.ts';
import { bodiesOf } from './bodies.ts';
import { catalogueEntryOf } from './catalogue.ts';
import { hullGeometry, type HullGeometry } from './hull.ts';
import { nameOf } from './name.ts';
import type { Design, Hull, Item } from './schema.ts';

/** Boxes may touch: an overlap or an overhang of less than this, in metres, is none. */
export const TOUCHING = 0.02;
/** How far a turret's middle may lie from its moonpool's, in metres. */
const TURRET_PLAY = 0.5;

export const itemBox = ({ centre, size, boxOffset }: Item): Box =>
  boxAround(boxOffset ? add(centre, boxOffset) : centre, size ?? [0, 0, 0]);

/** The deck's height under the corners of a box and its middle; undefined where there is only sea. */
type Soundings = (number | undefined)[];

function deckUnder({ min, max }: Box, hull: HullGeometry): Soundings {
  const x = (min[0] + max[0]) / 2;
  const y = (min[1] + max[1]) / 2;
  const dx = Math.max(0, max[0] - x - TOUCHING);
  const dy = Math.max(0, max[1] - y - TOUCHING);
  return [
    hull.deckAt(x, y),
    hull.deckAt(x - dx, y - dy),
    hull.deckAt(x - dx, y + dy),
    hull.deckAt(x + dx, y - dy),
    hull.deckAt(x + dx, y + dy),
  ];
}

/** The highest deck under a box, or the ship's depth if it is overboard. */
export const deckHeightUnder = (box: Box, hull: HullGeometry): number => highestOf(deckUnder(box, hull), hull);

function highestOf(deck: Soundings, hull: HullGeometry): number {
  const heights = deck.filter((height) => height !== undefined);
  return heights.length > 0 ? Math.max(...heights) : hull.depth;
}

/** The highest that the bottom shell rises under the corners of a box. */
export const shellHeightUnder = ({ min, max }: Box, hull: HullGeometry): number =>
  Math.max(...[min[0], max[0]].flatMap((x) => [min[1], max[1]].map((y) => hull.bottomAt(x, y) ?? -Infinity)));

export const isOnBoard = (item: Item, hull: HullGeometry, box = itemBox(item)): boolean =>
  isCarried(item, hull, box, deckUnder(box, hull));

/** `isOnBoard` and `deckHeightUnder` from one sounding of the deck. */
export function footingOf(item: Item, hull: HullGeometry): { isOnBoard: boolean; deck: number } {
  const box = itemBox(item);
  const deck = deckUnder(box, hull);
  return { isOnBoard: isCarried(item, hull, box, deck), deck: highestOf(deck, hull) };
}

function isCarried(item: Item, hull: HullGeometry, box: Box, deck: Soundings): boolean {
  if (!catalogueEntryOf(item).mayOverhang) return !deck.includes(undefined);
  // What hangs past a narrow bow or stern may touch it only between its corners.
  const y = (box.min[1] + box.max[1]) / 2;
  const ends = [hull.deckAt(box.min[0] + TOUCHING, y), hull.deckAt(box.max[0] - TOUCHING, y)];
  return [...deck, ...ends].some((height) => height !== undefined);
}

export interface LayoutFault {
  itemId: string;
  kind: 'clash' | 'spacing' | keyof typeof FAULT_WORDS;
  message: string;
}

export const FAULT_WORDS = {
  overhang: 'overhangs the deck edge',
  'through-deck': 'cuts through the deck',
  'through-shell': 'cuts through the shell',
  'off-moonpool': 'does not stand over the moonpool',
};

export type HullFault = keyof typeof FAULT_WORDS | 'none';

export function faultAgainstHull(item: Item, hull: Hull, box = itemBox(item)): HullFault {
  const geometry = hullGeometry(hull);
  const [x, y] = boxCentre(box);
  if (!isOnBoard(item, geometry, box)) return 'overhang';
  if (item.system === 'turret') {
    const isOff = hull.mooring?.kind === 'internal-turret' && Math.hypot(x - hull.mooring.x, y) > TURRET_PLAY;
    return isOff ? 'off-moonpool' : 'none';
  }
  const deck = geometry.deckAt(x, y) ?? geometry.depth;
  if (box.min[2] >= deck - TOUCHING) return 'none';
  if (box.max[2] > deck + TOUCHING) return 'through-deck';
  return shellHeightUnder(box, geometry) > box.min[2] + TOUCHING ? 'through-shell' : 'none';
}

/** In a drag only the moving items are new, so only they are held against the hull again. */
const knownFaults = memoByIdentity<Hull, WeakMap<Item, HullFault>>(() => new WeakMap(), 2);

/** At most one fault for each item. Faults are warnings: the item still weighs what it weighs, where it is. */
export function layoutFaults({ hull, items: all }: Design): LayoutFault[] {
  const known = knownFaults(hull);
  // A merged group's box is mostly air.
  const items = bodiesOf(all)
    .filter(({ members }) => members.length === 1)
    .map(({ item }) => item);
  const partners = clashPartners(items.map(itemBox));
  return items.flatMap((item, index): LayoutFault[] => {
    const fault = (kind: LayoutFault['kind'], words: string) => [
      { itemId: item.id, kind, message: `${nameOf(item)} ${words}` },
    ];
    if (partners[index] >= 0) return fault('clash', `clashes with ${nameOf(items[partners[index]])}`);
    const kind = known.get(item) ?? faultAgainstHull(item, hull);
    known.set(item, kind);
    return kind === 'none' ? [] : fault(kind, FAULT_WORDS[kind]);
  });
}

/** For each box, one other that it runs into, or −1. */
export function clashPartners(boxes: Box[]): Int32Array {
  const partners = new Int32Array(boxes.length).fill(-1);
  if (boxes.length < 2) return partners;
  const index = new Flatbush(boxes.length);
  for (const { min, max } of boxes) index.add(min[0], min[1], max[0], max[1]);
  index.finish();
  boxes.forEach((box, k) => {
    const hasVolume = boxesOverlap(box, box, TOUCHING);
    if (partners[k] >= 0 || !hasVolume) return;
    for (const other of index.search(box.min[0], box.min[1], box.max[0], box.max[1])) {
      if (other === k || !boxesOverlap(box, boxes[other], TOUCHING)) continue;
      partners[k] = other;
      if (partners[other] < 0) partners[other] = k;
    }
  });
  return partners;
}
