import { mix, radians } from '../../../base/numbers.ts';
import { catalogueEntryOf, systemOf } from '../../../design/catalogue.ts';
import type { HullGeometry } from '../../../design/hull.ts';
import { deckHeightUnder, isOnBoard, TOUCHING } from '../../../design/layout.ts';
import type { Item } from '../../../design/schema.ts';
import { boxAround, boxCentre, boxSize, boxUnion, type Box } from '../../../geometry/box.ts';
import type { Vec3 } from '../../../geometry/vector.ts';
import { pale } from '../../colours.ts';
import { ELEVATION_SYMBOLS, processModule, SLEWING_RING } from './elevation-symbols.ts';
import { closed, middleOf, rectangle, stroke, type Figure, type Point } from './model.ts';
import { PLAN_SYMBOLS } from './plan-symbols.ts';
import { divisions, SymbolFrame } from './symbol-frame.ts';
import type { View } from './views.ts';

export interface Shown {
  item: Item;
  box: Box;
  /** The box is that of a whole group, and is mostly air. */
  isGroup: boolean;
}

/** In millimetres: a box that is thinner on paper has no room for a symbol, and a smaller one is marked by a cross. */
const THINNEST_SYMBOL = 1.5;
const CROSS = 0.6;
/** A boom's reach and the height of its tip as shares of the crane's height, and its width in metres. */
const BOOM = { reach: 0.95, tip: 1.08, width: 1.6, bays: 12 };
/** In metres. An item that is higher above the deck stands on something else. */
const STOOLS = { highest: 5, spacing: 12, stance: 0.92 };

export const isBelowDeck = ({ box }: Shown, hull: HullGeometry): boolean =>
  box.max[2] < deckHeightUnder(box, hull) + TOUCHING;

/** A crane's box is its pedestal's, so the boom lies outside it. It points as in the 3D view. */
function boomOf({ item, box, isGroup }: Shown): [heel: Vec3, tip: Vec3] | undefined {
  if (item.system !== 'crane' || isGroup) return undefined;
  const [x, y] = boxCentre(box);
  const [, , height] = boxSize(box);
  const turn = radians(item.rotation ?? 0);
  const reach = BOOM.reach * height;
  return [
    [x, y, box.min[2] + SLEWING_RING * height + BOOM.width / 2],
    [x + reach * Math.cos(turn), y + reach * Math.sin(turn), box.min[2] + BOOM.tip * height],
  ];
}

/** The room that an item's symbol takes. */
export function reachOf(shown: Shown): Box {
  const boom = boomOf(shown);
  return boom ? boxUnion(shown.box, boxAround(boom[1], [0, 0, 0])) : shown.box;
}

function boomFigures(shown: Shown, view: View): Figure[] {
  const boom = boomOf(shown);
  if (!boom) return [];
  const [heel, tip] = boom.map((point) => view.at(point));
  const length = Math.hypot(tip[0] - heel[0], tip[1] - heel[1]);
  if (length < THINNEST_SYMBOL) return [];
  const onChord = (share: number, side: number): Point => {
    const offset = (side * mix(1, 0.3, share) * BOOM.width * view.perMetre) / (2 * length);
    return [
      mix(heel[0], tip[0], share) - offset * (tip[1] - heel[1]),
      mix(heel[1], tip[1], share) + offset * (tip[0] - heel[0]),
    ];
  };
  const mastHead = view.at(boxCentre(shown.box).with(2, shown.box.max[2]) as Vec3);
  return [
    stroke('DETAIL', ...closed([onChord(0, 1), onChord(1, 1), onChord(1, -1), onChord(0, -1)])),
    stroke('DETAIL', ...divisions(BOOM.bays).map((share, k) => onChord(share, k % 2 ? 1 : -1))),
    ...(view.kind === 'plan' ? [] : [stroke('DETAIL', mastHead, tip)]),
  ];
}

function stools({ item, box }: Shown, frame: SymbolFrame, hull: HullGeometry): Figure[] {
  const gap = box.min[2] - deckHeightUnder(box, hull);
  if (gap < TOUCHING || gap > STOOLS.highest || !isOnBoard(item, hull, box)) return [];
  const foot = (-gap * frame.perMetre) / frame.height;
  return divisions(frame.countIn(frame.width, STOOLS.spacing))
    .map((share) => 0.5 + STOOLS.stance * (share - 0.5))
    .map((u) => frame.member([u, 0], [u, foot]));
}

const crossAt = ([x, y]: Point): Figure[] => [
  stroke('MODULES', [x - CROSS, y], [x + CROSS, y]),
  stroke('MODULES', [x, y - CROSS], [x, y + CROSS]),
];

/** An item in one view, from its farthest part to its nearest. What is inside the hull is a plain box. */
export function itemFigures(shown: Shown, view: View, hull: HullGeometry): Figure[] {
  const { item, box, isGroup } = shown;
  const corners = view.cornersOf(box);
  const liesAlongShip = (item.rotation ?? 0) % 180 === 0;
  const isLengthwise = liesAlongShip !== (view.kind === 'section');
  const frame = new SymbolFrame(corners, view.perMetre, pale(catalogueEntryOf(item).colour), isLengthwise);
  const showingThrough = (figures: Figure[]) => figures.map((figure) => ({ ...figure, showsThrough: true }));
  if (Math.max(frame.width, frame.height) < CROSS) return showingThrough(crossAt(middleOf(corners)));
  if (isGroup) return showingThrough([stroke('MODULES', ...rectangle(corners))]);
  if (isBelowDeck(shown, hull)) return showingThrough([frame.block()]);

  const system = systemOf(item);
  const hasRoom = Math.min(frame.width, frame.height) >= THINNEST_SYMBOL;
  const isProcess = item.kind === 'module' && system !== 'box';
  const symbol =
    view.kind === 'plan'
      ? PLAN_SYMBOLS[system]
      : (ELEVATION_SYMBOLS[system] ?? (isProcess ? processModule : undefined));
  const body = symbol && hasRoom ? symbol(frame) : [frame.block()];
  if (view.kind === 'plan') return [...body, ...boomFigures(shown, view)];
  const reachesIntoHull = box.min[2] < Math.min(hull.depth, deckHeightUnder(box, hull)) - TOUCHING;
  return [
    ...(hasRoom ? stools(shown, frame, hull) : []),
    ...boomFigures(shown, view),
    ...(reachesIntoHull ? showingThrough(body) : body),
  ];
}
