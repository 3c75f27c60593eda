// Each rule as lines and faces in ship axes.
import { degrees, radians } from '../../../base/numbers.ts';
import { stated, metres } from '../../../base/units.ts';
import type { RuleId } from '../../../design/parameters/layout.ts';
import { keepAway } from '../../../design/spacing.ts';
import { boundsOf, boxEdges, boxIntersection, boxTriangles, type Box } from '../../../geometry/box.ts';
import type { Vec3 } from '../../../geometry/vector.ts';
import { contourRadius } from '../../../layout/flame.ts';
import { middleX, middleY, sideOf } from '../../../layout/footprint.ts';
import { SIDES } from '../../../layout/outline.ts';
import type { Placed, Plan } from '../../../layout/plan.ts';
import { stowedBoom } from '../../../layout/rules/crane.ts';
import { bestSectors } from '../../../layout/rules/helideck.ts';
import { FALLING_GRADIENT, HALF_LIMITED_SECTOR, LIMITED } from '../../../layout/sectors.ts';

/** What a mark means, and the places where that may be written, the best first. */
export interface Caption {
  text: string;
  places: Vec3[];
}

export interface Mark {
  lines: number[];
  faces?: ArrayLike<number>;
  /** It is painted nearly solid. */
  isOverlap?: boolean;
  captions?: Caption[];
}

/** In degrees. */
const ARC_STEP = 5;
/** The free sector has no end. It is drawn this many D-values out. */
const SECTOR_DRAWN = 2.5;
const ROUTE_STEPS = 80;

const polar = (centre: Vec3, radius: number, heading: number): Vec3 => [
  centre[0] + radius * Math.cos(radians(heading)),
  centre[1] + radius * Math.sin(radians(heading)),
  centre[2],
];

function arc(centre: Vec3, radius: number, from = 0, to = 360): Vec3[] {
  const steps = Math.ceil((to - from) / ARC_STEP);
  const points: Vec3[] = [];
  for (let k = 0; k <= steps; k++) points.push(polar(centre, radius, from + ((to - from) * k) / steps));
  return points;
}

/** In degrees from a caption's best place on its circle. */
const CAPTION_TURNS = [0, 15, -15, 30, -30, 45, -45, 60, -60, 90, -90, 120, -120, 150, -150, 180];

/** Places on a circle, ever farther to each side of a heading, up to `mostTurn` degrees. */
const placesAround = (centre: Vec3, radius: number, heading: number, mostTurn = 180): Vec3[] =>
  CAPTION_TURNS.filter((turn) => Math.abs(turn) <= mostTurn).map((turn) => polar(centre, radius, heading + turn));

/** Marks are drawn in every frame of a drag, where `flatMap` and spreads would cost more than the rules do. */
function addPoint(coordinates: number[], point: Vec3): void {
  coordinates.push(point[0], point[1], point[2]);
}

function path(points: Vec3[]): number[] {
  const ends: number[] = [];
  for (let k = 1; k < points.length; k++) {
    addPoint(ends, points[k - 1]);
    addPoint(ends, points[k]);
  }
  return ends;
}

function fan(apex: Vec3, rim: Vec3[]): number[] {
  const corners: number[] = [];
  for (let k = 1; k < rim.length; k++) {
    addPoint(corners, apex);
    addPoint(corners, rim[k - 1]);
    addPoint(corners, rim[k]);
  }
  return corners;
}

const joined = <Value>(lists: Value[][]): Value[] => new Array<Value>().concat(...lists);

const middleAt = ({ box }: Placed, z: number): Vec3 => [middleX(box), middleY(box), z];

/** The line that keeps a distance from a box in plan. */
function around({ min, max }: Box, distance: number, z: number): number[] {
  const corners: Vec3[] = [
    [max[0], max[1], z],
    [min[0], max[1], z],
    [min[0], min[1], z],
    [max[0], min[1], z],
  ];
  const points = joined(corners.map((corner, k) => arc(corner, distance, 90 * k, 90 * (k + 1))));
  return path([...points, points[0]]);
}

function helideckMark(plan: Plan, helideck: Placed): Mark {
  const { x, y, level, radius, dValue, heading } = bestSectors(plan, helideck);
  const centre: Vec3 = [x, y, level];
  const apex = polar(centre, dValue / 2, heading);
  const free = arc(apex, SECTOR_DRAWN * dValue, heading + HALF_LIMITED_SECTOR, heading + 360 - HALF_LIMITED_SECTOR);
  function limitedArc(share: number): number[] {
    // Where the sector's edge, which starts at the apex, cuts a circle about the centre.
    const half = HALF_LIMITED_SECTOR - degrees(Math.asin(Math.sin(radians(HALF_LIMITED_SECTOR)) / (2 * share)));
    return path(arc(centre, share * dValue, heading - half, heading + half));
  }
  const edge = arc(centre, radius, heading + 90, heading + 270);
  const foot = arc(
    [x, y, helideck.deck],
    radius + (level - helideck.deck) / FALLING_GRADIENT,
    heading + 90,
    heading + 270,
  );
  const slopes = edge.flatMap((point, k) => (k % 6 === 0 ? [...point, ...foot[k]] : []));
  return {
    lines: joined([
      path([apex, ...free, apex]),
      path(arc(centre, dValue / 2)),
      limitedArc(LIMITED.inner),
      limitedArc(LIMITED.outer),
      path(foot),
      slopes,
    ]),
    faces: fan(apex, free),
    captions: [{ text: '210° clear', places: placesAround(apex, 1.3 * dValue, heading + 180, 90) }],
  };
}

