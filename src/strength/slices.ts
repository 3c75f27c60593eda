import { lazy, memoByIdentity } from '../base/memo.ts';
import { mix, round } from '../base/numbers.ts';
import { hullGeometry } from '../design/hull.ts';
import type { Design } from '../design/schema.ts';
import { cutTanks, type CutTank } from '../design/tanks.ts';
import { boxTriangles, type Box } from '../geometry/box.ts';
import { axisHalfSpace, clipSolid } from '../geometry/clip.ts';
import { isBox } from '../geometry/compartments.ts';
import { cutSolid, type Cut } from '../geometry/cut.ts';
import { LEVEL, type Frame } from '../geometry/frame.ts';
import { visitSlabs, type SlabVisitor } from '../geometry/slabs.ts';
import { makeSolid, type Solid } from '../geometry/solid.ts';
import type { Triangles } from '../geometry/triangles.ts';
import { dot } from '../geometry/vector.ts';
import { belowPlane, wallHeightAt, type WallSided } from '../geometry/wall-sided.ts';

/** A solid's part between stations `after` − 1 and `after`. */
interface Slice extends WallSided {
  after: number;
}

function sliceOf(after: number, triangles: Triangles): Slice {
  const solid = makeSolid(triangles);
  const level = solid.origin[2];
  return { after, solid, flat: cutSolid(solid, LEVEL, level), wallHeight: wallHeightAt(solid, level) };
}

/** What lies below a plane in one slice. */
function cutSlice(slice: Slice, frame: Frame, level: number): Pick<Cut, 'volume' | 'moment'> {
  const { up } = frame;
  const rise = (level - dot(up, slice.flat.areaCentre)) / up[2];
  return belowPlane(slice, up, rise) ?? cutSolid(slice.solid, frame, level);
}

/** A solid between its stations: visits what lies below a plane in each part. With a level of Infinity, that is all. */
export type Sliced = (frame: Frame, level: number, visit: SlabVisitor) => void;

const fromSlices =
  (slices: Slice[]): Sliced =>
  (frame, level, visit) => {
    for (const slice of slices) {
      const { solid, after } = slice;
      if (level === Infinity) {
        visit(after, solid.volume, solid.volume * dot(frame.forward, solid.centroid));
      } else {
        const { volume, moment } = cutSlice(slice, frame, level);
        visit(after, volume, dot(frame.forward, moment));
      }
    }
  };

interface Slices {
  stations: number[];
  hull: Sliced;
  /** In the order of the design's tanks. One that stays empty is never sliced. */
  tanks: (() => Sliced)[];
}

/** Slices make each loading quick, but hold the triangles a second time. A finer hull is summed anew for each. */
const MOST_SLICED_TRIANGLES = 200_000;
const INTERVALS = 60;

/** By halves, so that a fine mesh is passed over only a few times. */
function sliced(triangles: Triangles, stations: number[], first: number, last: number): Slice[] {
  if (triangles.length === 0) return [];
  if (last - first <= 1) return [sliceOf(last, triangles)];
  const middle = (first + last) >> 1;
  const part = (direction: 1 | -1) => clipSolid(triangles, axisHalfSpace(0, direction, stations[middle]));
  return [...sliced(part(1), stations, first, middle), ...sliced(part(-1), stations, middle, last)];
}

function slicedBox({ min, max }: Box, stations: number[], first: number, last: number): Slice[] {
  return Array.from({ length: last - first }, (_, k) => {
    const after = first + k + 1;
    const aft = k === 0 ? min[0] : stations[after - 1];
    const fore = after === last ? max[0] : stations[after];
    return sliceOf(after, boxTriangles({ min: [aft, min[1], min[2]], max: [fore, max[1], max[2]] }));
  });
}

/** Stations are rounded to this many decimals, and one this near an end, in metres, lies at it. */
const STATION_DECIMALS = 6;
const AT_END = 1e-5;

function slicesAt(hull: Solid, tanks: CutTank[], more: readonly number[]): Slices {
  const aft = hull.bounds.min[0];
  const fore = hull.bounds.max[0];
  const bulkheads = tanks
    .filter(({ solid }) => solid.volume > 0)
    .flatMap(({ solid: { bounds } }) => [bounds.min[0], bounds.max[0]]);
  const even = Array.from({ length: INTERVALS }, (_, k) => mix(aft, fore, k / INTERVALS));
  const inner = [...new Set([...even, ...bulkheads, ...more].map((x) => round(x, STATION_DECIMALS)))].filter(
    (x) => x > aft + AT_END && x < fore - AT_END,
  );
  const stations = [aft, ...inner.sort((a, b) => a - b), fore];
  const isFine = hull.triangles.length / 9 > MOST_SLICED_TRIANGLES;
  const slicesOf = (solid: Solid): Sliced => {
    const { triangles, bounds } = solid;
    if (isFine) return (frame, level, visit) => visitSlabs(triangles, stations, frame, level, visit);
    const first = Math.max(
      0,
      stations.findLastIndex((x) => x <= bounds.min[0] + AT_END),
    );
    const last = Math.max(
      first + 1,
      stations.findIndex((x) => x >= bounds.max[0] - AT_END),
    );
    return fromSlices(
      isBox(solid) ? slicedBox(bounds, stations, first, last) : sliced(triangles, stations, first, last),
    );
  };
  return { stations, hull: slicesOf(hull), tanks: tanks.map(({ solid }) => lazy(() => slicesOf(solid))) };
}

const usualSlices = memoByIdentity(
  (hull: Solid) => memoByIdentity((tanks: CutTank[]) => slicesAt(hull, tanks, []), 2),
  2,
);

/** Hull and tanks, cut across at even steps, at every bulkhead and at `more`. Without `more` the cuts are reused. */
export function slicesOf(design: Design, more: readonly number[] = []): Slices {
  const { solid } = hullGeometry(design.hull);
  const tanks = cutTanks(design);
  return more.length > 0 ? slicesAt(solid, tanks, more) : usualSlices(solid)(tanks);
}
