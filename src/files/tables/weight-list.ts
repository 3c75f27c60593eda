import { sum } from '../../base/numbers.ts';
import { quantity, figure } from '../../base/units.ts';
import { DesignError, quoted, refuse, type DesignIssue } from '../../design/design-error.ts';
import type { ListedItem } from '../../design/edits/weight-list.ts';
import type { Design } from '../../design/schema.ts';
import { SIZE_LIMITS } from '../../design/size-limits.ts';
import { listed, rowsListed } from '../../statistics/fit-error.ts';
import { COLUMN_WORDS } from './headings/column-words.ts';
import { remarksIn } from './headings/remarks.ts';
import { columnLetters, filledCells, placeIn, type Sheet } from './sheet.ts';
import { findTable, headerRowWhere, isHiddenRow, plainHeaderRow, type TableRow } from './table.ts';
import { cellReader } from './weights/cells.ts';
import { isWeightHeader, weightColumns } from './weights/columns.ts';
import { checkMagnitudes, doubtsAbout } from './weights/doubts.ts';
import { itemOf } from './weights/items.ts';
import { columnNotes, understoodWords } from './weights/notes.ts';
import { WEIGHT_FIELDS, type ListOptions, type WeightField } from './weights/options.ts';
import { sortRows, weighedRow } from './weights/rows.ts';
import { splitTotals } from './weights/totals.ts';

export type { ListOptions };

export interface WeightList {
  items: ListedItem[];
  /** Which column each field was read from. */
  columns: { field: WeightField; letter: string; heading: string; unit?: string }[];
  /** All that there is to say: what was understood, assumed and left out, and the doubts. */
  notes: string[];
  /** Those of the notes that say how the mass and the centres were read. */
  understood: string[];
  /** Those of the notes that call for a second look. */
  doubts: string[];
  /** The totals in the file that its rows do not add up to. */
  mismatches: string[];
}

const MOST_ISSUES = 50;
const MOST_OTHER_SHEETS = 5;

export const weightHeaderRow = (sheet: Sheet): number | undefined => headerRowWhere(sheet, isWeightHeader);

/** Maps the rows, and adds the fault of any to `issues`, so that all are reported together. */
function mapRows<Row, Result>(rows: readonly Row[], issues: DesignIssue[], read: (row: Row) => Result): Result[] {
  return rows.flatMap((row) => {
    try {
      return [read(row)];
    } catch (error) {
      if (!(error instanceof DesignError)) throw error;
      if (issues.push(...error.issues) >= MOST_ISSUES) throw new DesignError(issues);
      return [];
    }
  });
}

function rowNotes(groups: [words: string, rows: readonly TableRow[]][]): string[] {
  const named = ({ number, cells }: TableRow) => `row ${number} ${quoted(filledCells(cells)[0])}`;
  return groups.filter(([, rows]) => rows.length > 0).map(([words, rows]) => `${words}: ${listed(rows.map(named))}.`);
}

