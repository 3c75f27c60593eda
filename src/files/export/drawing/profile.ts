import { metres } from '../../../base/units.ts';
import { TOUCHING } from '../../../design/layout.ts';
import { balconyBox } from '../../../design/rig/places.ts';
import { boxUnion } from '../../../geometry/box.ts';
import { dimension, frameScale, FRAME_SCALE_DEPTH, viewTitle } from './annotation.ts';
import { numberItems, type ItemNumbers } from './balloons.ts';
import { distanceToSegment } from './covers.ts';
import { asSeen, mergedRuns, segmentsOf, type Segment } from './hidden-lines.ts';
import { isBelowDeck, itemFigures } from './item-symbols.ts';
import { shortened, TEXT } from './lettering.ts';
import { joined, PAPER, stroke, type Drawing, type Figure, type Label, type Point } from './model.ts';
import { fairleadFigures, riserFigures, turretFigures } from './mooring-symbols.ts';
import type { DrawnItem, Ship, Waterline } from './ship.ts';
import { viewOf, type View } from './views.ts';

/** In millimetres under the lowest point of the ship. */
const BELOW = { frames: 1.5, perpendiculars: 10.3, overall: 15, title: 19 };
/** The paper that the view takes beyond the ship itself, in millimetres. */
export const PROFILE_MARGINS = { above: 4, below: 21.5 };
/** In millimetres: how far a waterline or the baseline runs past the hull, and a label stands off its line. */
const OVERRUN = 4;
const LABEL_LIFT = 1.8;
const BESIDE_LINE = 0.8;
const ON_SHELL = 0.05;
const LONGEST_CASE_NAME = 30;
/** The waterlines are named at this share of the length, clear of a balcony amidships and of the fairleads. */
const WATERLINE_NAMED_AT = 0.3;

/** Bulkheads and flats: the tanks' level and upright edges, but for those that lie along the hull's own outline. */
function tankBoundaries({ tanks }: Ship, view: View, hullOutline: Point[][]): Figure {
  const shell = hullOutline.flatMap(segmentsOf);
  const isInside = ([from, to]: Segment) => {
    const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    return shell.every((edge) => distanceToSegment(middle, ...edge) > ON_SHELL);
  };
  const edges = tanks.flatMap(({ tank, solid }) => {
    const planes = [tank.x, tank.z].map((span) => span.map((value) => value * view.perMetre));
    const isInPlane = (segment: Segment) =>
      planes.some((pair, axis) => pair.some((at) => segment.every((end) => Math.abs(end[axis] - at) < ON_SHELL / 10)));
    return view.outlineOf(solid).flatMap(segmentsOf).filter(isInPlane);
  });
  return { layer: 'HIDDEN', runs: mergedRuns(edges.filter(isInside)) };
}

const heightAt = ({ draft, trim }: Waterline, x: number, length: number) => draft + trim * (x / length - 0.5);

/** Each name stands over its line, but the lighter one's hangs under it where the two would collide. */
function waterlineLabels({ waterlines, hull: { length } }: Ship, view: View): Label[] {
  const x = WATERLINE_NAMED_AT * length;
  const places = waterlines.map((waterline) => view.at([x, 0, heightAt(waterline, x, length)]));
  const areClose = places.length > 1 && places[0][1] - places[1][1] < 2 * LABEL_LIFT;
  return waterlines.map(({ name, draft }, k) => ({
    at: [
      places[k][0],
      areClose && k > 0 ? Math.min(places[0][1], places[1][1]) - LABEL_LIFT : places[k][1] + LABEL_LIFT,
    ],
    text: `${shortened(name, LONGEST_CASE_NAME, TEXT.small)}: ${metres(draft)}`,
    size: TEXT.small,
  }));
}

