import { hermite } from '../base/interpolate.ts';
import { clamp, mix } from '../base/numbers.ts';
import { firstBeyond } from '../base/sorted.ts';
import { GRAVITY, NEWTONS_PER_TONNE } from '../base/units.ts';
import type { Design, Item } from '../design/schema.ts';
import { dot } from '../geometry/vector.ts';
import type { Attitude } from '../hydrostatics/equilibrium.ts';
import type { Solved } from '../hydrostatics/float.ts';
import type { Pull } from '../hydrostatics/pull.ts';
import { slicesOf, type Sliced } from './slices.ts';

const KILONEWTONS_PER_TONNE = NEWTONS_PER_TONNE / 1000;
/** The ends of this many of the heaviest items are stations, since the shear turns there. */
const MOST_MARKED = 40;
const HAIR = 1e-4;

/** The length over which the loads between two stations are averaged. A point weight is shown over a metre. */
export const spreadLength = (gap: number): number => (gap < 2 * HAIR ? 1 : gap);

export interface Station {
  x: number;
  /** In kN: weight less buoyancy aft of x. */
  shear: number;
  /** In kN·m, hogging positive. */
  moment: number;
  /** In t/m, as means since the station before. */
  weight: number;
  buoyancy: number;
}

/** An item's mass lies along its length in a trapezium that has its centre of gravity, or if need be a triangle. */
function spreadOf({ centre, size, boxOffset }: Item, mass: number) {
  const x = centre[0];
  const middle = x + (boxOffset?.[0] ?? 0);
  const half = (size?.[0] ?? 0) / 2;
  const aft = clamp(middle - half, x - 2 * Math.max(0, middle + half - x), x);
  const fore = clamp(middle + half, x, x + 2 * (x - aft));
  return { mass, centre, aft, length: fore - aft, lean: fore > aft ? 12 * ((x - aft) / (fore - aft) - 0.5) : 0 };
}

type Spread = ReturnType<typeof spreadOf>;

/** The first in the list wins a tie. */
function heaviestOf(spreads: readonly Spread[]): Spread[] {
  const heaviest: Spread[] = [];
  for (const spread of spreads) {
    if (heaviest.length === MOST_MARKED && spread.mass <= heaviest[MOST_MARKED - 1].mass) continue;
    heaviest.splice(heaviest.findLastIndex(({ mass }) => mass >= spread.mass) + 1, 0, spread);
    if (heaviest.length > MOST_MARKED) heaviest.pop();
  }
  return heaviest;
}

/** The ends of the heaviest items, and of all items together with the place `within`. */
function itemStations(spreads: readonly Spread[], within: number): number[] {
  const foreOf = ({ aft, length }: Spread) => aft + (length || HAIR);
  let aftmost = within;
  let foremost = within;
  for (const spread of spreads) {
    aftmost = Math.min(aftmost, spread.aft);
    foremost = Math.max(foremost, foreOf(spread));
  }
  return [aftmost, foremost, ...heaviestOf(spreads).flatMap((spread) => [spread.aft, foreOf(spread)])];
}

/** Running sums from aft, of mass and of its moment along the level. */
class Loads {
  readonly mass: Float64Array;
  readonly moment: Float64Array;

  constructor(count: number) {
    this.mass = new Float64Array(count);
    this.moment = new Float64Array(count);
  }

  /** Adds a load that lies just aft of this station. */
  add(station: number, mass: number, moment: number): void {
    this.mass[station] += mass;
    this.moment[station] += moment;
  }

  summed(): this {
    for (let k = 1; k < this.mass.length; k++) this.add(k, this.mass[k - 1], this.moment[k - 1]);
    return this;
  }
}

/** Each line and riser is a point load. Its fore-and-aft pull bends the girder by its height above or below G. */
function addPull(loads: Loads, { loads: points, reaction }: Pull, xs: number[], attitude: Attitude): void {
  const { frame, gravityCentre, water } = attitude;
  const axisHeight = dot(frame.up, gravityCentre) - water.level;
  for (const [k, { point, height, forward, down }] of points.entries()) {
    const pulled = forward + (k < reaction.holders ? reaction.forward : 0);
    const moment = down * dot(frame.forward, point) + pulled * (height - axisHeight);
    const station = firstBeyond(xs, point[0]);
    loads.add(station, down / GRAVITY, moment / GRAVITY);
  }
}

