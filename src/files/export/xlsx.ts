import writeXlsxFile from 'write-excel-file/universal';
import type { Cell } from '../tables/sheet.ts';

/** Each cell has its type, so text is never run as a formula. XML cannot hold most control characters. */
function typed(cell: Cell, isHeading: boolean) {
  if (cell === undefined) return null;
  if (typeof cell === 'number') return { type: Number, value: cell, format: '#,##0.00' };
  return {
    type: String,
    value: cell.replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' '),
    ...(isHeading && { fontWeight: 'bold' as const }),
  };
}

export async function xlsxBytes(sheets: Record<string, Cell[][]>): Promise<Uint8Array> {
  const widthOf = (rows: Cell[][], column: number) =>
    rows
      .slice(0, 200)
      .reduce(
        (widest, { [column]: cell }) => Math.max(widest, typeof cell === 'string' ? Math.min(40, cell.length + 2) : 0),
        12,
      );
  const written = writeXlsxFile(
    Object.entries(sheets).map(([sheet, rows]) => ({
      sheet,
      data: rows.map((row, k) => row.map((cell) => typed(cell, k === 0))),
      columns: rows[0].map((_, column) => ({ width: widthOf(rows, column) })),
      stickyRowsCount: 1,
    })),
  );
  return new Uint8Array(await (await written.toBlob()).arrayBuffer());
}
