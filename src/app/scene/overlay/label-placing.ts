import { clamp } from '../../../base/numbers.ts';
import type { Pixel } from '../projector.ts';
import { encloses, middleOf, overlap, rectangleAround, type Rectangle, type Size } from './rectangles.ts';

// All lengths are in pixels.

/** A new label stands this far off the ship, so that the ship can trim and heel without reaching it. */
const OFF_THE_SHIP = 12;
const BETWEEN_ROWS = 4;
/** Labels stand in up to three rows above the ship and three below. */
const ROWS = [0, 1, 2];
/** The sideways shifts that are tried, in the label's own widths. */
const SHIFTS = [0, -0.35, 0.35, -0.7, 0.7, -1.1, 1.1];
const LONGEST_LEADER = 220;
/** A leader ends this far inside its label's side. */
const LEADER_INSET = 10;
/** A label stays where it is until its anchor has moved this far. */
const MOST_DRIFT = 40;

/** A place is judged by the length of its leader, with these added. */
const COST = {
  perPixelSideways: 0.5,
  /** A leader that hangs down crosses the hull's side, unless the ship is seen from above. */
  below: 120,
  /** For each label that the leader passes behind, or whose leader it hides. */
  crossing: 80,
  /** While the camera moves, a label keeps its side of its anchor unless another place is much better. */
  asBefore: -50,
};

/** The highest and lowest pixel that the ship covers between two columns. */
export type Outline = (left: number, right: number) => { top: number; bottom: number };

export interface Surroundings {
  /** The part of the view that no toolbar covers. */
  view: Rectangle;
  ship: Outline;
  /** The room that other things on the view have taken. */
  taken: readonly Rectangle[];
  isFromAbove?: boolean;
}

export interface LabelRequest extends Size {
  id: string;
  anchor: Pixel;
  /** If there is no room beside the ship, it is shown over it. */
  mayCover: boolean;
  /** If a handle or a figure takes its room, it waits out of sight and does not jump elsewhere. */
  mayWait: boolean;
}

export interface PlacedLabel {
  room: Rectangle;
  /** Where the anchor was when this room was chosen. */
  anchor: Pixel;
  isWaiting?: boolean;
}

/** Where a leader from `anchor` meets its label. */
export const leaderEnd = ({ left, right, top, bottom }: Rectangle, anchor: Pixel): Pixel => ({
  x: clamp(anchor.x, left + LEADER_INSET, right - LEADER_INSET),
  y: (top + bottom) / 2,
});

const isVacant = (room: Rectangle, { view, taken }: Surroundings) =>
  encloses(view, room) && !taken.some((other) => overlap(room, other));

/** In view, and clear of the ship and of all else. */
export function isFree(room: Rectangle, surroundings: Surroundings): boolean {
  const { top, bottom } = surroundings.ship(room.left, room.right);
  return (room.bottom <= top || room.top >= bottom) && isVacant(room, surroundings);
}

function roomsBesideShip(anchor: Pixel, size: Size, { view, ship }: Surroundings): Rectangle[] {
  const { width, height } = size;
  return SHIFTS.flatMap((shift) => {
    const x = clamp(anchor.x + shift * width, view.left + width / 2, view.right - width / 2);
    const { top, bottom } = ship(x - width / 2, x + width / 2);
    return ROWS.flatMap((row) => {
      const off = OFF_THE_SHIP + height / 2 + row * (height + BETWEEN_ROWS);
      const heights = [Math.min(top, anchor.y) - off, Math.max(bottom, anchor.y) + off];
      return heights.map((y) => rectangleAround({ x, y }, size));
    });
  });
}

function roomsOverShip(anchor: Pixel, size: Size, { view }: Surroundings): Rectangle[] {
  const x = clamp(anchor.x, view.left + size.width / 2, view.right - size.width / 2);
  const offs = ROWS.map((row) => OFF_THE_SHIP + size.height / 2 + row * (size.height + BETWEEN_ROWS));
  return [...offs.map((off) => anchor.y - off), ...offs.map((off) => anchor.y + off)].map((y) =>
    rectangleAround({ x, y }, size),
  );
}

/** The rectangle that a leader spans. Leaders are upright or nearly so. */
function leaderSpan({ room, anchor }: PlacedLabel): Rectangle {
  const end = leaderEnd(room, anchor);
  return {
    left: Math.min(anchor.x, end.x) - 1,
    right: Math.max(anchor.x, end.x) + 1,
    top: Math.min(anchor.y, end.y),
    bottom: Math.max(anchor.y, end.y),
  };
}

