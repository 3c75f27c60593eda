import type { Span } from '../base/numbers.ts';
import { metres } from '../base/units.ts';
import { boxesOverlap, type Box } from '../geometry/box.ts';
import { AXES, type Axis, type Vec3 } from '../geometry/vector.ts';
import { bodiesOf, boundsOfItems } from './bodies.ts';
import { hullGeometry } from './hull.ts';
import { itemBox, TOUCHING } from './layout.ts';
import { nameOf } from './name.ts';
import type { Design } from './schema.ts';
import { clearanceBetween, spacingOf } from './spacing.ts';
import { webFramesOf } from './web-frames.ts';

export const GRID = 0.5;

/** A line at which one part of a dragged box likes to stop. */
export interface SnapLine {
  part: 'min' | 'middle' | 'max';
  at: number;
  /** What the line is, for the user. */
  words: string;
  /** The line holds only while the dragged box faces this one. */
  facing?: Box;
}

const bothFaces = (at: number, words: string): SnapLine[] => [
  { part: 'min', at, words },
  { part: 'max', at, words },
];

function neighbourLines(name: string, box: Box, axis: Axis, clearance: number): SnapLine[] {
  const inLine = `In line with ${name}`;
  const beside = clearance > 0 ? `${metres(clearance, 1)} clear of ${name}` : `Against ${name}`;
  const middle: SnapLine = { part: 'middle', at: (box.min[axis] + box.max[axis]) / 2, words: inLine };
  return [
    { part: 'min', at: box.max[axis] + clearance, words: beside, facing: box },
    { part: 'max', at: box.min[axis] - clearance, words: beside, facing: box },
    ...(axis === 2 ? [] : [middle]),
    { part: 'min', at: box.min[axis], words: inLine },
    { part: 'max', at: box.max[axis], words: inLine },
  ];
}

/** For each axis: the ship's own lines, and those of the items that are not moving. An earlier line wins a tie. */
export function snapLines(design: Design, movingIds: readonly string[]): SnapLine[][] {
  const ids = new Set(movingIds);
  const moving = design.items.filter(({ id }) => ids.has(id));
  const leader = moving.find(({ kind }) => kind === 'module') ?? moving.at(0);
  const rules = spacingOf(design);
  const others = bodiesOf(design.items).filter(({ item }) => !ids.has(item.id));
  const ofNeighbours = (axis: Axis) =>
    others.flatMap(({ item }) => {
      const clearance = leader && axis !== 2 ? clearanceBetween(leader, item, rules) : 0;
      return neighbourLines(nameOf(item), itemBox(item), axis, clearance);
    });
  const { depth } = hullGeometry(design.hull);
  const isOnDeck = boundsOfItems(moving).max[2] > depth;
  const frames = isOnDeck ? webFramesOf(design).flatMap((x) => bothFaces(x, 'On a web frame')) : [];
  return [
    [...ofNeighbours(0), ...frames],
    [{ part: 'middle', at: 0, words: 'On the centreline' }, ...ofNeighbours(1)],
    [...bothFaces(depth, 'At the deck'), ...ofNeighbours(2)],
  ];
}

/** Whether a line holds for a box where it now is. */
export function holdsFor({ facing }: SnapLine, box: Box, axis: Axis): boolean {
  const others = AXES.filter((other) => other !== axis);
  return !facing || boxesOverlap(box, facing, TOUCHING, others);
}

export const shiftedBox = ({ min, max }: Box, [x, y, z]: Vec3): Box => ({
  min: [min[0] + x, min[1] + y, min[2] + z],
  max: [max[0] + x, max[1] + y, max[2] + z],
});

export interface Snapped {
  shift: number;
  /** The line that caught it; absent on the grid. */
  line?: SnapLine;
}

/** Two lines that miss by the same, to this many metres, tie. */
const TIE = 1e-9;

/** Adjusts a shift along one axis so that a span meets the nearest line within reach that `holds`, or else the grid. */
export function snapShift(
  [min, max]: Span,
  shift: number,
  lines: readonly SnapLine[],
  reach: number,
  holds: (line: SnapLine) => boolean,
): Snapped {
  const parts = { min, middle: (min + max) / 2, max };
  let best: Snapped = { shift: Math.round((parts.middle + shift) / GRID) * GRID - parts.middle };
  let nearest = reach;
  for (const line of lines) {
    const miss = Math.abs(line.at - parts[line.part] - shift);
    if (miss >= nearest - TIE || !holds(line)) continue;
    best = { shift: line.at - parts[line.part], line };
    nearest = miss;
  }
  return best;
}