function readOneSheet(sheets: readonly Sheet[], options: ListOptions, design?: Design) {
  const isMapped = Object.values(options.columns ?? {}).some(Boolean);
  const table = findTable(
    sheets,
    options,
    (sheet) => weightHeaderRow(sheet) ?? (isMapped ? plainHeaderRow(sheet) : undefined),
    'no weight list was found; its header needs columns such as Name, Mass, LCG, TCG and VCG',
  );
  if (table.rows.length > 2 * SIZE_LIMITS.items)
    refuse('', `there are ${figure(table.rows.length)} rows; the limit is ${figure(SIZE_LIMITS.items)} items`);
  const columns = weightColumns(table, options.columns);
  const { headings, results, weights } = sortRows(table, columns);
  const footnotes = headings.filter(
    ({ number }) => number > (weights.at(-1)?.number ?? 0) || number < weights[0].number,
  );
  const remarks = remarksIn([...table.titles, ...footnotes.map(({ cells }) => cells)], COLUMN_WORDS);
  const context = { sheet: table.sheet, remarks, options, design };
  const cells = cellReader(table, columns, context);

  const issues: DesignIssue[] = [];
  const weighed = mapRows(weights, issues, (row) => weighedRow(table, columns, cells, row));
  const { items: counted, totalRows, mismatches } = splitTotals(weighed);
  const isVoid = ({ mass, centre }: (typeof counted)[number]) => mass === 0 && centre.some(Number.isNaN);
  const rows = counted.filter((row) => !isVoid(row));
  checkMagnitudes(rows, cells, context);
  const items = mapRows(rows, issues, (row) => itemOf(table, columns, cells, row));
  if (issues.length > 0) throw new DesignError(issues);
  if (items.length === 0) refuse(placeIn(table.sheet), 'the weight list has no items');
  if (items.length > SIZE_LIMITS.items)
    refuse('', `there are ${figure(items.length)} items; the limit is ${figure(SIZE_LIMITS.items)}`);

  const notes = [
    ...table.notes,
    ...columnNotes(
      table,
      columns,
      cells,
      rows.map(({ row }) => row),
      options,
    ),
    ...rowNotes([
      ['Left out as headings, having no figures', headings],
      ['Left out as results of the load case', results],
      ['Left out, having no mass and no centre', counted.filter(isVoid).map(({ row }) => row)],
    ]),
  ];
  const nameless = rows.filter(({ name }) => name === undefined).map(({ number }) => number);
  if (nameless.length > 0) notes.push(`Named by their row, having no name: ${rowsListed(nameless)}.`);
  if (totalRows.length > 0)
    notes.push(
      `Left out as totals${mismatches.length === 0 ? ', which the items add up to' : ''}: ${rowsListed(totalRows)}.`,
    );

  const list: WeightList = {
    items,
    notes,
    mismatches,
    understood: understoodWords(cells),
    doubts: doubtsAbout(rows, cells, context),
    columns: WEIGHT_FIELDS.flatMap((field) => {
      const column = columns[field];
      return column
        ? { field, letter: columnLetters(column.index), heading: column.heading, unit: column.meaning.units.at(0) }
        : [];
    }),
  };
  return {
    list,
    sheet: table.sheet,
    hiddenMass: sum(
      rows.filter((row) => isHiddenRow(table.sheet, row)),
      ({ mass }) => mass,
    ),
  };
}

const massWords = (mass: number) => quantity(mass, 't', 2);
const massOf = ({ items }: WeightList) => sum(items, ({ mass }) => mass);

/** What the list would weigh if what the workbook hides were treated the other way. */
function hiddenTotals(
  sheets: readonly Sheet[],
  read: ReturnType<typeof readOneSheet>,
  options: ListOptions,
  design?: Design,
): string[] {
  function attempt(sheet: Sheet, changes: ListOptions) {
    try {
      return readOneSheet([sheet], { ...options, sheet: undefined, ...changes }, design);
    } catch (error) {
      if (error instanceof DesignError) return undefined;
      throw error;
    }
  }
  const totals: string[] = [];
  const whole = options.hiddenRows === 'skip' ? attempt(read.sheet, { hiddenRows: 'use' }) : read;
  if (whole && whole.hiddenMass > 0) {
    const mass = massOf(whole.list);
    totals.push(
      `The list weighs ${massWords(mass)} with its hidden rows, and ${massWords(mass - whole.hiddenMass)} without them (--hidden-rows).`,
    );
  }
  for (const sheet of sheets
    .filter((other) => other !== read.sheet && other.looks?.isHidden)
    .slice(0, MOST_OTHER_SHEETS)) {
    const other = attempt(sheet, {});
    if (other)
      totals.push(
        `The hidden sheet ${quoted(sheet.name)} holds a list of ${massWords(massOf(other.list))}; the one that was read weighs ${massWords(massOf(read.list))} (--sheet).`,
      );
  }
  return totals;
}

/**
 * Every row is an item, a total, a result or a heading, and the notes say which were not items. Any other is refused.
 * `design` is the ship that the list is for, which places datums such as the deck and the turret.
 */
export function readWeightList(sheets: readonly Sheet[], options: ListOptions = {}, design?: Design): WeightList {
  const read = readOneSheet(sheets, options, design);
  const { list } = read;
  const doubts = [...hiddenTotals(sheets, read, options, design), ...list.doubts];
  return { ...list, doubts, notes: [...list.understood, ...list.notes, ...doubts] };
}
