// Modules stand in rows along the ship. One that joins a row pushes its neighbours along, as far as they can go.
import { memoByIdentity } from '../../base/memo.ts';
import { clamp, sum } from '../../base/numbers.ts';
import { metres } from '../../base/units.ts';
import { boxCentre, boxesOverlap, boxSize, type Box } from '../../geometry/box.ts';
import { bodiesOf } from '../bodies.ts';
import type { Direction } from '../deck-edge.ts';
import { refuse } from '../design-error.ts';
import { gapBetween, gapToDeckEdge, isInLine } from '../gaps.ts';
import { hullGeometry } from '../hull.ts';
import { isOnBoard, itemBox, TOUCHING } from '../layout.ts';
import { nameOf } from '../name.ts';
import type { Design, Item } from '../schema.ts';
import { clearanceBetween, spacingOf } from '../spacing.ts';
import type { System } from '../systems.ts';
import { itemsWithIds, moveItems } from './items.ts';

const NEVER_IN_A_ROW: readonly (System | undefined)[] = ['pipe-rack', 'flare', 'turret'];

/** Whether an item may be swapped, inserted or pushed along. All else stands firm. */
export const isRowModule = (item: Item): boolean =>
  item.kind === 'module' && !!item.size && !item.pinned && !item.group && !NEVER_IN_A_ROW.includes(item.system);

interface Standing {
  item: Item;
  box: Box;
}

const standingOf = (item: Item): Standing => ({ item, box: itemBox(item) });
const standingIn = (design: Design, id: string) => standingOf(itemsWithIds(design, [id])[0]);
const middleX = ({ box }: Standing) => (box.min[0] + box.max[0]) / 2;

/** What stands on one side of a newcomer to a row, and how it gives way. */
function sideOfRow(design: Design, newcomer: Standing, parting: number, direction: Direction) {
  const hull = hullGeometry(design.hull);
  const rules = spacingOf(design);
  const heading = { axis: 0, direction } as const;
  const isOnThisSide = (other: Standing) => (direction > 0 ? middleX(other) >= parting : middleX(other) < parting);
  const others = bodiesOf(design.items)
    .map(({ item }) => standingOf(item))
    .filter((other) => other.item.id !== newcomer.item.id && isOnThisSide(other))
    .sort((a, b) => direction * (middleX(a) - middleX(b)));
  const chain = [newcomer, ...others];

  /** How far one can go before it starts to push another. Two that are already too close come no closer. */
  function play(pusher: Standing, pushed: Standing): number {
    if (!isInLine(pusher.box, pushed.box, 0)) return Infinity;
    const free = gapBetween(pusher.box, pushed.box, heading) - clearanceBetween(pusher.item, pushed.item, rules);
    return pusher === newcomer ? free : Math.max(0, free);
  }

  // How far each can go with all that it pushes, worked out from the far end.
  const travel = chain.map(() => 0);
  for (let k = chain.length - 1; k >= 0; k--) {
    if (k > 0 && !isRowModule(chain[k].item)) continue;
    const toEdge = gapToDeckEdge(chain[k].box, heading, hull)?.distance ?? 0;
    travel[k] = k === 0 ? toEdge : Math.max(0, toEdge);
    for (let next = k + 1; next < chain.length; next++)
      travel[k] = Math.min(travel[k], play(chain[k], chain[next]) + travel[next]);
  }

  /** The shift of each module that must give way if the newcomer is shifted by `shift`. */
  function pushes(shift: number): { id: string; shift: number }[] {
    const moved = [{ standing: newcomer, by: direction * shift }];
    for (const other of others) {
      const by = Math.max(...moved.map((pusher) => pusher.by - play(pusher.standing, other)));
      if (by > 0 && isRowModule(other.item)) moved.push({ standing: other, by });
    }
    return moved.slice(1).map(({ standing, by }) => ({ id: standing.item.id, shift: direction * by }));
  }
  return { room: travel[0], pushes };
}

/**
 * Parts the row at an x for a module that already stands in line with it. Of the `shifts` of the module that are
 * tried, it takes the one that moves the others least.
 */
