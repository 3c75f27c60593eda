import { memoByIdentity } from '../base/memo.ts';
import { bisect } from '../base/roots.ts';
import type { HullGeometry } from './hull.ts';

/** A point in plan. */
export type Place = [x: number, y: number];
/** Along the ship or across it. */
export type PlanAxis = 0 | 1;
/** 1 is forward or to starboard, and −1 aft or to port. */
export type Direction = 1 | -1;

export const otherAxis = (axis: PlanAxis): PlanAxis => (axis === 0 ? 1 : 0);

/** The top of a bulb is no deck: a deck lies above this share of the depth. */
const LOWEST_DECK = 0.7;
/** In metres. */
const EDGE_TOLERANCE = 1e-4;

const isDeck = (hull: HullGeometry, [x, y]: Place) => (hull.deckAt(x, y) ?? -Infinity) > LOWEST_DECK * hull.depth;

/** Each drop that a drag offers asks again how far every module of its row is from the deck's end. */
const knownEdges = memoByIdentity<HullGeometry, Map<string, number | undefined>>(() => new Map(), 2);
const MOST_EDGES_KEPT = 1000;

/** Where a line through a place, along one axis, leaves the deck. Undefined if the line misses the deck. */
export function deckEdgeFrom(hull: HullGeometry, place: Place, axis: PlanAxis, direction: Direction) {
  const known = knownEdges(hull);
  const key = `${place[0]} ${place[1]} ${axis} ${direction}`;
  if (known.size >= MOST_EDGES_KEPT) known.clear();
  if (!known.has(key)) known.set(key, searchEdge(hull, place, axis, direction));
  return known.get(key);
}

function searchEdge(hull: HullGeometry, place: Place, axis: PlanAxis, direction: Direction): number | undefined {
  const { min, max } = hull.solid.bounds;
  const isOverboard = (at: number) => !isDeck(hull, place.with(axis, at) as Place);
  const onDeck = [place[axis], (min[axis] + max[axis]) / 2].find((at) => !isOverboard(at));
  if (onDeck === undefined) return undefined;
  const extreme = direction > 0 ? max[axis] : min[axis];
  // Along the parallel body the deck is as wide as the hull, which spares a drag the search.
  if (!isOverboard(extreme - direction * EDGE_TOLERANCE)) return extreme;
  const reach = Math.abs(extreme - onDeck);
  const [inside, outside] = bisect((run) => isOverboard(onDeck + direction * run), [0, reach], EDGE_TOLERANCE);
  return onDeck + (direction * (inside + outside)) / 2;
}
