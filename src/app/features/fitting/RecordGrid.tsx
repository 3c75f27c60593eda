import { readQuantity } from '../../../base/read-quantity.ts';
import { useState } from 'react';
import { figure, parseNumber } from '../../../base/units.ts';
import { csvText } from '../../../files/tables/delimited.ts';
import { recordCells } from '../../../files/tables/records.ts';
import { isNumeric, type RecordColumn, type Value, recordsAt, type Records } from '../../../statistics/records.ts';
import { isShipped, SHIPPED_TABLES } from '../../../weights/shipped-records.ts';
import { download } from '../../shell/download.ts';
import { TextInput } from '../../widgets/controls.tsx';
import { changeTable, dropTable, tableLabel, type RecordTable } from './record-tables.ts';

const PAGE = 50;

/** A column of numbers takes a quantity in its own unit, whatever units are shown. Anything else is kept as text. */
function cellValue(text: string, column: RecordColumn): Value {
  const asText = parseNumber(text) ?? (text.trim() || undefined);
  try {
    return isNumeric(column) ? readQuantity(text, { unit: column.unit ?? '', step: 0 }) : asText;
  } catch {
    return asText;
  }
}

const withCell = (records: Records, column: number, row: number, text: string): Records => ({
  ...records,
  columns: records.columns.map((each, k) =>
    k === column ? { ...each, values: each.values.with(row, cellValue(text, each)) } : each,
  ),
});

const withNewRow = ({ columns, rows }: Records): Records => ({
  columns: columns.map((column) => ({ ...column, values: [...column.values, undefined] })),
  rows: [...rows, (rows.at(-1) ?? 1) + 1],
});

export function RecordGrid({ id, table: { records, isEdited } }: { id: string; table: RecordTable }) {
  const [wanted, setFirst] = useState(0);
  const { columns, rows } = records;
  const lastPage = (count: number) => PAGE * Math.max(0, Math.ceil(count / PAGE) - 1);
  const first = Math.min(wanted, lastPage(rows.length));
  const change = (to: Records) => changeTable(id, to);
  const dropWords = isShipped(id) ? 'Restore the shipped table' : 'Delete this table';
  function addRow(): void {
    change(withNewRow(records));
    setFirst(lastPage(rows.length + 1));
  }
  return (
    <>
      <div className="toolbar">
        <button onClick={addRow}>+ Add row</button>
        <button onClick={() => download(tableLabel(id), 'csv', `\uFEFF${csvText(recordCells(records))}`)}>
          Save as CSV
        </button>
        {isEdited && (
          <button onClick={() => confirm(`${dropWords}? Your rows will be lost.`) && dropTable(id)}>{dropWords}</button>
        )}
        {rows.length > PAGE && (
          <>
            <button disabled={first === 0} onClick={() => setFirst(first - PAGE)}>
              Earlier
            </button>
            <button disabled={first + PAGE >= rows.length} onClick={() => setFirst(first + PAGE)}>
              Later
            </button>
          </>
        )}
        <span className="muted">
          {figure(rows.length)} records
          {isShipped(id) && `. Source: ${SHIPPED_TABLES[id].source}${isEdited ? ', with your changes' : ''}`}
        </span>
      </div>
      <table className="data editable records" aria-label="Records">
        <thead>
          <tr>
            <th scope="col">Row</th>
            {columns.map(({ name, unit }, column) => (
              <th key={column} scope="col">{`${name}\n${unit ?? ''}`}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.slice(first, first + PAGE).map((number, k) => (
            <tr key={number}>
              <th scope="row">{number}</th>
              {columns.map(({ name, values }, column) => (
                <td key={column} className={typeof values[0] === 'string' ? 'text' : undefined}>
                  <TextInput
                    label={`${name}, row ${number}`}
                    value={String(values[first + k] ?? '')}
                    apply={(text) => change(withCell(records, column, first + k, text))}
                  />
                </td>
              ))}
              <td>
                <button
                  className="quiet"
                  aria-label={`Remove row ${number}`}
                  onClick={() => change(recordsAt(records, [...rows.keys()].toSpliced(first + k, 1)))}
                >
                  ✕
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