function partRow(design: Design, id: string, parting: number, shifts: number[]): Design {
  const newcomer = standingIn(design, id);
  const aft = sideOfRow(design, newcomer, parting, -1);
  const forward = sideOfRow(design, newcomer, parting, 1);
  const lacking = -(aft.room + forward.room);
  if (lacking > TOUCHING) refuse('', `The row is ${metres(lacking, 1)} too short for ${nameOf(newcomer.item)}`);
  const plans = shifts.map((wanted) => {
    const shift = clamp(wanted, -aft.room, forward.room);
    const pushes = [...aft.pushes(shift), ...forward.pushes(shift)];
    return { moves: [{ id, shift }, ...pushes], effort: sum(pushes, (push) => Math.abs(push.shift)) };
  });
  const { moves } = plans.reduce((best, plan) => (plan.effort < best.effort - TOUCHING ? plan : best));
  const parted = moves.reduce((sofar, move) => moveItems(sofar, [move.id], [move.shift, 0, 0]), design);
  if (!isOnBoard(standingIn(parted, id).item, hullGeometry(design.hull)))
    refuse('', `The deck is too narrow there for ${nameOf(newcomer.item)}`);
  return parted;
}

/** Makes room for a module where it stands, by pushing its neighbours forward and aft. */
export const pushNeighbours = (design: Design, id: string): Design =>
  partRow(design, id, middleX(standingIn(design, id)), [0]);

/** Puts a module's middle at an x in the row of a box. A row beside the centreline keeps its inboard face straight. */
function intoRow(design: Design, id: string, row: Box, x: number): Design {
  const { box } = standingIn(design, id);
  const middle = boxCentre(box);
  let across = boxCentre(row)[1] - middle[1];
  if (row.min[1] >= 0) across = row.min[1] - box.min[1];
  if (row.max[1] <= 0) across = row.max[1] - box.max[1];
  return moveItems(design, [id], [x - middle[0], across, 0]);
}

/** Two items change places in plan, and each keeps its height. Modules push their new neighbours along if they must. */
export function swapItems(design: Design, firstId: string, secondId: string): Design {
  const first = standingIn(design, firstId);
  const second = standingIn(design, secondId);
  const halfway = intoRow(design, firstId, second.box, middleX(second));
  const swapped = intoRow(halfway, secondId, first.box, middleX(first));
  if (!isRowModule(first.item) || !isRowModule(second.item)) return swapped;
  // The shorter one goes first, since it leaves the room that the longer one may need.
  const byLength = [first, second].sort((a, b) => boxSize(a.box)[0] - boxSize(b.box)[0]);
  return byLength.reduce((sofar, { item }) => pushNeighbours(sofar, item.id), swapped);
}

/** Puts a module into another's row, next forward of it or next aft. */
export function insertBeside(design: Design, id: string, neighbourId: string, direction: Direction): Design {
  const { item, box } = standingIn(design, id);
  const neighbour = standingIn(design, neighbourId);
  const clearance = clearanceBetween(item, neighbour.item, spacingOf(design));
  const [length] = boxSize(box);
  const parting = (direction > 0 ? neighbour.box.max : neighbour.box.min)[0];
  const placed = intoRow(design, id, neighbour.box, parting + direction * (clearance + length / 2));
  // Either the neighbour stays and the rest of the row gives way, or the neighbour does.
  return partRow(placed, id, parting, [0, -direction * (length + clearance)]);
}

/** What letting go of a dragged module would do. */
export type Drop = { kind: 'swap'; target: Item } | { kind: 'insert'; target: Item; direction: Direction };

/** A module swaps with another when its middle is within this share of the other's length from the other's middle. */
const SWAP_ZONE = 0.25;
/** Farther out it is inserted, up to this many metres past the other's end. */
const INSERT_REACH = 3;

const dropTargets = memoByIdentity(
  (items: Item[]) =>
    bodiesOf(items)
      .filter(({ item, members }) => members.length === 1 && isRowModule(item))
      .map(({ item }) => standingOf(item)),
  1,
);

/** The drop for a module whose box has been dragged to `box`, if its middle is over another module or just beside one. */
export function dropAt(design: Design, id: string, box: Box): Drop | undefined {
  const [x, y] = boxCentre(box);
  const isUnderMiddle = (other: Standing) =>
    boxesOverlap(box, other.box, TOUCHING) &&
    y > other.box.min[1] &&
    y < other.box.max[1] &&
    x > other.box.min[0] - INSERT_REACH &&
    x < other.box.max[0] + INSERT_REACH;
  const target = dropTargets(design.items).find((other) => other.item.id !== id && isUnderMiddle(other));
  if (!target) return undefined;
  const offset = x - middleX(target);
  if (Math.abs(offset) < SWAP_ZONE * boxSize(target.box)[0]) return { kind: 'swap', target: target.item };
  return { kind: 'insert', target: target.item, direction: offset > 0 ? 1 : -1 };
}

export const dropped = (design: Design, id: string, drop: Drop): Design =>
  drop.kind === 'swap'
    ? swapItems(design, id, drop.target.id)
    : insertBeside(design, id, drop.target.id, drop.direction);