/** The contours at the height of the quarters' roof or the helideck, and on deck, for a wind from any side. */
function flareMark(plan: Plan, flare: Placed): Mark {
  const { flame, figures } = plan;
  if (!flame) return { lines: [] };
  const roof = Math.max(flare.deck, ...[...plan.of('quarters'), ...plan.of('helideck')].map(({ box }) => box.max[2]));
  const inboard = middleX(flare.box) > plan.geometry.length / 2 ? 180 : 0;
  const contours = [
    { limit: figures.deckRadiation, level: flare.deck },
    { limit: figures.quartersRadiation, level: roof },
  ].flatMap(({ limit, level }) => {
    const radius = contourRadius(flame, limit, flare.box.max[2] - level);
    return radius === undefined ? [] : [{ limit, radius, centre: middleAt(flare, level) }];
  });
  return {
    lines: joined(contours.map(({ centre, radius }) => path(arc(centre, radius)))),
    captions: contours.map(({ limit, centre, radius }) => ({
      text: `${stated(limit, 'kW/m²')}`,
      places: placesAround(centre, radius, inboard),
    })),
  };
}

function craneMark({ figures }: Plan, crane: Placed): Mark {
  const centre = middleAt(crane, crane.deck);
  const rim = arc(centre, figures.craneReach);
  const boom = stowedBoom(crane, figures.craneReach);
  return {
    lines: joined([path(rim), boom.min, boom.max]),
    faces: fan(centre, rim),
    captions: [
      {
        text: `Reach ${metres(figures.craneReach, 0)}`,
        places: placesAround(centre, figures.craneReach, 90 * sideOf(crane.box)),
      },
    ],
  };
}

function escapeMark({ outline, figures, geometry }: Plan): Mark {
  const stations = Array.from(
    { length: ROUTE_STEPS + 1 },
    (_, k) => outline.stern + ((outline.bow - outline.stern) * k) / ROUTE_STEPS,
  );
  const route = SIDES.map((side) =>
    stations.map((x): Vec3 => [
      x,
      side * Math.max(0, outline.halfBreadth(x, side) - figures.escapeWidth),
      geometry.depth,
    ]),
  );
  return { lines: joined(route.map(path)) };
}

/** The zones about the items of one system, at the deck under them. */
const zones = (list: readonly Placed[], distance: number): Mark => ({
  lines: joined(list.map(({ box, deck }) => around(box, distance, deck))),
});

function risersMark(plan: Plan): Mark {
  const { hangOffs, turret, figures, geometry } = plan;
  if (plan.of('turret').length > 0) return zones(plan.of('turret'), figures.riserDistance);
  if (turret) return { lines: path(arc([turret.x, 0, geometry.depth], turret.radius + figures.riserDistance)) };
  const banks = SIDES.map((side) => hangOffs.filter(([, y]) => y * side >= 0)).filter((bank) => bank.length > 0);
  return { lines: banks.flatMap((bank) => around(boundsOf(bank.flat()), figures.riserDistance, geometry.depth)) };
}

function spacingMark(plan: Plan, placed: Placed): Mark {
  if (!plan.spacing) return { lines: [] };
  const distance = keepAway(placed.item, plan.spacing);
  const fromQuarters = distance > 0 ? zones(plan.of('quarters'), distance).lines : [];
  return { lines: joined([fromQuarters, zones([placed], plan.spacing.clearance).lines]) };
}

function lifeboatMark(plan: Plan, { box, system }: Placed): Mark {
  const drop =
    system === 'lifeboats'
      ? boxEdges({ min: [box.min[0], box.min[1], 0], max: [box.max[0], box.max[1], box.min[2]] })
      : [];
  return { lines: [...drop, ...zones(plan.of('quarters'), plan.figures.lifeboatDistance).lines] };
}

export function overlapMark(a: Placed, b: Placed): Mark {
  const overlap = boxIntersection(a.box, b.box);
  return { lines: boxEdges(overlap), faces: boxTriangles(overlap), isOverlap: true };
}

/** How each rule is drawn for its subject. */
export const MARKS: Record<Exclude<RuleId, 'clash'>, (plan: Plan, subject: Placed) => Mark> = {
  overhang: (_, { box }) => ({ lines: boxEdges(box) }),
  unsupported: (_, { box, deck }) => ({
    lines: boxEdges({ min: [box.min[0], box.min[1], deck], max: [box.max[0], box.max[1], box.min[2]] }),
  }),
  spacing: spacingMark,
  helideck: helideckMark,
  flare: flareMark,
  lifeboat: lifeboatMark,
  crane: craneMark,
  escape: escapeMark,
  offloading: (plan) => zones(plan.of('flare'), plan.figures.offloadingDistance),
  risers: risersMark,
};
