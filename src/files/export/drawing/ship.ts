// What the general arrangement shows of a design, before any scale is chosen.
import { isFlooded } from '../../../checks/limit-checks.ts';
import { bodiesOf } from '../../../design/bodies.ts';
import { DesignError } from '../../../design/design-error.ts';
import { hullGeometry, type HullGeometry } from '../../../design/hull.ts';
import { itemBox } from '../../../design/layout.ts';
import { nameOf } from '../../../design/name.ts';
import type { Design, Item } from '../../../design/schema.ts';
import { cutTanks, type CutTank } from '../../../design/tanks.ts';
import { boxesOverlap, boxUnion, type Box } from '../../../geometry/box.ts';
import { solveCases, type Solved } from '../../../hydrostatics/float.ts';
import { dryMass } from '../../../weights/item-mass.ts';
import { weightOf } from '../../../weights/totals.ts';
import { reachOf, type Shown } from './item-symbols.ts';
import { oneLine } from './lettering.ts';
import { mooringBoxes } from './mooring-symbols.ts';

/** More would only blacken the paper. The heaviest are drawn. */
export const MOST_DRAWN = 600;
/** The midship section shows the items up to this share of the length forward of its plane. */
export const SECTION_REACH = 0.04;

/** An item, or in a long list a whole group. */
export interface DrawnItem extends Shown {
  name: string;
  members: Item[];
  /** Dry, with allowances. */
  mass: number;
}

export interface Waterline {
  name: string;
  /** At midships. */
  draft: number;
  trim: number;
  heel: number;
  /** Of a load case. */
  displacement?: number;
}

export interface Ship {
  design: Design;
  hull: HullGeometry;
  /** The heaviest first. */
  items: DrawnItem[];
  undrawnCount: number;
  inSection: DrawnItem[];
  tanks: CutTank[];
  /** The deepest first. */
  waterlines: Waterline[];
  /** Of all that the profile and the deck plan show, and of all that the section shows. */
  extent: Box;
  sectionExtent: Box;
}

export const realTanks = (design: Design): CutTank[] => cutTanks(design).filter(({ solid }) => solid.volume > 0);

/** A design that cannot be floated, such as a bare hull that weighs nothing yet, is still drawn. */
function floatedCases(design: Design): readonly Solved[] {
  try {
    return solveCases(design);
  } catch (error) {
    if (error instanceof DesignError) return [];
    throw error;
  }
}

/** The deepest and the lightest of the intact cases that float, or else the maximum draft if one is stated. */
function waterlinesOf(design: Design): Waterline[] {
  const afloat = floatedCases(design)
    .filter((solved) => !isFlooded(solved))
    .flatMap(({ loadCase, position, ship }) =>
      position ? [{ ...position, name: oneLine(nameOf(loadCase)), displacement: ship.weight.mass }] : [],
    )
    .sort((a, b) => b.draft - a.draft);
  if (afloat.length > 0) return afloat.filter((_, k) => k === 0 || k === afloat.length - 1);
  const draft = design.limits?.maxDraft;
  return draft === undefined ? [] : [{ name: 'Maximum draft', draft, trim: 0, heel: 0 }];
}

/** Those that the section cuts, and those just beyond it. One that peeps over a nearer item would seem to stand on it. */
function itemsInSection(items: DrawnItem[], length: number): DrawnItem[] {
  const midships = length / 2;
  const near = items.filter(({ box }) => box.max[0] > midships && box.min[0] < midships + SECTION_REACH * length);
  const isBehindAnother = (far: Box) =>
    near.some(({ box }) => box.max[0] <= far.min[0] && boxesOverlap(box, far, 0, [1, 2]));
  return near.filter(({ box }) => !isBehindAnother(box));
}

export function shipOf(design: Design): Ship {
  const hull = hullGeometry(design.hull);
  const all = bodiesOf(design.items)
    .map(({ item, members }): DrawnItem => ({
      item,
      members,
      box: itemBox(item),
      isGroup: members.length > 1,
      name: oneLine(nameOf(item)),
      mass: weightOf(members, design, dryMass).mass,
    }))
    .sort((a, b) => b.mass - a.mass);
  const items = all.slice(0, MOST_DRAWN);
  const inSection = itemsInSection(items, hull.length);
  const baseline: Box = { min: [0, 0, 0], max: [hull.length, 0, 0] };
  const bare = [baseline, ...mooringBoxes(design)].reduce(boxUnion, hull.solid.bounds);
  return {
    design,
    hull,
    items,
    undrawnCount: all.length - items.length,
    inSection,
    tanks: realTanks(design),
    waterlines: waterlinesOf(design),
    extent: items.map(reachOf).reduce(boxUnion, bare),
    sectionExtent: inSection.map(reachOf).reduce(boxUnion, bare),
  };
}