/** The perpendiculars, the frames, the lengths and the height of the highest item. */
function measures({ design, hull, items, extent }: Ship, view: View): Partial<Drawing>[] {
  const { perMetre } = view;
  const keel = perMetre * extent.min[2];
  const whole = items.map(({ box }) => box).reduce(boxUnion, hull.solid.bounds);
  const overall = whole.max[0] - whole.min[0];
  const lengthBetween = (from: number, to: number, start: number, below: number, name: string) =>
    dimension({
      ends: [
        [perMetre * from, start],
        [perMetre * to, start],
      ],
      offset: keel - below,
      texts: [`${name} ${metres(to - from)}`, metres(to - from)],
    });
  const underFrames = keel - BELOW.frames - FRAME_SCALE_DEPTH + 0.5;
  const highest = items.find(({ box }) => box.max[2] === whole.max[2]);
  const nameAt = (x: number, text: string, anchor: Label['anchor']): Label => ({
    at: [x, keel - BELOW.perpendiculars + LABEL_LIFT + 0.3],
    text,
    size: TEXT.usual,
    anchor,
    isBold: true,
  });
  return [
    frameScale(design, perMetre, keel - BELOW.frames),
    lengthBetween(0, hull.length, underFrames, BELOW.perpendiculars, 'Length between perpendiculars'),
    { labels: [nameAt(-BESIDE_LINE, 'AP', 'end'), nameAt(perMetre * hull.length + BESIDE_LINE, 'FP', 'start')] },
    overall > hull.length + TOUCHING
      ? lengthBetween(
          whole.min[0],
          whole.max[0],
          keel - BELOW.perpendiculars,
          BELOW.overall,
          'Length overall, with all items',
        )
      : {},
    highest ? topMark(highest, hull.length, view) : {},
    viewTitle('PROFILE', 'from starboard', [(perMetre * hull.length) / 2, keel - BELOW.title]),
  ];
}

const TOP_MARK_LENGTH = 30;

/** A level line from the highest point toward midships, with its height. */
function topMark({ box }: DrawnItem, length: number, view: View): Partial<Drawing> {
  const middle = (box.min[0] + box.max[0]) / 2;
  const inward = middle > length / 2 ? -1 : 1;
  const [x, y] = view.at([middle, 0, box.max[2]]);
  const end = x + inward * TOP_MARK_LENGTH;
  const text = `${metres(box.max[2], 1)} above base`;
  return {
    lines: [
      {
        layer: 'DIMENSIONS',
        points: [
          [x, y],
          [end, y],
        ],
      },
    ],
    labels: [{ at: [end, y + LABEL_LIFT], text, size: TEXT.small, anchor: inward > 0 ? 'end' : 'start' }],
  };
}

/** The ship from starboard, level, with each waterline at its trim. */
export function profileOf(ship: Ship, perMetre: number, numbers: ItemNumbers): Drawing {
  const { design, hull, waterlines } = ship;
  const view = viewOf('profile', perMetre);
  const outline = view.outlineOf(hull.outer());
  const { min, max } = hull.solid.bounds;
  const fromPort = ship.items.toSorted((a, b) => a.box.max[1] - b.box.max[1]);
  const isOutboard = ({ box }: DrawnItem) => box.min[1] > max[1] - TOUCHING;
  const figuresOf = (items: DrawnItem[]) => items.flatMap((each) => itemFigures(each, view, hull));
  const risers = riserFigures(design, view);
  const areRisersInFront = (balconyBox(design)?.min[1] ?? 0) > 0;
  const aft = Math.min(0, min[0]) - OVERRUN / perMetre;
  const fore = Math.max(hull.length, max[0]) + OVERRUN / perMetre;
  const { marks } = numberItems(fromPort, numbers, view, (each) => isBelowDeck(each, hull));
  const figures: Figure[] = [
    stroke('CENTRELINE', view.at([aft, 0, 0]), view.at([fore, 0, 0])),
    ...(areRisersInFront ? [] : risers),
    ...turretFigures(design, view),
    ...figuresOf(fromPort.filter((each) => !isOutboard(each))),
    { layer: 'HULL', runs: outline, fill: PAPER },
    tankBoundaries(ship, view, outline),
    ...(areRisersInFront ? risers : []),
    ...fairleadFigures(design, view),
    ...figuresOf(fromPort.filter(isOutboard)),
    ...[0, hull.length / 2, hull.length].map((x) =>
      stroke('CENTRELINE', [perMetre * x, perMetre * ship.extent.min[2] - BELOW.frames], view.at([x, 0, hull.depth])),
    ),
    ...waterlines.map((waterline) =>
      stroke('WATERLINE', ...[aft, fore].map((x) => view.at([x, 0, heightAt(waterline, x, hull.length)]))),
    ),
    ...marks.figures,
  ];
  const baseline: Label = { at: [perMetre * aft, LABEL_LIFT], text: 'BL', size: TEXT.small, anchor: 'start' };
  const midships: Label = {
    at: [(perMetre * hull.length) / 2, perMetre * hull.depth - LABEL_LIFT - 0.3],
    text: 'Midships',
    size: TEXT.small,
  };
  return joined([
    asSeen(figures, [...marks.labels, ...waterlineLabels(ship, view), baseline, midships]),
    ...measures(ship, view),
  ]);
}
