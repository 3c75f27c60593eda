import { memoByIdentity, memoWhileAlive } from '../../base/memo.ts';
import { clamp, degrees, radians, round, type Span } from '../../base/numbers.ts';
import { bisect } from '../../base/roots.ts';
import { boxCentre } from '../../geometry/box.ts';
import type { Vec3 } from '../../geometry/vector.ts';
import { isPlaced } from '../bodies.ts';
import { DesignError } from '../design-error.ts';
import { hullGeometry, type HullGeometry } from '../hull.ts';
import { hullIssues } from '../hull-issues.ts';
import { footingOf, isOnBoard, itemBox, shellHeightUnder } from '../layout.ts';
import { DIMENSIONS } from '../parameters/hull.ts';
import { refusal, type Values } from '../parameters/parameter.ts';
import type { Arrangement, Design, Hull, Item, LoadCase, Opening } from '../schema.ts';
import { gapAlong } from '../spacing.ts';
import { patched } from './fields.ts';
import { shifted, withBox } from './items.ts';
import { stretchedKeeping } from './station-keeping.ts';
import { withoutLostTanks } from './tanks.ts';

type Dimensions = Values<typeof DIMENSIONS>;

/** A stretched hull's moonpool takes at most this share of its breadth. */
const WIDEST_MOONPOOL = 0.6;
/** How closely the deck edge is found, as a share of the way to the middle of the ship. */
const PUSH_TOLERANCE = 1e-4;
/** In metres. An item at the deck edge is on board only by the tolerance for touching, so it is pushed this much more. */
const EXTRA_PUSH = 0.05;

/** Rounds down to a millimetre, so that lengths which fitted together still do. */
const stretch = (value: number | undefined, factor: number) =>
  value === undefined || factor === 1 ? value : Math.floor(value * factor * 1000 + 1e-6) / 1000;

/** Throws if the hull cannot be built. */
export function soundGeometry(hull: Hull): HullGeometry {
  const issues = hullIssues(hull);
  if (issues.length > 0) throw new DesignError(issues);
  return hullGeometry(hull);
}

/** Another form within the same main dimensions. Items that were on board stay on board. */
export function reshapeHull(design: Design, hull: Hull): Design {
  const before = hullGeometry(design.hull);
  const after = soundGeometry(hull);
  return {
    ...design,
    hull,
    items: design.items.map((item) => (isOnBoard(item, before) ? keptOnBoard(item, after) : item)),
  };
}

/**
 * New main dimensions. The form, tanks, fairleads, draft limit and ballast rules stretch with the hull. Items keep their size,
 * their place along and across the ship as a share, and their height above the deck.
 */
export function resizeHull(design: Design, changes: Partial<Dimensions>): Design {
  const before = hullGeometry(design.hull);
  const size: Dimensions = { length: before.length, breadth: before.breadth, depth: before.depth, ...changes };
  const issues = (['length', 'breadth', 'depth'] as const).flatMap((name) => {
    const message = refusal(DIMENSIONS[name], size[name]);
    return message ? [{ path: `hull.${name}`, message }] : [];
  });
  if (issues.length > 0) throw new DesignError(issues);

  const factors: Vec3 = [size.length / before.length, size.breadth / before.breadth, size.depth / before.depth];
  const hull = stretchedHull(design.hull, size, factors);
  const after = soundGeometry(hull);
  const shiftOf = shiftsInPlan(design, factors, before);
  const carry = (item: Item) => carried(item, factors, shiftOf(item), before, after);
  const span = ([from, to]: Span, axis: number): Span => [round(from * factors[axis], 6), round(to * factors[axis], 6)];
  const resized = patched(design, {
    hull,
    limits:
      design.limits &&
      patched(design.limits, {
        maxDraft: stretch(design.limits.maxDraft, factors[2]),
        minDraft: stretch(design.limits.minDraft, factors[2]),
      }),
    arrangement: design.arrangement && stretchedArrangement(design.arrangement, factors, before.length, after.length),
    tanks: design.tanks?.map((tank) => ({ ...tank, x: span(tank.x, 0), y: span(tank.y, 1), z: span(tank.z, 2) })),
    openings: design.openings?.map((opening) => carriedOpening(opening, factors, before, after)),
    items: design.items.map(carry),
    loadCases: design.loadCases.map((loadCase) =>
      patched(loadCase, { items: loadCase.items?.map(carry), ballastRule: stretchedRule(loadCase, factors) }),
    ),
  });
  return withoutLostTanks(patched(resized, { stationKeeping: stretchedKeeping(design, resized, factors) }));
}