function itemLoads(spreads: Spread[], xs: number[], { frame: { forward } }: Attitude): Loads {
  const loads = new Loads(xs.length);
  for (const { mass, centre, aft, length, lean } of spreads) {
    const offAxis = forward[1] * centre[1] + forward[2] * centre[2];
    let shareBefore = 0;
    let firstMomentBefore = 0;
    for (let k = firstBeyond(xs, aft); k < xs.length && shareBefore < 1; k++) {
      const u = length > 0 ? Math.min(1, (xs[k] - aft) / length) : 1;
      const share = u === 1 ? 1 : u + (lean * (u * u - u)) / 2;
      const firstMoment = aft * share + length * ((u * u) / 2 + lean * ((u * u * u) / 3 - (u * u) / 4));
      loads.add(
        k,
        mass * (share - shareBefore),
        mass * (forward[0] * (firstMoment - firstMomentBefore) + offAxis * (share - shareBefore)),
      );
      shareBefore = share;
      firstMomentBefore = firstMoment;
    }
  }
  return loads;
}

/**
 * Still-water shear and bending, with the liquids as they lie. Arms are taken along the level, so both close at the bow
 * at any trim. The curve is exact at `exactAt`, at bulkheads and at sixty even steps.
 */
export function girderLoads(design: Design, solved: Solved, exactAt: readonly number[] = []): Station[] | undefined {
  const { ship, equilibrium, loadCase, massOf, position, pull } = solved;
  if (equilibrium.status !== 'floats' || !position) return undefined;
  const { settled } = equilibrium;
  const { frame } = settled;
  const { stations: cuts, hull, tanks } = slicesOf(design, exactAt);
  const sea = new Loads(cuts.length);
  const liquids = new Loads(cuts.length);
  function addBelow(loads: Loads, sliced: Sliced, level: number, density: number): void {
    sliced(frame, level, (after, volume, moment) => loads.add(after, density * volume, density * moment));
  }
  addBelow(sea, hull, settled.water.level, ship.waterDensity);
  ship.liquids.forEach(({ liquid: { permeability, fill, density } }, k) => {
    if (permeability) addBelow(sea, tanks[k](), settled.water.level, -permeability * ship.waterDensity);
    // A full tank has no surface.
    if (fill !== 0) addBelow(liquids, tanks[k](), settled.surfaces[k]?.level ?? Infinity, density);
  });

  const spreads = [...design.items, ...(loadCase.items ?? [])].map((item) => spreadOf(item, massOf(item, design)));
  const hung = pull?.loads.flatMap(({ point: [x] }) => [x, x + HAIR]) ?? [];
  const xs = [...new Set([...cuts, ...itemStations(spreads, cuts[0]), ...hung, ...exactAt])].sort((a, b) => a - b);
  const items = itemLoads(spreads, xs, settled);
  if (pull) addPull(items, pull, xs, settled);
  items.summed();

  // Moments are taken about the section's point at the height of G.
  const levelOf = (x: number) => dot(frame.forward, [x, 0, settled.gravityCentre[2]]);
  const bending = (loads: Loads, k: number, x: number) => loads.mass[k] * levelOf(x) - loads.moment[k];
  function between(loads: Loads, x: number): [mass: number, bending: number] {
    const next = firstBeyond(cuts, x);
    const held = Math.max(0, next - 1);
    if (next === 0 || next === cuts.length) return [loads.mass[held], bending(loads, held, x)];
    const k = next - 1;
    const step = cuts[next] - cuts[next - 1];
    const share = (x - cuts[k]) / step;
    const slope = frame.forward[0];
    const curved = hermite(
      bending(loads, k, cuts[k]),
      slope * loads.mass[k],
      bending(loads, next, cuts[next]),
      slope * loads.mass[next],
      step,
      share,
    );
    return [mix(loads.mass[k], loads.mass[next], share), curved];
  }
  sea.summed();
  liquids.summed();
  let before = { x: -Infinity, weight: 0, buoyancy: 0 };
  return xs.map((x, k) => {
    const [buoyancy, ofSea] = between(sea, x);
    const [liquid, ofLiquids] = between(liquids, x);
    const weight = items.mass[k] + liquid;
    const step = spreadLength(x - before.x);
    const station = {
      x,
      shear: KILONEWTONS_PER_TONNE * (weight - buoyancy),
      moment: KILONEWTONS_PER_TONNE * (bending(items, k, x) + ofLiquids - ofSea),
      weight: (weight - before.weight) / step,
      buoyancy: (buoyancy - before.buoyancy) / step,
    };
    before = { x, weight, buoyancy };
    return station;
  });
}

/** The station at x. One that lies a hair ahead of another has no step of its own, so it takes that one's loads too. */
export function stationAt(stations: readonly Station[], x: number): Station | undefined {
  let k = stations.findIndex((station) => station.x === x);
  if (k < 0) return undefined;
  const station = { ...stations[k] };
  for (; k > 0 && stations[k].x - stations[k - 1].x < 2 * HAIR; k--) {
    station.weight += stations[k - 1].weight;
    station.buoyancy += stations[k - 1].buoyancy;
  }
  return station;
}
