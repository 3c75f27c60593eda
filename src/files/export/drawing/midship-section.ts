import { clamp, radians } from '../../../base/numbers.ts';
import { metres } from '../../../base/units.ts';
import { TOUCHING } from '../../../design/layout.ts';
import { balconyBox } from '../../../design/rig/places.ts';
import { USE_COLOURS } from '../../../design/tanks.ts';
import { pale } from '../../colours.ts';
import { dimension, dimensionChain, viewTitle } from './annotation.ts';
import { numberItems, type ItemNumbers } from './balloons.ts';
import { asSeen } from './hidden-lines.ts';
import { isBelowDeck, itemFigures } from './item-symbols.ts';
import { oneLine, TEXT } from './lettering.ts';
import { cornersAround, joined, PAPER, stroke, type Drawing, type Figure, type Label, type Point } from './model.ts';
import { riserFigures } from './mooring-symbols.ts';
import { crossSectionOf } from './outlines.ts';
import type { DrawnItem, Ship } from './ship.ts';
import { labelTank } from './tank-plan.ts';
import { viewOf, type View } from './views.ts';

/** The paper that the view takes beyond the ship itself, in millimetres. */
export const SECTION_MARGINS = { left: 10, right: 16, above: 7, below: 18.5 };
/** In millimetres beyond the ship. */
const OFFSET = { depth: 4.5, bulkheads: 5.5, breadth: 10.5, title: 15, overrun: 2, draft: 0.8 };
/** In metres. A bulkhead or a station of the mesh may lie exactly amidships, so the cut is made just forward of it. */
const OFF_MIDSHIPS = 1e-3;

function tanksCut(
  { tanks, hull }: Ship,
  view: View,
  x: number,
): { figures: Figure[]; labels: Label[]; sides: number[] } {
  const cut = tanks
    .filter(({ solid: { bounds } }) => bounds.min[0] < x && x < bounds.max[0])
    .map(({ tank, solid }) => ({ tank, outline: view.scaled(crossSectionOf(solid.triangles, x)) }))
    .filter(({ outline }) => outline.length > 0);
  // The double bottom's centre girder is no bulkhead, so only the tanks that reach above half depth count.
  const sides = cut
    .map(({ outline }) => cornersAround(outline.flat()))
    .filter(([, [, top]]) => top > (view.perMetre * hull.depth) / 2)
    .flatMap((corners) => corners.map(([across]) => across / view.perMetre))
    .sort((a, b) => a - b);
  return {
    sides: sides.filter((y, k) => k === 0 || y - sides[k - 1] > TOUCHING),
    figures: cut.map(({ tank, outline }) => ({ layer: 'TANKS', runs: outline, fill: pale(USE_COLOURS[tank.use]) })),
    labels: cut.flatMap(({ tank, outline }) =>
      labelTank([[oneLine(tank.id)]], outline, cornersAround(outline.flat()), []),
    ),
  };
}

/** Each waterline at its heel, with its draft at the right-hand end. Figures that would collide are moved apart. */
function waterlinesAcross({ waterlines, hull }: Ship, perMetre: number, left: number, right: number) {
  const lines = waterlines
    .map(({ draft, heel }) => {
      const slope = Math.tan(radians(heel));
      // At a large heel the line ends where it passes the height of the keel or of the deck.
      const ends = [left, right].map((end): Point => {
        const rise = clamp(end * slope, -perMetre * draft, perMetre * Math.max(0, hull.depth - draft));
        return [rise === end * slope ? end : rise / slope, perMetre * draft + rise];
      });
      return { draft, ends, height: ends[1][1] };
    })
    .sort((a, b) => b.height - a.height);
  const apart = lines.length > 1 ? Math.max(0, TEXT.usual - (lines[0].height - lines[1].height)) / 2 : 0;
  return {
    figures: lines.map(({ ends }) => stroke('WATERLINE', ...ends)),
    labels: lines.map(({ draft, height }, k): Label => ({
      at: [right + OFFSET.draft, height + (k === 0 ? apart : -apart)],
      text: metres(draft),
      size: TEXT.small,
      anchor: 'start',
    })),
  };
}

/** The cut amidships, looking forward, with the items that stand in it or just beyond it. */
export function midshipSectionOf(ship: Ship, perMetre: number, numbers: ItemNumbers): Drawing {
  const { design, hull } = ship;
  const view = viewOf('section', perMetre);
  const x = hull.length / 2 + OFF_MIDSHIPS;
  const shell = view.scaled(crossSectionOf(hull.solid.triangles, x));
  const [[left, bottom], [right, top]] = view.cornersOf(ship.sectionExtent);
  const [[port], [starboard]] = view.cornersOf(hull.solid.bounds);
  const fromForward = ship.inSection.toSorted((a, b) => b.box.min[0] - a.box.min[0]);
  const isHidden = (each: DrawnItem) => isBelowDeck(each, hull);
  const balcony = balconyBox(design);
  const tanks = tanksCut(ship, view, x);
  const water = waterlinesAcross(ship, perMetre, left - OFFSET.overrun, right + OFFSET.overrun);
  const { marks } = numberItems(fromForward, numbers, view, isHidden);
  const figures: Figure[] = [
    ...(balcony && balcony.min[0] < x && x < balcony.max[0] ? riserFigures(design, view) : []),
    ...fromForward.flatMap((each) => itemFigures(each, view, hull)),
    ...(shell.length > 0 ? [{ layer: 'HULL', runs: shell, fill: PAPER } satisfies Figure] : []),
    ...tanks.figures,
    stroke('CENTRELINE', [0, bottom - OFFSET.overrun], [0, top + OFFSET.overrun]),
    stroke('CENTRELINE', [left - OFFSET.overrun, 0], [right + OFFSET.overrun, 0]),
    ...water.figures,
    ...marks.figures,
  ];
  const over = top + OFFSET.overrun + TEXT.small / 2;
  const bearings: Label[] = [
    { at: [port, over], text: 'Port', size: TEXT.small, anchor: 'end' },
    { at: [0, over], text: 'CL', size: TEXT.small },
    { at: [starboard, over], text: 'Stbd', size: TEXT.small, anchor: 'start' },
  ];
  const hasRoomForBearings = Math.min(-port, starboard) > TEXT.small;
  return joined([
    asSeen(figures, [...tanks.labels, ...marks.labels, ...water.labels, ...(hasRoomForBearings ? bearings : [])]),
    dimensionChain(tanks.sides, perMetre, bottom, bottom - OFFSET.bulkheads),
    dimension({
      ends: [
        [port, bottom],
        [starboard, bottom],
      ],
      offset: bottom - OFFSET.breadth,
      texts: [`Breadth ${metres(hull.breadth)}`, metres(hull.breadth)],
    }),
    dimension({
      ends: [
        [left, 0],
        [left, perMetre * hull.depth],
      ],
      offset: left - OFFSET.depth,
      texts: [`Depth ${metres(hull.depth)}`, metres(hull.depth)],
      isUpright: true,
    }),
    viewTitle('MIDSHIP SECTION', 'looking forward', [(left + right) / 2, bottom - OFFSET.title]),
  ]);
}
