import { sum } from '../../base/numbers.ts';
import { textWidth } from '../../files/export/drawing/lettering.ts';
import { markup, type Content } from '../../files/markup.ts';
import type { TitledTable } from '../titled-table.ts';
import { Block, fromPoints, heightOf, lineCount, PAGE_WIDTH } from './pagination.ts';
import { heading, notes } from './text.ts';

/** The size in points, and a row's padding and rule in millimetres, as report.css has them. */
const SPACINGS = {
  usual: { points: 7.5, padding: 1.1 },
  compact: { points: 7.5, padding: 0.6 },
  roomy: { points: 8, padding: 2.7 },
};
export type Spacing = keyof typeof SPACINGS;

const LINE_HEIGHT = 1.2;
/** In millimetres. */
const COLUMN = { gap: 3, narrowest: 8, narrowestWrapping: 27 };
/** A cell with more characters may wrap. */
const LONGEST_UNBROKEN = 32;
/** A table is broken only if each part has this many rows, or if it is too tall for any page. */
const FEWEST_ROWS = 4;
const TALLEST_KEPT_WHOLE = 110;

/** A heading's words are kept whole, unless one of them would crowd out the other columns. */
const LONGEST_WHOLE_WORD = 13;
const wordsOf = (name: string) => name.split(/\s/);
const mayBreak = (name: string) => wordsOf(name).some((word) => word.length > LONGEST_WHOLE_WORD);

/** As a browser shares them out: each column has its least width, and the rest goes to those that would wrap. */
function columnWidths({ headings, rows }: TitledTable, points: number, width: number): number[] {
  const widthOf = (text: string) => textWidth(text, fromPoints(points));
  const columns = headings.map((name, k) => {
    let least = Math.max(COLUMN.narrowest, ...(mayBreak(name) ? [] : wordsOf(name).map(widthOf)));
    let most = Math.max(least, ...name.split('\n').map(widthOf));
    for (const row of rows) {
      const cell = row[k] ?? '';
      const full = widthOf(cell);
      least = Math.max(least, cell.length > LONGEST_UNBROKEN ? COLUMN.narrowestWrapping : full);
      most = Math.max(most, full, least);
    }
    return { least, wanted: most - least };
  });
  const spare = width - COLUMN.gap * (columns.length - 1) - sum(columns, ({ least }) => least);
  const share = Math.max(0, spare) / (sum(columns, ({ wanted }) => wanted) || 1);
  return columns.map(({ least, wanted }) => least + share * wanted);
}

/** Of the headings, and then of each row. */
function rowHeights(table: TitledTable, spacing: Spacing, width: number): number[] {
  const { points, padding } = SPACINGS[spacing];
  const widths = columnWidths(table, points, width);
  const linesIn = (cell: string, column: number, isHead: boolean) =>
    isHead || cell.length > LONGEST_UNBROKEN ? lineCount(cell, widths[column] + 0.01, points) : 1;
  return [table.headings, ...table.rows].map((row, k) => {
    const lines = Math.max(...row.map((cell, column) => linesIn(cell, column, k === 0)));
    return padding + lines * LINE_HEIGHT * fromPoints(points);
  });
}

function tableBlock(table: TitledTable, spacing: Spacing): Block {
  const { title, headings, rows, textColumns = [0], note } = table;
  const classOf = (column: number, text = '') =>
    [
      textColumns.includes(column) && 'text',
      text.length > LONGEST_UNBROKEN && 'wraps',
      text.startsWith('✕') && 'failed',
    ]
      .filter(Boolean)
      .join(' ');
  const head = headings.map(
    (name, k) => markup`<th scope="col" class="${classOf(k)}${mayBreak(name) && ' breaks'}">${name}</th>`,
  );
  const body = rows.map(
    (row) => markup`<tr>${row.map((cell, k) => markup`<td class="${classOf(k, cell)}">${cell}</td>`)}</tr>\n`,
  );
  const above = title && heading(title);
  const below = note && notes([note]);
  const heightAt = (width: number) => heightOf([above, below], width) + sum(rowHeights(table, spacing, width), Number);

  function splitAt(room: number): [Block, Block] | undefined {
    const heights = rowHeights(table, spacing, PAGE_WIDTH);
    const isTall = sum(heights, Number) > TALLEST_KEPT_WHOLE;
    let used = heightOf(above);
    const fitting = heights.filter((height) => (used += height) <= room).length - 1;
    const fewest = Math.min(FEWEST_ROWS, Math.floor(rows.length / 2));
    const count = Math.min(fitting, rows.length - fewest);
    if (!isTall || count < 1 || (count < fewest && room < TALLEST_KEPT_WHOLE)) return undefined;
    return [
      tableBlock({ ...table, rows: rows.slice(0, count), note: undefined }, spacing),
      tableBlock({ ...table, rows: rows.slice(count) }, spacing),
    ];
  }

  return new Block(
    markup`<div class="${spacing}">${above}<table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table>${below}</div>\n`,
    { heightAt, splitAt },
  );
}

/** Nothing if it has no rows. */
export const spacedTable = (table: TitledTable, spacing: Spacing): Content =>
  table.rows.length > 0 ? tableBlock(table, spacing) : undefined;

export const table = (contents: TitledTable): Content => spacedTable(contents, 'usual');
