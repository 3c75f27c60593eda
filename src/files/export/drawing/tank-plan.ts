import { sum } from '../../../base/numbers.ts';
import { metres, quantity } from '../../../base/units.ts';
import { hullGeometry } from '../../../design/hull.ts';
import { TOUCHING } from '../../../design/layout.ts';
import type { Design } from '../../../design/schema.ts';
import { TANK_USES } from '../../../design/schema/tanks.ts';
import { USE_COLOURS, USE_LABELS, type CutTank } from '../../../design/tanks.ts';
import { bulkheadsOf } from '../../../design/web-frames.ts';
import { boxAround, type Box } from '../../../geometry/box.ts';
import { pale } from '../../colours.ts';
import { dimensionChain, frameScale, FRAME_SCALE_DEPTH, viewTitle } from './annotation.ts';
import { isUnder } from './covers.ts';
import { centrelineInPlan } from './deck-plan.ts';
import { asSeen } from './hidden-lines.ts';
import { blockSize, oneLine, TEXT, textBlock, textWidth } from './lettering.ts';
import {
  around,
  joined,
  overlap,
  rectangle,
  sizeOf,
  type Corners,
  type Drawing,
  type Figure,
  type Label,
  type Point,
} from './model.ts';
import { realTanks, type Ship } from './ship.ts';
import { viewOf, type View } from './views.ts';

/** A tank's colour, and its labels in order of preference, each as lines of text. */
export type TankLook = (tank: CutTank) => { labels: string[][]; fill: string };

export const byUse: TankLook = ({ tank: { id, use, machinery }, solid }) => {
  const name = oneLine(id);
  const holds = machinery ? 'Machinery' : USE_LABELS[use];
  const capacity = quantity(solid.volume, 'm³');
  const named = name.toLowerCase() === holds.toLowerCase() ? [name] : [name, holds];
  const fuller = use === 'void' ? [named] : [[...named, capacity], [name, capacity], [`${name}, ${capacity}`]];
  return { labels: [...fuller, [name]], fill: pale(USE_COLOURS[use]) };
};

/** In millimetres. */
const LABEL_MARGIN = 0.6;
/** Places along and across a tank at which its label is tried, as shares of its extent. */
const SEARCH = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9];

/** The first of a tank's labels that lies wholly inside its outline and clear of the obstacles. */
export function labelTank(
  choices: string[][],
  outline: Point[][],
  box: Corners,
  obstacles: readonly Corners[],
): Label[] {
  const [[left, bottom]] = box;
  const [width, height] = sizeOf(box);
  const places = SEARCH.flatMap((v) => SEARCH.map((u): Point => [left + u * width, bottom + v * height]));
  const near = obstacles.filter((obstacle) => overlap(obstacle, box));
  for (const lines of choices) {
    const [length, depth] = blockSize(lines, TEXT.small);
    for (const isUpright of lines.length === 1 ? [false, true] : [false]) {
      const size: Point = isUpright
        ? [depth, length + LABEL_MARGIN]
        : [length + LABEL_MARGIN, depth + (lines.length - 1) * LABEL_MARGIN];
      if (size[0] > width || size[1] > height) continue;
      const fits = (place: Point) => {
        const block = around(place, ...size);
        const isClear = !near.some((obstacle) => overlap(obstacle, block));
        return isClear && [place, ...rectangle(block)].every((corner) => isUnder(corner, outline));
      };
      const place = places.find(fits);
      if (place) return textBlock(lines, place, TEXT.small, isUpright);
    }
  }
  return [];
}

const moonpoolBoxes = ({ hull: { mooring } }: Design): Box[] =>
  mooring?.kind === 'internal-turret' ? [boxAround([mooring.x, 0, 0], [mooring.diameter, mooring.diameter, 0])] : [];

function moonpoolLabels({ hull: { mooring } }: Design, view: View): Label[] {
  if (mooring?.kind !== 'internal-turret') return [];
  const lines = ['Moonpool', `Ø ${metres(mooring.diameter, 1)}`];
  const fits = Math.hypot(...blockSize(lines, TEXT.small)) < view.perMetre * mooring.diameter;
  return fits ? textBlock(lines, view.at([mooring.x, 0, 0]), TEXT.small) : [];
}

