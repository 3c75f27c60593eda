// The numbers that tie items to the key. Lengths are millimetres of paper.
import { clamp, mix } from '../../../base/numbers.ts';
import { blockSize, LINE_PITCH, TEXT, textBlock, textWidth, wrapped } from './lettering.ts';
import {
  around,
  circle,
  middleOf,
  opaque,
  overlap,
  PAPER,
  sizeOf,
  stroke,
  type Corners,
  type Figure,
  type Label,
  type Point,
} from './model.ts';
import type { DrawnItem } from './ship.ts';
import type { View } from './views.ts';

export type ItemNumbers = ReadonlyMap<DrawnItem, number>;

export const BALLOON = 4;
const BALLOON_GAP = 0.7;
const DOT_RADIUS = 0.25;
const NAME_MARGIN = 0.5;
const MOST_NAME_LINES = 3;
/** The places that are tried inside a box, as shares of the room left over; the middle first. */
const SHARES = [0.5, 0.35, 0.65, 0.2, 0.8, 0.05, 0.95];

export interface Marks {
  figures: Figure[];
  labels: Label[];
}

/** Something that is named outside the view, at the end of a leader. */
export interface Callout {
  target: Point;
  /** A number gets a balloon. */
  text: number | string;
}

const balloon = (number: number, at: Point): Marks => ({
  figures: [opaque('DIMENSIONS', circle(at, BALLOON / 2), PAPER)],
  labels: [{ at, text: String(number), size: TEXT.small, isBold: true }],
});

export const allMarks = (marks: readonly Marks[]): Marks => ({
  figures: marks.flatMap(({ figures }) => figures),
  labels: marks.flatMap(({ labels }) => labels),
});

/** The middle of a block that lies inside a box and clear of the obstacles, if there is such a place. */
function freePlace(box: Corners, [width, height]: Point, obstacles: readonly Corners[]): Point | undefined {
  const [[left, bottom], [right, top]] = box;
  if (right - left < width || top - bottom < height) return undefined;
  const near = obstacles.filter((obstacle) => overlap(obstacle, box));
  return SHARES.flatMap((v) =>
    SHARES.map((u): Point => [
      mix(left + width / 2, right - width / 2, u),
      mix(bottom + height / 2, top - height / 2, v),
    ]),
  ).find((place) => !near.some((obstacle) => overlap(obstacle, around(place, width, height))));
}

/** The balloon with the name under it, or else the balloon alone. */
function markInside(number: number, name: string, box: Corners, obstacles: Corners[]) {
  const lines = name ? wrapped(name, sizeOf(box)[0] - 2 * NAME_MARGIN, TEXT.small) : [];
  const [nameWidth, nameHeight] = blockSize(lines, TEXT.small);
  const whole: Point = [Math.max(BALLOON, nameWidth + 2 * NAME_MARGIN), BALLOON + nameHeight + LINE_PITCH];
  const named = lines.length > 0 && lines.length <= MOST_NAME_LINES && freePlace(box, whole, obstacles);
  if (named) {
    const [x, y] = named;
    const top = y + whole[1] / 2 - NAME_MARGIN / 2;
    const words = textBlock(lines, [x, top - BALLOON - NAME_MARGIN - nameHeight / 2], TEXT.small);
    const marks = allMarks([balloon(number, [x, top - BALLOON / 2]), { figures: [], labels: words }]);
    return { marks, taken: around(named, ...whole) };
  }
  const alone = freePlace(box, [BALLOON, BALLOON], obstacles);
  return alone && { marks: balloon(number, alone), taken: around(alone, BALLOON, BALLOON) };
}

/** In plan, a balloon would hide what makes these recognisable. */
const KEPT_CLEAR = new Set(['helideck', 'flare', 'crane', 'lifeboats']);
/** From the side, these leave most of their box empty. */
const OPEN_FRAMED = new Set([...KEPT_CLEAR, 'turret']);
/** A leader ends this share of the way from the middle of a box to its outboard edge, off the symbol's middle. */
const LEADER_END = 0.7;