function costOf(label: PlacedLabel, others: readonly PlacedLabel[], isFromAbove = false): number {
  const { room, anchor } = label;
  const { x, y } = middleOf(room);
  const span = leaderSpan(label);
  const crossed = others.filter((other) => overlap(span, other.room) || overlap(room, leaderSpan(other)));
  return (
    Math.abs(y - anchor.y) +
    COST.perPixelSideways * Math.abs(x - anchor.x) +
    (y > anchor.y && !isFromAbove ? COST.below : 0) +
    COST.crossing * crossed.length
  );
}

/** The room that a label had, moved with its anchor. */
function carriedAlong(before: PlacedLabel, request: LabelRequest): Rectangle {
  const { x, y } = middleOf(before.room);
  const { anchor } = request;
  return rectangleAround({ x: x + anchor.x - before.anchor.x, y: y + anchor.y - before.anchor.y }, request);
}

function bestRoom(request: LabelRequest, surroundings: Surroundings, others: PlacedLabel[], before?: PlacedLabel) {
  const { anchor } = request;
  const asBefore = before && carriedAlong(before, request);
  const rooms = roomsBesideShip(anchor, request, surroundings);
  if (asBefore) rooms.push(asBefore);
  let best: { room: Rectangle; cost: number } | undefined;
  for (const room of rooms) {
    if (Math.abs(middleOf(room).y - anchor.y) > LONGEST_LEADER || !isFree(room, surroundings)) continue;
    const cost = costOf({ room, anchor }, others, surroundings.isFromAbove) + (room === asBefore ? COST.asBefore : 0);
    if (!best || cost < best.cost) best = { room, cost };
  }
  if (best || !request.mayCover) return best?.room;
  return roomsOverShip(anchor, request, surroundings).find((room) => isVacant(room, surroundings));
}

/** The very room that a label had, if that is still near its anchor and off the ship. */
function keptPlace(request: LabelRequest, surroundings: Surroundings, before: PlacedLabel): PlacedLabel | undefined {
  const { anchor } = before;
  const room = rectangleAround(middleOf(before.room), request);
  if (Math.hypot(request.anchor.x - anchor.x, request.anchor.y - anchor.y) > MOST_DRIFT) return undefined;
  if (isFree(room, surroundings)) return { room, anchor };
  const isOnlyTaken = isFree(room, { ...surroundings, taken: [] });
  return request.mayWait && isOnlyTaken ? { room, anchor, isWaiting: true } : undefined;
}

/** The places that labels had in the last frame, and whether the camera has stood still since. */
export interface Earlier {
  placed: ReadonlyMap<string, PlacedLabel>;
  isCameraStill: boolean;
}

/**
 * A place for each label that has room, by id. Earlier requests choose first, but under a still camera no label is
 * moved to make room for another.
 */
export function placeLabels(
  requests: readonly LabelRequest[],
  around: Surroundings,
  earlier?: Earlier,
): Map<string, PlacedLabel> {
  const placed = new Map<string, PlacedLabel>();
  const taken = [...around.taken];
  const surroundings = { ...around, taken };
  function settle(id: string, label: PlacedLabel): void {
    placed.set(id, label);
    if (!label.isWaiting) taken.push(label.room);
  }

  for (const request of requests) {
    const before = earlier?.isCameraStill && earlier.placed.get(request.id);
    const kept = before && keptPlace(request, surroundings, before);
    if (kept) settle(request.id, kept);
  }
  for (const request of requests) {
    const { id, anchor } = request;
    if (placed.has(id)) continue;
    const room = bestRoom(request, surroundings, [...placed.values()], earlier?.placed.get(id));
    if (room) settle(id, { room, anchor });
  }
  return placed;
}

/** The free room that is nearest a point, for a panel without a leader. Failing that, the view's lower left corner. */
export function freeRoomNear(point: Pixel, size: Size, surroundings: Surroundings): Rectangle {
  const { left, right, top, bottom } = surroundings.view;
  const across = [left + size.width / 2, right - size.width / 2];
  const corners = [bottom - size.height / 2, top + size.height / 2].flatMap((y) =>
    across.map((x) => rectangleAround({ x, y }, size)),
  );
  const distanceTo = (room: Rectangle) => Math.hypot(middleOf(room).x - point.x, middleOf(room).y - point.y);
  const free = [...roomsBesideShip(point, size, surroundings), ...corners].filter((room) => isFree(room, surroundings));
  return free.sort((a, b) => distanceTo(a) - distanceTo(b)).at(0) ?? corners[0];
}
