// The obstacle surfaces of a helideck, after the MODU Code, 13.3.2.
import { radians } from '../base/numbers.ts';
import { TOUCHING } from '../design/layout.ts';
import type { Box } from '../geometry/box.ts';
import { distanceTo, lengthOf, middleX, middleY, widthOf } from './footprint.ts';
import type { Point } from './outline.ts';

/** Half of the 150° in which obstacles may stand, in degrees. */
export const HALF_LIMITED_SECTOR = 75;
/** Radii and a height as shares of the D-value, and the slope's rise for each metre out. */
export const LIMITED = { inner: 0.62, outer: 0.83, step: 0.05, slope: 0.5 };
/** In metres: lights and gutters may stand this high. */
const LOW_OBJECT = 0.25;
/** The metres that the surface under the edge falls for each metre out. */
export const FALLING_GRADIENT = 5;

export interface Sectors {
  x: number;
  y: number;
  /** Of the landing surface. */
  level: number;
  /** Of the platform's edge. */
  radius: number;
  dValue: number;
  /** The middle of the limited sector, in degrees clockwise from the bow, and as a unit vector. */
  heading: number;
  along: number;
  across: number;
}

export const sectorsOf = (helideck: Box, dValue: number, heading: number): Sectors => ({
  x: middleX(helideck),
  y: middleY(helideck),
  level: helideck.max[2],
  radius: Math.min(lengthOf(helideck), widthOf(helideck)) / 2,
  dValue,
  heading,
  along: Math.cos(radians(heading)),
  across: Math.sin(radians(heading)),
});

const SINE = Math.sin(radians(HALF_LIMITED_SECTOR));
const COSINE = Math.cos(radians(HALF_LIMITED_SECTOR));

/** How far a point lies inside the free sector of 210°, whose apex is on the circle of diameter D. */
function depthInFreeSector({ x, y, along, across, dValue }: Sectors, pointX: number, pointY: number): number {
  const ahead = (pointX - x) * along + (pointY - y) * across - dValue / 2;
  const aside = Math.abs((pointY - y) * along - (pointX - x) * across);
  return aside * COSINE - ahead * SINE;
}

// Each of the following gives the least move, sideways or down, that would clear a surface: zero or less if it is clear.

export function intoFreeSector(sectors: Sectors, { min, max }: Box): number {
  const above = max[2] - sectors.level - LOW_OBJECT;
  if (above <= 0) return 0;
  // The limited sector is convex, so a box lies within it if its corners do.
  const deepest = Math.max(
    depthInFreeSector(sectors, min[0], min[1]),
    depthInFreeSector(sectors, min[0], max[1]),
    depthInFreeSector(sectors, max[0], min[1]),
    depthInFreeSector(sectors, max[0], max[1]),
  );
  return Math.min(above, deepest);
}

export function intoLimitedSector({ x, y, level, dValue }: Sectors, box: Box): number {
  if (box.max[2] <= level + LOW_OBJECT) return 0;
  const distance = distanceTo(box, x, y);
  const pastInner = distance - LIMITED.inner * dValue;
  const allowed = pastInner < 0 ? LOW_OBJECT : LIMITED.step * dValue + LIMITED.slope * pastInner;
  return Math.min(box.max[2] - level - allowed, LIMITED.outer * dValue - distance);
}

/** For a convex shape with a flat top. The gradient spans the 180° that face away from the limited sector. */
export function intoFallingGradient(sectors: Sectors, corners: readonly Point[], top: number): number {
  const { x, y, along, across } = sectors;
  const outward = (point: Point) => -((point[0] - x) * along + (point[1] - y) * across);
  let deepest = 0;
  let farthestSquared = 0;
  let previous = corners[corners.length - 1];
  let previousDepth = outward(previous);
  for (const corner of corners) {
    const depth = outward(corner);
    if (depth > 0) {
      deepest = Math.max(deepest, depth);
      farthestSquared = Math.max(farthestSquared, (corner[0] - x) ** 2 + (corner[1] - y) ** 2);
    }
    if (depth > 0 !== previousDepth > 0) {
      const share = previousDepth / (previousDepth - depth);
      const crossingX = previous[0] + share * (corner[0] - previous[0]);
      const crossingY = previous[1] + share * (corner[1] - previous[1]);
      farthestSquared = Math.max(farthestSquared, (crossingX - x) ** 2 + (crossingY - y) ** 2);
    }
    previous = corner;
    previousDepth = depth;
  }
  const allowed = sectors.radius + Math.max(0, sectors.level - top) / FALLING_GRADIENT;
  return Math.min(deepest, Math.sqrt(farthestSquared) - allowed);
}

export function boxIntoFallingGradient(sectors: Sectors, { min, max }: Box): number {
  const { x, y, along, across } = sectors;
  const deepest = (x - (along > 0 ? min : max)[0]) * along + (y - (across > 0 ? min : max)[1]) * across;
  if (deepest <= TOUCHING) return 0;
  const corners: Point[] = [
    [min[0], min[1]],
    [max[0], min[1]],
    [max[0], max[1]],
    [min[0], max[1]],
  ];
  return intoFallingGradient(sectors, corners, max[2]);
}
