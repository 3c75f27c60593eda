import { sum } from '../../../base/numbers.ts';
import type { Design } from '../../../design/schema.ts';
import { boxSize } from '../../../geometry/box.ts';
import { DECK_PLAN_MARGINS, deckPlanOf } from './deck-plan.ts';
import { keyOf } from './key.ts';
import { oneLine } from './lettering.ts';
import { midshipSectionOf, SECTION_MARGINS } from './midship-section.ts';
import { joined, rectangle, shifted, type Drawing, type Line, type Point } from './model.ts';
import { PROFILE_MARGINS, profileOf } from './profile.ts';
import { shipOf, type Ship } from './ship.ts';
import { COLUMN_WIDTH, notes, particulars } from './tables.ts';
import { TANK_PLAN_MARGINS, tankPlanNotes, tanksInPlan } from './tank-plan.ts';
import { TITLE_BLOCK_HEIGHT, titleBlock } from './title-block.ts';

/** A3 on its side, in millimetres, and the border's distance from the edge. */
export const SHEET = { width: 420, height: 297, margin: 10 };

const TOP = SHEET.height - SHEET.margin;
const RIGHT = SHEET.width - SHEET.margin;
/** The three long views lie to the left of this, and the section and the tables to its right. */
const COLUMN_LEFT = RIGHT - COLUMN_WIDTH;
const BESIDE_VIEWS = 7;
/** The baseline is at most this far under the top border, which leaves the column room for the key. */
const LOWEST_BASELINE = 135;
/** A drawing's scale is one of these, times a power of ten. */
const SCALES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10];

export interface Sheet extends Drawing {
  title: string;
  /** 1,250 for 1:1250. */
  scale: number;
  /** Where the aft perpendicular meets the baseline in the profile. */
  origin: Point;
}

/** A length on paper that is partly ship, in metres, and partly lettering, in millimetres. */
interface Need {
  ship: number;
  paper: number;
}

const lengthOf = ({ ship, paper }: Need, perMetre: number) => ship * perMetre + paper;
const total = (...needs: Need[]): Need => ({
  ship: sum(needs, ({ ship }) => ship),
  paper: sum(needs, ({ paper }) => paper),
});

/** The heights that the views need above and below their baseline or centreline. */
function heightsOf({ extent, sectionExtent, hull }: Ship, particularsHeight: number) {
  const { bounds } = hull.solid;
  return {
    aboveProfile: { ship: extent.max[2], paper: PROFILE_MARGINS.above + 1 },
    aboveSection: { ship: sectionExtent.max[2], paper: SECTION_MARGINS.above + particularsHeight },
    belowSection: { ship: -sectionExtent.min[2], paper: SECTION_MARGINS.below },
    toDeckPlan: { ship: -extent.min[2] - extent.min[1], paper: PROFILE_MARGINS.below + DECK_PLAN_MARGINS.above },
    toTankPlan: { ship: extent.max[1] - bounds.min[1], paper: DECK_PLAN_MARGINS.below + TANK_PLAN_MARGINS.above },
    toBorder: { ship: bounds.max[1], paper: TANK_PLAN_MARGINS.below },
  } satisfies Record<string, Need>;
}

/** The largest standard scale at which everything fits. */
function scaleFor(ship: Ship, heights: ReturnType<typeof heightsOf>): number {
  const { aboveProfile, aboveSection, belowSection, toDeckPlan, toTankPlan, toBorder } = heights;
  const across = { ship: boxSize(ship.sectionExtent)[1], paper: SECTION_MARGINS.left + SECTION_MARGINS.right };
  const limits: [Need, room: number][] = [
    [{ ship: boxSize(ship.extent)[0], paper: 2 * BESIDE_VIEWS }, COLUMN_LEFT - SHEET.margin],
    [across, COLUMN_WIDTH],
    ...[aboveProfile, aboveSection].flatMap((above): [Need, number][] => [
      [total(above, toDeckPlan, toTankPlan, toBorder), TOP - SHEET.margin],
      [total(above, belowSection), LOWEST_BASELINE + SECTION_MARGINS.below],
    ]),
  ];
  const least = 1000 * Math.max(...limits.map(([need, room]) => need.ship / (room - need.paper)));
  const power = 10 ** Math.floor(Math.log10(least));
  return power * (SCALES.find((step) => step * power >= least) ?? 10);
}

