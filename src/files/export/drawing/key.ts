import { countWords } from '../../../base/lists.ts';
import { figureIn, withUnit } from '../../../base/units.ts';
import { isPlaced } from '../../../design/bodies.ts';
import type { Design, Item } from '../../../design/schema.ts';
import { dryMass } from '../../../weights/item-mass.ts';
import { centreOf, weightOf } from '../../../weights/totals.ts';
import type { ItemNumbers } from './balloons.ts';
import { shortened, TEXT, textWidth } from './lettering.ts';
import { joined, type Drawing, type Label, type Line } from './model.ts';
import type { Ship } from './ship.ts';
import { COLUMN_WIDTH, HEADING, heading, massFigure, PADDING, ROW, rowAt, rule } from './tables.ts';

/** As many balloons as a row beside the deck plan holds. */
const MOST_NUMBERED = 54;
/** The rows that follow the numbered ones: the other items, the hull's structure and the total. */
const CLOSING_ROWS = 3;
/** In millimetres. */
const WIDTH = { number: 4.6, centre: 12, gap: 1.2 };

interface Row {
  number?: number;
  name: string;
  members: readonly Item[];
  isTotal?: boolean;
}

/** The numbered items, from aft, and then all that makes up the rest of the lightship. */
function rowsOf({ design, items }: Ship, mostNumbered: number): { rows: Row[]; numbers: ItemNumbers } {
  const numbered = items
    .slice(0, mostNumbered)
    .sort((a, b) => a.item.centre[0] - b.item.centre[0] || a.item.centre[1] - b.item.centre[1]);
  const inKey = new Set(numbered.flatMap(({ members }) => members));
  const others = design.items.filter((item) => isPlaced(item) && !inKey.has(item));
  const rest = [
    { name: countWords(others.length, 'lighter item'), members: others },
    { name: 'Hull structure', members: design.items.filter((item) => !isPlaced(item)) },
  ];
  return {
    rows: [
      ...numbered.map(({ name, members }, k) => ({ number: k + 1, name, members })),
      ...rest.filter(({ members }) => members.length > 0),
      { name: 'Lightship', members: design.items, isTotal: true },
    ],
    numbers: new Map(numbered.map((each, k) => [each, k + 1])),
  };
}

/** One column of the key. A wide one has room for each centre of gravity. */
function column(rows: readonly Row[], design: Design, left: number, width: number): Partial<Drawing> {
  const hasCentres = width === COLUMN_WIDTH;
  const size = hasCentres ? TEXT.usual : TEXT.small + 0.2;
  const right = left + width - PADDING;
  const massRight = hasCentres ? right - 3 * WIDTH.centre : right;
  const nameLeft = left + PADDING + WIDTH.number;
  const labels: Label[] = [];
  const addRow = (row: number, [number, name, mass, ...centre]: string[], isBold = false) => {
    const add = (x: number, text: string, anchor: Label['anchor']) => {
      if (text) labels.push({ at: [x, rowAt(row)], text, size, anchor, isBold });
    };
    add(nameLeft - WIDTH.gap, number, 'end');
    add(nameLeft, shortened(name, massRight - textWidth(mass, size) - WIDTH.gap - nameLeft, size), 'start');
    add(massRight, mass, 'end');
    if (hasCentres) centre.forEach((text, axis) => add(massRight + (axis + 1) * WIDTH.centre, text, 'end'));
  };
  addRow(0, ['No', 'Item', withUnit('Dry', 't'), ...['LCG', 'TCG', 'VCG'].map((name) => withUnit(name, 'm'))]);
  const underRow = (row: number) => rule(rowAt(row) - ROW / 2, left + PADDING, right);
  const lines: Line[] = [underRow(0)];
  rows.forEach((row, k) => {
    const weight = weightOf(row.members, design, dryMass);
    const centre = weight.mass > 0 ? centreOf(weight).map((value) => figureIn(value, 'm', 1)) : [];
    addRow(k + 1, [String(row.number ?? ''), row.name, massFigure(row.members, design), ...centre], row.isTotal);
    if (row.isTotal && k > 0) lines.push(underRow(k));
  });
  return { labels, lines };
}

/** The key, within a height in millimetres. It takes two columns if one is too short, and then numbers the heaviest. */
export function keyOf(ship: Ship, height: number): { drawing: Drawing; numbers: ItemNumbers } {
  const rowsInColumn = Math.floor((height - HEADING) / ROW) - 1;
  const { rows, numbers } = rowsOf(ship, Math.min(MOST_NUMBERED, 2 * rowsInColumn - CLOSING_ROWS));
  const half = Math.ceil(rows.length / 2);
  const columns = rows.length <= rowsInColumn ? [rows] : [rows.slice(0, half), rows.slice(half)];
  const width = COLUMN_WIDTH / columns.length;
  const hasEstimates = ship.design.items.some(({ mass }) => typeof mass !== 'number');
  const remark: Label = {
    at: [COLUMN_WIDTH - PADDING, -HEADING / 2],
    text: hasEstimates ? '≈ marks an estimate, which is rounded' : 'With their allowances',
    size: TEXT.small,
    anchor: 'end',
  };
  const drawing = joined([
    { labels: [heading('KEY AND WEIGHTS'), remark], lines: [rule(0)] },
    ...columns.map((each, k) => column(each, ship.design, k * width, width)),
  ]);
  return { drawing, numbers };
}
