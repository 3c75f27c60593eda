import { formOf } from '../../../design/hull.ts';
import { balconyBox } from '../../../design/rig/places.ts';
import { hasForecastle } from '../../../geometry/hull-form.ts';
import { viewTitle } from './annotation.ts';
import { allMarks, BALLOON, calloutRow, numberItems, type Callout, type ItemNumbers } from './balloons.ts';
import { spansUnder } from './covers.ts';
import { asSeen, partsOf, type Segment } from './hidden-lines.ts';
import { isBelowDeck, itemFigures } from './item-symbols.ts';
import { TEXT } from './lettering.ts';
import { joined, middleOf, PAPER, stroke, type Drawing, type Figure, type Label, type Point } from './model.ts';
import { fairleadFigures, riserFigures, turretFigures } from './mooring-symbols.ts';
import type { DrawnItem, Ship } from './ship.ts';
import { viewOf, type View } from './views.ts';

/** In millimetres beyond the ship's widest point. */
const CALLOUT_ROW = 2.2 + BALLOON / 2;
const TITLE = 9.2;
const TITLE_CLEARANCE = 34;
export const DECK_PLAN_MARGINS = { above: 6.8, below: 11.5 };
/** A row of callouts may be this wide, in millimetres, however short the ship is on paper. */
const CALLOUT_ROW_WIDTH = 284;
const CENTRELINE_OVERRUN = 4;

/** The centreline between two places on paper, and its name. */
export const centrelineInPlan = (left: number, right: number): { figure: Figure; label: Label } => ({
  figure: stroke('CENTRELINE', [left - CENTRELINE_OVERRUN, 0], [right + CENTRELINE_OVERRUN, 0]),
  label: { at: [left - CENTRELINE_OVERRUN, 1.6], text: 'CL', size: TEXT.small, anchor: 'start' },
});

/** The step at the forecastle's aft end. */
function forecastleBreak({ design: { hull } }: Ship, view: View, outline: Point[][]): Figure[] {
  const form = hull.kind === 'parametric' ? formOf(hull) : undefined;
  if (!form || !hasForecastle(form)) return [];
  const x = form.length - form.forecastleLength;
  const across: Segment = [view.at([x, -form.breadth, 0]), view.at([x, form.breadth, 0])];
  return [{ layer: 'HULL', runs: partsOf(across, spansUnder(...across, outline)) }];
}

function balconyCallouts({ design }: Ship, view: View): Callout[] {
  const box = balconyBox(design);
  return box ? [{ text: 'Riser balcony', target: middleOf(view.cornersOf(box)) }] : [];
}

/** Everything on deck from above. Every numbered item has its number here, in it or at the end of a leader. */
export function deckPlanOf(ship: Ship, perMetre: number, numbers: ItemNumbers): Drawing {
  const { design, hull } = ship;
  const view = viewOf('plan', perMetre);
  const outline = view.outlineOf(hull.solid);
  const [[left, bottom], [right, top]] = view.cornersOf(ship.extent);
  const fromBelow = ship.items.toSorted((a, b) => a.box.max[2] - b.box.max[2]);
  const isHidden = (each: DrawnItem) => isBelowDeck(each, hull);

  const inside = numberItems(fromBelow, numbers, view, isHidden);
  // A leader must end on something, so an item that has one shows through whatever stands over it.
  const figuresOf = (items: DrawnItem[]) =>
    items.flatMap((each) =>
      itemFigures(each, view, hull).map((figure) =>
        figure.fill && inside.calledOut.has(each) ? { ...figure, showsThrough: true } : figure,
      ),
    );
  const callouts = [...inside.callouts, ...balconyCallouts(ship, view)];
  const middle = (left + right) / 2;
  const limits: [number, number] = [middle - CALLOUT_ROW_WIDTH / 2, middle + CALLOUT_ROW_WIDTH / 2];
  const toPort = callouts.filter(({ target }) => target[1] > 0);
  const toStarboard = callouts.filter(({ target }) => target[1] <= 0);
  const marks = allMarks([
    calloutRow(toPort, top + CALLOUT_ROW, limits),
    calloutRow(toStarboard, bottom - CALLOUT_ROW, limits),
    inside.marks,
  ]);

  const centreline = centrelineInPlan(left, right);
  const figures: Figure[] = [
    ...turretFigures(design, view),
    ...fairleadFigures(design, view),
    ...riserFigures(design, view),
    // What is under the deck is dashed, whatever stands over it.
    ...figuresOf(fromBelow.filter(isHidden)),
    { layer: 'HULL', runs: outline, fill: PAPER },
    ...forecastleBreak(ship, view, outline),
    ...figuresOf(fromBelow.filter((each) => !isHidden(each))),
    centreline.figure,
    ...marks.figures,
  ];
  // The title keeps as near its own view as the callouts allow.
  const midships = (perMetre * hull.length) / 2;
  const isRowFree = marks.labels.every(({ at: [x, y] }) => y > bottom || Math.abs(x - midships) > TITLE_CLEARANCE);
  return joined([
    asSeen(figures, [...marks.labels, centreline.label]),
    viewTitle('DECK PLAN', 'port side uppermost', [midships, bottom - (isRowFree ? CALLOUT_ROW + 1 : TITLE)]),
  ]);
}
