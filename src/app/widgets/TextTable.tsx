import { memo } from 'react';
import type { TitledTable } from '../../report/titled-table.ts';

const sameCells = (a: { cells: string[] }, b: { cells: string[] }) => a.cells.join('\n') === b.cells.join('\n');

const lookOf = (cell: string, isText = false) =>
  [isText && 'text', isText && cell.length > 30 && 'long', cell.startsWith('✕') && 'failed']
    .filter(Boolean)
    .join(' ') || undefined;

/** A figure, and the change in brackets after it. */
const WITH_CHANGE = /^(.*) \((.*)\)$/;

function FigureOverChange({ cell }: { cell: string }) {
  const [, words = cell, change] = WITH_CHANGE.exec(cell) ?? [];
  return (
    <>
      {words}
      {change && <small className="change"> {change}</small>}
    </>
  );
}

type RowProps = { cells: string[] } & Pick<Props, 'textColumns' | 'hasChanges'>;

const Row = memo(function Row({ cells: [first, ...rest], textColumns, hasChanges }: RowProps) {
  return (
    <tr>
      <th scope="row" className={lookOf(first)}>
        {first}
      </th>
      {rest.map((cell, column) => (
        <td key={column} className={lookOf(cell, textColumns?.includes(column + 1))}>
          {hasChanges ? <FigureOverChange cell={cell} /> : cell}
        </td>
      ))}
    </tr>
  );
}, sameCells);

interface Props {
  label: string;
  headings: (string | { text: string; help: string })[];
  rows: string[][];
  textColumns?: number[];
  hasChanges?: boolean;
}

export const TableHead = ({ headings, textColumns }: Pick<Props, 'headings' | 'textColumns'>) => (
  <thead hidden={headings.length === 0}>
    <tr>
      {headings.map((heading, column) => (
        <th
          key={column}
          scope="col"
          className={textColumns?.includes(column) ? 'text' : undefined}
          title={typeof heading === 'string' ? undefined : heading.help}
        >
          {typeof heading === 'string' ? heading : heading.text}
        </th>
      ))}
    </tr>
  </thead>
);

/** Figures that are already worded. The first column names the row. */
export function TextTable({ label, headings, rows, textColumns, hasChanges }: Props) {
  return (
    <table className="data" aria-label={label}>
      <TableHead headings={headings} textColumns={textColumns} />
      <tbody>
        {rows.map((cells, row) => (
          <Row key={row} cells={cells} textColumns={textColumns} hasChanges={hasChanges} />
        ))}
      </tbody>
    </table>
  );
}

/** A table of so few columns of figures is kept narrow, so that the eye can cross it. */
const FEW_COLUMNS = 5;

export function Titled({ table: { title, note, ...table } }: { table: TitledTable }) {
  const isNarrow = table.headings.length <= FEW_COLUMNS && !table.textColumns?.some((column) => column > 0);
  return (
    <section className={isNarrow ? 'titled narrow' : 'titled'}>
      <h3>{title}</h3>
      <TextTable label={title} {...table} />
      {note && <p className="muted">{note}</p>}
    </section>
  );
}