const BORDER: Line[] = [
  {
    layer: 'BORDER',
    points: rectangle([
      [SHEET.margin, SHEET.margin],
      [RIGHT, TOP],
    ]),
  },
  {
    layer: 'TABLES',
    points: [
      [COLUMN_LEFT, SHEET.margin],
      [COLUMN_LEFT, TOP],
    ],
  },
];

/**
 * The general arrangement in first-angle projection. The plans lie under the profile with the same x, and the section
 * stands beside it on the same baseline.
 */
export function arrangementOf(design: Design): Sheet {
  const ship = shipOf(design);
  const mainParticulars = particulars(ship);
  const heights = heightsOf(ship, mainParticulars.height);
  const scale = scaleFor(ship, heights);
  const perMetre = 1000 / scale;
  const onPaper = (need: Need) => lengthOf(need, perMetre);

  // The paper that is left over is shared out above, between and below the three views.
  const above = Math.max(onPaper(heights.aboveProfile), onPaper(heights.aboveSection));
  const spare = TOP - SHEET.margin - above - onPaper(total(heights.toDeckPlan, heights.toTankPlan, heights.toBorder));
  const spareAbove = Math.min(spare / 4, Math.max(0, LOWEST_BASELINE / 2 - above));
  const gap = (spare - spareAbove) / 3;
  const baseline = TOP - above - spareAbove;
  const deckCentreline = baseline - onPaper(heights.toDeckPlan) - gap;
  const tankCentreline = deckCentreline - onPaper(heights.toTankPlan) - gap;
  const middleOfShip = (ship.extent.min[0] + ship.extent.max[0]) / 2;
  const aftPerpendicular = (SHEET.margin + COLUMN_LEFT) / 2 - perMetre * middleOfShip;
  const middleOfSection = (ship.sectionExtent.min[1] + ship.sectionExtent.max[1]) / 2;
  const sectionCentreline =
    COLUMN_LEFT + (COLUMN_WIDTH + SECTION_MARGINS.left - SECTION_MARGINS.right) / 2 - perMetre * middleOfSection;

  const tanks = tanksInPlan(design, perMetre);
  const remarks = notes(ship, tanks.unlabelled);
  const titleTop = SHEET.margin + TITLE_BLOCK_HEIGHT;
  const notesTop = titleTop + remarks.height;
  const keyTop = baseline - onPaper(heights.belowSection);
  const { drawing: key, numbers } = keyOf(ship, keyTop - notesTop);

  const drawing = joined([
    shifted(profileOf(ship, perMetre, numbers), [aftPerpendicular, baseline]),
    shifted(deckPlanOf(ship, perMetre, numbers), [aftPerpendicular, deckCentreline]),
    shifted(joined([tanks.drawing, tankPlanNotes(ship, perMetre)]), [aftPerpendicular, tankCentreline]),
    shifted(midshipSectionOf(ship, perMetre, numbers), [sectionCentreline, baseline]),
    shifted(mainParticulars.drawing, [COLUMN_LEFT, TOP]),
    shifted(key, [COLUMN_LEFT, keyTop]),
    shifted(remarks.drawing, [COLUMN_LEFT, notesTop]),
    shifted(titleBlock(design, scale), [COLUMN_LEFT, titleTop]),
    { lines: BORDER },
  ]);
  return {
    ...drawing,
    title: `${oneLine(design.name)}: general arrangement`,
    scale,
    origin: [aftPerpendicular, baseline],
  };
}