/** On a hidden item it ends at a corner, since a dot within would be read as the item over it. */
function leaderEnd(box: Corners, obstacles: readonly Corners[], isHidden: boolean): Point {
  const [x, y] = middleOf(box);
  if (isHidden) return [box[1][0], y > 0 ? box[1][1] : box[0][1]];
  const wanted: Point = [x, mix(y, y > 0 ? box[1][1] : box[0][1], LEADER_END)];
  const isFree = !obstacles.some((obstacle) => overlap(obstacle, around(wanted, 0, 0)));
  return isFree ? wanted : (freePlace(box, [1, 1], obstacles) ?? wanted);
}

/**
 * Numbers each item where enough of it is seen, and gives a callout for each of the others. `items` run from the
 * farthest to the nearest, and `isHidden` tells which are inside the hull.
 */
export function numberItems(
  items: readonly DrawnItem[],
  numbers: ItemNumbers,
  view: View,
  isHidden: (item: DrawnItem) => boolean,
): { marks: Marks; callouts: Callout[]; calledOut: Set<DrawnItem> } {
  const marks: Marks[] = [];
  const callouts: Callout[] = [];
  const calledOut = new Set<DrawnItem>();
  const obstacles: Corners[] = [];
  for (const each of items.toReversed()) {
    const box = view.cornersOf(each.box);
    const number = numbers.get(each);
    if (number !== undefined) {
      const unmarked = view.kind === 'plan' ? KEPT_CLEAR : OPEN_FRAMED;
      const takesMark = !isHidden(each) && (each.isGroup || !unmarked.has(each.item.system ?? ''));
      const inside = takesMark && markInside(number, view.kind === 'plan' ? each.name : '', box, obstacles);
      if (inside) {
        marks.push(inside.marks);
        obstacles.push(inside.taken);
      } else {
        callouts.push({ text: number, target: leaderEnd(box, obstacles, isHidden(each)) });
        calledOut.add(each);
      }
    }
    if (!each.isGroup && !isHidden(each)) obstacles.push(box);
  }
  return { marks: allMarks(marks), callouts, calledOut };
}

/** Places as near the wanted ones as their widths allow, in the same order, so that leaders do not cross. */
function spreadOut(wanted: number[], widths: number[], [left, right]: [number, number]): number[] {
  const gapAfter = (k: number) => (widths[k] + widths[k + 1]) / 2 + BALLOON_GAP;
  const pushRight = (places: number[]) => {
    for (let k = 0; k < places.length; k++)
      places[k] = Math.max(places[k], k === 0 ? left + widths[k] / 2 : places[k - 1] + gapAfter(k - 1));
    return places;
  };
  const pushLeft = (places: number[]) => {
    for (let k = places.length - 1; k >= 0; k--)
      places[k] = Math.min(places[k], k === places.length - 1 ? right - widths[k] / 2 : places[k + 1] - gapAfter(k));
    return places;
  };
  const rightward = pushLeft(pushRight([...wanted]));
  const leftward = pushRight(pushLeft([...wanted]));
  return rightward.map((x, k) => clamp((x + leftward[k]) / 2, left, right));
}

/** Callouts side by side at the height `y`, between two limits. */
export function calloutRow(callouts: readonly Callout[], y: number, limits: [number, number]): Marks {
  const sorted = callouts.toSorted((a, b) => a.target[0] - b.target[0]);
  const widths = sorted.map(({ text }) => (typeof text === 'number' ? BALLOON : textWidth(text, TEXT.small)));
  const places = spreadOut(
    sorted.map(({ target }) => target[0]),
    widths,
    limits,
  );
  return allMarks(
    sorted.flatMap(({ target, text }, k): Marks[] => {
      const at: Point = [places[k], y];
      const start: Point = [places[k], y + (Math.sign(target[1] - y) * BALLOON) / 2];
      const leader = [stroke('DETAIL', start, target), stroke('MODULES', ...circle(target, DOT_RADIUS))];
      const mark =
        typeof text === 'number' ? balloon(text, at) : { figures: [], labels: [{ at, text, size: TEXT.small }] };
      return [{ figures: leader, labels: [] }, mark];
    }),
  );
}
