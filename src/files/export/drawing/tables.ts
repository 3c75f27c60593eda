// The lettered blocks of the sheet's right-hand column. Each hangs from its upper left corner, which is its origin.
import { countWords, listWords } from '../../../base/lists.ts';
import {
  figure,
  figureIn,
  metres,
  quantity,
  roughly,
  toBarrels,
  tonnes,
  tonnesFigure,
  unitSuffix,
} from '../../../base/units.ts';
import { MOORING_LABELS } from '../../../design/edits/mooring.ts';
import type { Design, Item } from '../../../design/schema.ts';
import { capacityOf } from '../../../design/tanks.ts';
import { dryMass } from '../../../weights/item-mass.ts';
import { modulesOf, weightOf } from '../../../weights/totals.ts';
import { LINE_PITCH, oneLine, shortened, TEXT, wrapped } from './lettering.ts';
import { joined, type Drawing, type Label, type Line } from './model.ts';
import { SECTION_REACH, type Ship } from './ship.ts';

/** In millimetres. */
export const COLUMN_WIDTH = 98;
export const PADDING = 2;
export const ROW = 3.6;
export const HEADING = 6;

export interface Block {
  drawing: Drawing;
  height: number;
}

export const rule = (y: number, from = 0, to = COLUMN_WIDTH): Line => ({
  layer: 'TABLES',
  points: [
    [from, y],
    [to, y],
  ],
});

export const heading = (text: string): Label => ({
  at: [PADDING, -HEADING / 2],
  text,
  size: TEXT.usual,
  anchor: 'start',
  isBold: true,
});

/** The y of a row's text under a heading. */
export const rowAt = (row: number): number => -HEADING - ROW * (row + 0.3);

/** The dry mass of some items together. If any is estimated it is marked, and has no more figures than it deserves. */
export function massFigure(items: readonly Item[], design: Design): string {
  const { mass } = weightOf(items, design, dryMass);
  if (items.every((item) => typeof item.mass === 'number')) return tonnesFigure(mass);
  return `≈ ${figureIn(roughly(mass, 't'), 't', mass < 1 ? 1 : 0)}`;
}

const LONGEST_CASE_NAME = 40;

const BARREL_FIGURES = 4;

export function particulars({ design, hull, waterlines }: Ship): Block {
  const { mooring } = design.hull;
  const maxDraft = design.limits?.maxDraft;
  const cargo = capacityOf(design, 'cargo');
  const topsides = modulesOf(design);
  const rows = [
    ['Length between perpendiculars', metres(hull.length)],
    ['Breadth, moulded', metres(hull.breadth)],
    ['Depth, moulded', metres(hull.depth)],
    maxDraft !== undefined && ['Maximum draft', metres(maxDraft)],
    ...waterlines.flatMap(({ name, displacement }) =>
      displacement === undefined
        ? []
        : [[`Displacement: ${shortened(name, LONGEST_CASE_NAME, TEXT.usual)}`, tonnes(displacement)]],
    ),
    cargo > 0 && [
      'Cargo tanks, 100 % full',
      `${quantity(cargo, 'm³')} (${figure(roughly(toBarrels(cargo), '', BARREL_FIGURES))} bbl)`,
    ],
    ['Lightship, dry', massFigure(design.items, design) + unitSuffix('t')],
    topsides.length > 0 && ['Of which topsides', massFigure(topsides, design) + unitSuffix('t')],
    mooring !== undefined && ['Mooring', MOORING_LABELS[mooring.kind]],
  ].filter((row) => row !== false);
  const height = HEADING + ROW * rows.length + 0.5;
  const labels = rows.flatMap(([name, value], row): Label[] => [
    { at: [PADDING, rowAt(row)], text: name, size: TEXT.usual, anchor: 'start' },
    { at: [COLUMN_WIDTH - PADDING, rowAt(row)], text: value, size: TEXT.usual, anchor: 'end' },
  ]);
  return { drawing: joined([{ labels: [heading('MAIN PARTICULARS'), ...labels], lines: [rule(-height)] }]), height };
}

const NOTE_INDENT = 3.5;
const MOST_TANKS_NAMED = 4;
const LONGEST_TANK_ID = 14;

export function notes({ hull, items, undrawnCount, waterlines }: Ship, unlabelledTanks: readonly string[]): Block {
  const tankIds = unlabelledTanks.map((id) => shortened(oneLine(id), LONGEST_TANK_ID, TEXT.small));
  const sentences = [
    'Dashed lines are hidden. Frames are assumed web frames, not a structural design.',
    items.length > 0 && 'Items are symbols of their true size and place; crane booms are indicative.',
    items.length > 0 &&
      `The section shows the nearest items up to ${metres(SECTION_REACH * hull.length, 0)} forward of midships.`,
    waterlines.length > 1 && 'Waterlines are of the deepest and the lightest intact case; drafts are amidships.',
    items.some(({ isGroup }) => isGroup) && 'Each group of a long weight list is drawn as one open box.',
    undrawnCount > 0 && `Not drawn: the lightest ${countWords(undrawnCount, 'item')}.`,
    tankIds.length > 0 &&
      `Under others in the tank plan, or too small to label: ${listWords(tankIds, { most: MOST_TANKS_NAMED })}.`,
  ].filter((sentence) => sentence !== false);
  const labels: Label[] = [heading('NOTES')];
  let y = rowAt(0);
  for (const [k, sentence] of sentences.entries()) {
    labels.push({ at: [PADDING, y], text: `${k + 1}.`, size: TEXT.small, anchor: 'start' });
    for (const text of wrapped(sentence, COLUMN_WIDTH - 2 * PADDING - NOTE_INDENT, TEXT.small)) {
      labels.push({ at: [PADDING + NOTE_INDENT, y], text, size: TEXT.small, anchor: 'start' });
      y -= LINE_PITCH * TEXT.small;
    }
  }
  return { drawing: joined([{ labels, lines: [rule(0)] }]), height: -y };
}
