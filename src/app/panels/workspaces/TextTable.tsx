import { memo } from 'react';

const sameCells = (a: { cells: string[] }, b: { cells: string[] }) => a.cells.join('\n') === b.cells.join('\n');

const Row = memo(function Row({ cells: [first, ...rest] }: { cells: string[] }) {
  return (
    <tr>
      <th scope="row">{first}</th>
      {rest.map((cell, column) => (
        <td key={column}>{cell}</td>
      ))}
    </tr>
  );
}, sameCells);

interface Props {
  label: string;
  headings: (string | { text: string; help: string })[];
  rows: string[][];
}

/** Figures that are already worded. The first column names the row. */
export function TextTable({ label, headings, rows }: Props) {
  return (
    <table className="data" aria-label={label}>
      <thead>
        <tr>
          {headings.map((heading, column) => (
            <th key={column} scope="col" title={typeof heading === 'string' ? undefined : heading.help}>
              {typeof heading === 'string' ? heading : heading.text}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <Row key={row} cells={cells} />
        ))}
      </tbody>
    </table>
  );
}
