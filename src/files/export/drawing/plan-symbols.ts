// Items as they are seen from above. The figures are proportions, chosen by eye to match the 3D view.
import type { System } from '../../../design/systems.ts';
import { boatsOf, type ItemSymbol } from './elevation-symbols.ts';
import { circle, opaque, stroke, type Figure, type Point } from './model.ts';
import type { SymbolFrame } from './symbol-frame.ts';

/** A regular octagon's corners are cut back by this share of its width. */
const OCTAGON = 1 / (2 + Math.SQRT2);

const ringOf = (frame: SymbolFrame, share: number) =>
  circle(frame.at([0.5, 0.5]), (share * Math.min(frame.width, frame.height)) / 2);
const ring = (frame: SymbolFrame, share: number): Figure => stroke('DETAIL', ...ringOf(frame, share));
const disc = (frame: SymbolFrame): Figure => opaque('MODULES', ringOf(frame, 1), frame.fill);

/** From shares along and across the item's own length. */
const turned = ({ isLengthwise }: SymbolFrame, along: number, across: number): Point =>
  isLengthwise ? [along, across] : [across, along];

const helideck: ItemSymbol = (frame) => {
  const near = OCTAGON;
  const far = 1 - OCTAGON;
  return [
    frame.shape([near, 0], [far, 0], [1, near], [1, far], [far, 1], [near, 1], [0, far], [0, near]),
    ring(frame, 0.5),
    frame.member([0.43, 0.39], [0.43, 0.61]),
    frame.member([0.57, 0.39], [0.57, 0.61]),
    frame.member([0.43, 0.5], [0.57, 0.5]),
  ];
};

const flare: ItemSymbol = (frame) => [
  frame.block(),
  frame.detail([0, 0], [1, 1]),
  frame.detail([0, 1], [1, 0]),
  frame.block([0.3, 0.3], [0.7, 0.7]),
  ring(frame, 0.18),
];

const lifeboats: ItemSymbol = (frame) => [
  frame.block(),
  ...boatsOf(frame, frame.isLengthwise ? frame.width : frame.height).map(([aft, fore]) => {
    const at = (along: number, across: number) => turned(frame, aft + along * (fore - aft), across);
    return frame.shape(at(0, 0.5), at(0.15, 0.18), at(0.8, 0.18), at(1, 0.5), at(0.8, 0.82), at(0.15, 0.82));
  }),
];

const reel: ItemSymbol = (frame) => [
  frame.block(),
  ...[0.14, 0.86].map((across) => frame.detail(turned(frame, 0, across), turned(frame, 1, across))),
];

/** A box that is this much longer than wide has an arm besides the round turret. */
const TURRET_WITH_ARM = 1.2;

const turret: ItemSymbol = (frame) => [
  ...(frame.width > TURRET_WITH_ARM * frame.height ? [frame.block([0, 0.27], [1, 0.73])] : []),
  disc(frame),
  ring(frame, 0.8),
];

export const PLAN_SYMBOLS: Partial<Record<System, ItemSymbol>> = {
  helideck,
  flare,
  crane: (frame) => [disc(frame), ring(frame, 0.55)],
  lifeboats,
  'offloading-reel': reel,
  turret,
};
