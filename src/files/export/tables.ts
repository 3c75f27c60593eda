import { round } from '../../base/numbers.ts';
import { toBarrels } from '../../base/units.ts';
import { evaluate } from '../../checks/evaluate.ts';
import { itemBox } from '../../design/layout.ts';
import { nameOf } from '../../design/name.ts';
import { itemOfComment } from '../../design/review/comments.ts';
import type { Design } from '../../design/schema.ts';
import { HYDROSTATIC_COLUMNS } from '../../hydrostatics/columns.ts';
import { hydrostaticsAt, usualDrafts } from '../../hydrostatics/table.ts';
import { itemMass } from '../../weights/item-mass.ts';
import type { Cell } from '../tables/sheet.ts';

const tidy = (rows: Cell[][]) =>
  rows.map((row) => row.map((cell) => (typeof cell === 'number' ? round(cell, 6) : cell)));

/** Masses and centres have all their digits, so that the list reads back unchanged. */
const weights = (design: Design): Cell[][] => [
  [
    'Name',
    'Module',
    'Mass (t)',
    'LCG (m)',
    'TCG (m)',
    'VCG (m)',
    'Aft limit (m)',
    'Fwd limit (m)',
    'Width (m)',
    'Height (m)',
    'Kind',
    'System',
    'Id',
  ],
  ...design.items.map((item) => {
    const { min, max } = itemBox(item);
    const [, width, height] = item.size ?? [];
    const ends = item.size ? [round(min[0], 10), round(max[0], 10)] : [undefined, undefined];
    return [
      nameOf(item),
      item.group,
      itemMass(item, design),
      ...item.centre,
      ...ends,
      width,
      height,
      item.kind,
      item.system,
      item.id,
    ];
  }),
];

const tanks = (design: Design): Cell[][] =>
  tidy([
    [
      'Case',
      'Tank',
      'Use',
      'Capacity (m³)',
      'Capacity (bbl)',
      'Fill (%)',
      'Volume (m³)',
      'Mass (t)',
      'Level (m)',
      'Flooded',
    ],
    ...evaluate(design).cases.flatMap((result) =>
      result.tanks.map(({ id, use, capacity, volume, mass, level, flooded }) => [
        result.id,
        id,
        use,
        capacity,
        toBarrels(capacity),
        capacity && (100 * volume) / capacity,
        volume,
        mass,
        level,
        flooded ? 'yes' : undefined,
      ]),
    ),
  ]);

const CASE_HEADINGS = {
  displacement: 'Displacement (t)',
  lcg: 'LCG (m)',
  tcg: 'TCG (m)',
  vcg: 'VCG (m)',
  draft: 'Draft (m)',
  draftAft: 'Draft aft (m)',
  draftFwd: 'Draft fwd (m)',
  trim: 'Trim by the bow (m)',
  heel: 'Heel to starboard (deg)',
  gm: 'GM (m)',
  gmSolid: 'GM solid (m)',
  freeboard: 'Freeboard (m)',
};
const CASE_FIELDS = Object.keys(CASE_HEADINGS) as (keyof typeof CASE_HEADINGS)[];

const cases = (design: Design): Cell[][] =>
  tidy([
    ['Case', 'Title', 'Status', ...Object.values(CASE_HEADINGS)],
    ...evaluate(design).cases.map((result, k) => [
      result.id,
      nameOf(design.loadCases[k]),
      result.status,
      ...CASE_FIELDS.map((field) => result[field]),
    ]),
  ]);

const MOST_DRAFTS = 40;

const hydrostatics = (design: Design): Cell[][] =>
  tidy([
    HYDROSTATIC_COLUMNS.map(({ label, unit }) => (unit ? `${label} (${unit})` : label)),
    ...usualDrafts(design, MOST_DRAFTS)
      .map((draft) => hydrostaticsAt(design, draft))
      .map((row) => HYDROSTATIC_COLUMNS.map(({ field }) => row[field])),
  ]);

/** A row for each comment, and one under the same number for each of its replies. */
const comments = (design: Design): Cell[][] => [
  ['No.', 'Item', 'Item id', 'Status', 'Author', 'Date', 'Text'],
  ...(design.comments ?? []).flatMap((comment, k) => {
    const item = itemOfComment(design.items, comment);
    const subject = [String(k + 1), item ? nameOf(item) : comment.itemName, item?.id ?? comment.item];
    return [
      [...subject, comment.status, comment.author, comment.date, comment.text],
      ...(comment.replies ?? []).map(({ author, date, text }) => [...subject, 'reply', author, date, text]),
    ];
  }),
];

export const TABLES = { weights, tanks, cases, hydrostatics, comments };