/** The hull and its tanks from just under the main deck, and the tanks for which there is no room to label. */
export function tanksInPlan(
  design: Design,
  perMetre: number,
  lookOf = byUse,
): { drawing: Drawing; unlabelled: string[] } {
  const view = viewOf('plan', perMetre);
  const hull = hullGeometry(design.hull);
  // A forecastle would hide the fore peak, so what lies above the main deck goes under all the rest.
  const levelOf = ({ solid: { bounds } }: CutTank) =>
    bounds.min[2] > hull.depth - TOUCHING ? hull.solid.bounds.min[2] : bounds.max[2];
  const fromAbove = realTanks(design).sort((a, b) => levelOf(b) - levelOf(a) || a.solid.volume - b.solid.volume);
  const figures: Figure[] = [];
  const labels = moonpoolLabels(design, view);
  const obstacles = moonpoolBoxes(design).map((box) => view.cornersOf(box));
  const unlabelled: string[] = [];
  for (const each of fromAbove) {
    const { labels: choices, fill } = lookOf(each);
    const outline = view.outlineOf(each.solid);
    const box = view.cornersOf(each.solid.bounds);
    const label = labelTank(choices, outline, box, obstacles);
    if (label.length === 0) unlabelled.push(each.tank.id);
    labels.push(...label);
    obstacles.push(box);
    if (outline.length > 0) figures.push({ layer: 'TANKS', runs: outline, fill, showsThrough: true });
  }
  const [[left], [right]] = view.cornersOf(hull.solid.bounds);
  const centreline = centrelineInPlan(left, right);
  const shell: Figure = { layer: 'HULL', runs: view.outlineOf(hull.solid) };
  return {
    drawing: asSeen([...figures.reverse(), shell, centreline.figure], [...labels, centreline.label]),
    unlabelled,
  };
}

/** In millimetres beyond the starboard side. */
const BELOW = { frames: 1.5, bulkheads: 10, title: 14.3, legend: 19 };
export const TANK_PLAN_MARGINS = { above: 1.5, below: 22.5 };
const SWATCH = { size: 2.6, gap: 1.2, between: 5 };

/** A swatch and the total capacity for each use, centred on a point. */
function legend({ tanks }: Ship, [middle, y]: Point): Partial<Drawing>[] {
  const entries = TANK_USES.flatMap((use) => {
    const volume = sum(tanks, ({ tank, solid }) => (tank.use === use ? solid.volume : 0));
    const text = `${use === 'void' ? 'Void and machinery' : USE_LABELS[use]} ${quantity(volume, 'm³')}`;
    const width = SWATCH.size + SWATCH.gap + textWidth(text, TEXT.usual) + SWATCH.between;
    return volume > 0 ? [{ text, width, colour: pale(USE_COLOURS[use]) }] : [];
  });
  let left = middle - sum(entries, ({ width }) => width) / 2;
  return entries.map(({ text, width, colour }) => {
    const swatch = rectangle(around([left + SWATCH.size / 2, y], SWATCH.size, SWATCH.size));
    const label: Label = { at: [left + SWATCH.size + SWATCH.gap, y], text, size: TEXT.usual, anchor: 'start' };
    left += width;
    return { tints: [{ loops: [swatch], colour }], lines: [{ layer: 'TABLES', points: swatch }], labels: [label] };
  });
}

/** What stands under the tank plan on the sheet: frames, the distances between bulkheads, the title and the legend. */
export function tankPlanNotes(ship: Ship, perMetre: number): Drawing {
  const { design, hull, tanks } = ship;
  const side = -perMetre * hull.solid.bounds.max[1];
  const middle = (perMetre * hull.length) / 2;
  const stations = tanks.length > 0 ? [0, ...bulkheadsOf(design), hull.length] : [];
  const start = side - BELOW.frames - FRAME_SCALE_DEPTH + 0.5;
  return joined([
    frameScale(design, perMetre, side - BELOW.frames),
    dimensionChain(stations, perMetre, start, side - BELOW.bulkheads),
    viewTitle('TANK PLAN', tanks.length > 0 ? 'under the main deck' : 'the design has no tanks', [
      middle,
      side - BELOW.title,
    ]),
    ...legend(ship, [middle, side - BELOW.legend]),
  ]);
}