/** One in the hull keeps its share of the depth, and one above keeps its height over the deck. */
function carriedOpening(opening: Opening, factors: Vec3, before: HullGeometry, after: HullGeometry): Opening {
  const [x, y, z] = opening.position;
  const height = z < before.depth ? z * factors[2] : z + after.depth - before.depth;
  return { ...opening, position: [round(x * factors[0]), round(y * factors[1]), round(height)] };
}

/** The angle of a flare whose setback and height are stretched with the hull. */
function stretchedFlare(flare: number | undefined, [x, , z]: Vec3): number | undefined {
  if (!flare || x === z) return flare;
  const angle = degrees(Math.atan((Math.tan(radians(flare)) * x) / z));
  return stretch(flare, angle / flare);
}

function stretchedRule({ ballastRule: rule }: LoadCase, [x, y, z]: Vec3): LoadCase['ballastRule'] {
  return rule && { whenFull: round(rule.whenFull * x * y * z, 1), whenEmpty: round(rule.whenEmpty * x * y * z, 1) };
}

function stretchedHull(hull: Hull, size: Dimensions, factors: Vec3): Hull {
  const [x, y, z] = factors;
  const mooring =
    hull.mooring?.kind === 'internal-turret'
      ? {
          ...hull.mooring,
          x: round(hull.mooring.x * x, 4),
          diameter: Math.min(hull.mooring.diameter, round(WIDEST_MOONPOOL * y * hullGeometry(hull).breadth)),
        }
      : hull.mooring;
  if (hull.kind === 'mesh') {
    return patched(hull, {
      length: size.length,
      mooring,
      vertices: hull.vertices.map((value, k) => value * factors[k % 3]),
    });
  }
  const { bowFlare, bilgeRadius } = hull;
  return patched(hull, {
    ...size,
    mooring,
    bilgeRadius: bilgeRadius && Math.min(bilgeRadius, size.breadth / 2, size.depth),
    bowLength: stretch(hull.bowLength, x),
    bowFlare: stretchedFlare(bowFlare, factors),
    sternLength: stretch(hull.sternLength, x),
    sternRise: stretch(hull.sternRise, z),
    forecastleLength: stretch(hull.forecastleLength, x),
  });
}

/** The spaces aft of the cargo, end to end. */
const aftSpaces = ({ slopLength = 0, fuelLength = 0, engineRoomLength = 0, aftPeakLength = 0 }: Arrangement) =>
  round(slopLength + fuelLength + engineRoomLength + aftPeakLength, 6);
const cargoRoomEnd = ({ forePeakLength = 0 }: Arrangement, length: number) => round(length - forePeakLength, 6);

function stretchedArrangement(plan: Arrangement, [x, y, z]: Vec3, from: number, to: number): Arrangement {
  const stretched = patched(plan, {
    // Rounded up, to leave room for the spaces aft of it.
    cargoAft: x === 1 ? plan.cargoAft : Math.ceil(plan.cargoAft * x * 1000 - 1e-6) / 1000,
    cargoFwd: stretch(plan.cargoFwd, x),
    slopLength: stretch(plan.slopLength, x),
    fuelLength: stretch(plan.fuelLength, x),
    engineRoomLength: stretch(plan.engineRoomLength, x),
    aftPeakLength: stretch(plan.aftPeakLength, x),
    forePeakLength: stretch(plan.forePeakLength, x),
    wingWidth: stretch(plan.wingWidth, y),
    waterWidth: stretch(plan.waterWidth, y),
    doubleBottom: stretch(plan.doubleBottom, z),
  });
  // Bulkheads that met stay together. Rounded apart, they would leave a void some millimetres long.
  return {
    ...stretched,
    cargoAft: plan.cargoAft === aftSpaces(plan) ? aftSpaces(stretched) : stretched.cargoAft,
    cargoFwd: plan.cargoFwd === cargoRoomEnd(plan, from) ? cargoRoomEnd(stretched, to) : stretched.cargoFwd,
  };
}

