// Items as they are seen from the side or from aft. The figures are proportions, chosen by eye to match the 3D view.
import type { System } from '../../../design/systems.ts';
import { circle, opaque, stroke, type Figure, type Point } from './model.ts';
import { divisions, type SymbolFrame } from './symbol-frame.ts';

export type ItemSymbol = (frame: SymbolFrame) => Figure[];

/** In metres. */
const SPACING = { moduleDeck: 5.5, storey: 3.3, window: 3, rackColumn: 12, rackTier: 3.3, flareBay: 6, boat: 10 };
const HELIDECK_PLATE = 0.8;
const HELIDECK_TRUSS = 4.2;
/** A crane's slewing ring is at this share of its height. */
export const SLEWING_RING = 0.68;

const inner = (parts: number) => divisions(parts).slice(1, -1);

export const processModule: ItemSymbol = (frame) => [
  frame.block(),
  ...inner(frame.countIn(frame.height, SPACING.moduleDeck)).map((v) => frame.level(v)),
];

const pipeRack: ItemSymbol = (frame) => [
  frame.block(),
  ...inner(frame.countIn(frame.height, SPACING.rackTier)).map((v) => frame.level(v)),
  ...inner(frame.countIn(frame.width, SPACING.rackColumn)).map((u) => frame.upright(u)),
];

const quarters: ItemSymbol = (frame) => {
  const storeys = frame.countIn(frame.height, SPACING.storey);
  const sill = 1 - 0.7 / storeys;
  const lintel = 1 - 0.25 / storeys;
  const windows = divisions(frame.countIn(frame.width, SPACING.window)).map((share) => 0.06 + 0.88 * share);
  return [
    frame.block(),
    ...inner(storeys).map((v) => frame.level(v)),
    ...[sill, lintel].map((v) => frame.detail([0.06, v], [0.94, v])),
    ...windows.map((u) => frame.detail([u, sill], [u, lintel])),
  ];
};

const helideck: ItemSymbol = (frame) => {
  const underside = Math.max(0.5, 1 - (HELIDECK_PLATE * frame.perMetre) / frame.height);
  const chord = Math.max(0, 1 - (HELIDECK_TRUSS * frame.perMetre) / frame.height);
  const truss = divisions(6).map((share, k): Point => [0.08 + 0.84 * share, k % 2 ? chord : underside]);
  const legs = chord > 0 ? [truss[1], truss[5]].map(([u]) => frame.member([u, chord], [u, 0])) : [];
  return [frame.member(...truss), frame.member(truss[1], truss[5]), ...legs, frame.block([0, underside], [1, 1])];
};

const flare: ItemSymbol = (frame) => {
  const platform = 0.93;
  return [
    ...frame.lattice(
      [
        [0, 0],
        [0.39, platform],
      ],
      [
        [1, 0],
        [0.61, platform],
      ],
      frame.countIn(frame.height, SPACING.flareBay),
    ),
    frame.member([0, 0], [1, 0]),
    frame.member([0.25, platform], [0.75, platform]),
    frame.block([0.44, platform], [0.56, 1]),
  ];
};

const crane: ItemSymbol = (frame) => {
  const roof = Math.min(0.9, SLEWING_RING + (0.55 * frame.width) / frame.height);
  return [
    frame.block([0.22, 0], [0.78, SLEWING_RING]),
    frame.block([0, SLEWING_RING], [1, roof]),
    frame.member([0.1, roof], [0.5, 1], [0.9, roof]),
  ];
};

/** The boats of a station, each as its left and right end. */
export function boatsOf(frame: SymbolFrame, length: number): [number, number][] {
  const count = frame.countIn(length, SPACING.boat);
  return divisions(count)
    .slice(1)
    .map((end) => [end - 0.93 / count, end - 0.07 / count]);
}

const lifeboats: ItemSymbol = (frame) =>
  (frame.isLengthwise ? boatsOf(frame, frame.width) : [[0.1, 0.9]]).flatMap(([left, right]) => {
    const at = (u: number, v: number): Point => [left + u * (right - left), v];
    return [
      frame.member(at(0.15, 0), at(0.15, 1), at(0.85, 1), at(0.85, 0)),
      frame.shape(at(0.12, 0.22), at(0.88, 0.22), at(1, 0.5), at(0.85, 0.75), at(0.15, 0.75), at(0, 0.5)),
    ];
  });

const reel: ItemSymbol = (frame) => {
  if (!frame.isLengthwise)
    return [frame.block([0.14, 0.2], [0.86, 0.88]), frame.block([0, 0], [0.14, 1]), frame.block([0.86, 0], [1, 1])];
  const radius = Math.min(frame.width, 0.92 * frame.height) / 2;
  const axle: Point = [0.5, 1 - radius / frame.height];
  return [
    opaque('MODULES', circle(frame.at(axle), radius), frame.fill),
    stroke('DETAIL', ...circle(frame.at(axle), 0.74 * radius)),
    frame.member([0.05, 0], axle, [0.95, 0], [0.05, 0]),
  ];
};

/** A swivel stack inside a gantry. In a long box the gantry keeps to the middle, on an arm. */
const turret: ItemSymbol = (frame) => {
  const share = Math.min(1, frame.height / frame.width);
  const at = (u: number, v: number): Point => [0.5 + share * (u - 0.5), v];
  const base = 0.16;
  return [
    frame.block([0, 0], [1, base]),
    frame.block(at(0.38, base), at(0.62, 0.88)),
    frame.member(at(0.08, base), at(0.28, 1), at(0.72, 1), at(0.92, base)),
    ...[0.34, 0.52, 0.7].map((v) => frame.member(at(0.2 * v, v), at(1 - 0.2 * v, v))),
  ];
};

export const ELEVATION_SYMBOLS: Partial<Record<System, ItemSymbol>> = {
  'pipe-rack': pipeRack,
  quarters,
  helideck,
  flare,
  crane,
  lifeboats,
  'offloading-reel': reel,
  turret,
};