/** How far each item moves along and across the ship. It keeps its share of both, unless that would undo the layout. */
function shiftsInPlan({ items }: Design, factors: Vec3, before: HullGeometry): (item: Item) => Span {
  function byShare(item: Item): Span {
    const [x, y] = boxCentre(itemBox(item));
    // What lies past the ends or the sides keeps its distance from them.
    return [
      clamp(x, 0, before.length) * (factors[0] - 1),
      clamp(y, -before.breadth / 2, before.breadth / 2) * (factors[1] - 1),
    ];
  }
  const quarters = items.find(({ system }) => system === 'quarters');
  const rack = items.find(({ system }) => system === 'pipe-rack');
  const gapTo = (item: Item, other: Item | undefined, axis: number) =>
    other ? gapAlong(itemBox(item), itemBox(other), axis) : Infinity;
  return (item) => {
    const [along, across] = byShare(item);
    if (quarters && gapTo(item, quarters, 0) < 0) {
      if (item.system === 'helideck') return byShare(quarters);
      if (item.system === 'lifeboats') return [byShare(quarters)[0], across];
    }
    // On a narrower hull the rows give up their room outboard, and not their clearance from the rack.
    const isInARow = item.kind === 'module' && item.system !== 'flare' && item !== rack && gapTo(item, rack, 0) < 0;
    return [along, isInARow && factors[1] < 1 ? 0 : across];
  };
}

/** Each step of a slider resizes the same design. */
const footingsOn = memoByIdentity((hull: HullGeometry) => memoWhileAlive((item: Item) => footingOf(item, hull)), 1);

function carried(
  item: Item,
  factors: Vec3,
  [alongShip, acrossShip]: Span,
  before: HullGeometry,
  after: HullGeometry,
): Item {
  const box = itemBox(item);
  if (!isPlaced(item)) {
    const scaled = (point: Vec3): Vec3 => [point[0] * factors[0], point[1] * factors[1], point[2] * factors[2]];
    const stretched = withBox(item, { min: scaled(box.min), max: scaled(box.max) });
    return item.size ? stretched : patched(stretched, { size: undefined });
  }

  const z = boxCentre(box)[2];
  // A pipe rack serves the whole deck, so it is the one item that stretches.
  const growth = item.system === 'pipe-rack' ? ((box.max[0] - box.min[0]) * (factors[0] - 1)) / 2 : 0;
  const sized = growth
    ? withBox(item, {
        min: box.min.with(0, box.min[0] - growth) as Vec3,
        max: box.max.with(0, box.max[0] + growth) as Vec3,
      })
    : item;
  const level = shifted(sized, [alongShip, acrossShip, 0]);
  const { isOnBoard: wasOnBoard, deck: oldDeck } = footingsOn(before)(item);
  const footing = footingOf(level, after);
  const placed = wasOnBoard && !footing.isOnBoard ? keptOnBoard(level, after) : level;
  const newDeck = placed === level ? footing.deck : footingOf(placed, after).deck;
  if (box.max[2] > oldDeck || z >= oldDeck) return shifted(placed, [0, 0, newDeck - oldDeck]);
  // Inside the hull an item keeps its share of the depth, as far as the shell below and the deck above allow.
  const wasInside = shellHeightUnder(box, before) <= box.min[2];
  const least = wasInside ? shellHeightUnder(itemBox(placed), after) - box.min[2] : -Infinity;
  return shifted(placed, [0, 0, clamp(z * (factors[2] - 1), least, newDeck - box.max[2])]);
}

/** The item pushed toward the centreline, or failing that toward the middle of the ship, until it is on board. */
function keptOnBoard(item: Item, hull: HullGeometry): Item {
  if (!isPlaced(item) || isOnBoard(item, hull)) return item;
  const [x, y] = boxCentre(itemBox(item));
  for (const along of [0, hull.length / 2 - x]) {
    const pushed = (share: number) => shifted(item, [share * along, -share * y, 0]);
    if (!isOnBoard(pushed(1), hull)) continue;
    const [, inside] = bisect((share) => isOnBoard(pushed(share), hull), [0, 1], PUSH_TOLERANCE);
    return pushed(Math.min(1, inside + EXTRA_PUSH / Math.hypot(along, y)));
  }
  return item;
}
