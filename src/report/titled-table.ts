export type Fact = [label: string, value: string];

/** Figures that are already worded, for a terminal, a panel or a page alike. */
export interface TitledTable {
  title: string;
  headings: string[];
  rows: string[][];
  /** The columns that are set left. Only the first, if absent. */
  textColumns?: number[];
  note?: string;
  /** A cell may end with its change in brackets, which a panel sets under the figure. */
  hasChanges?: boolean;
}

export const withColumns = (table: TitledTable, kept: number[]): TitledTable => ({
  ...table,
  headings: kept.map((column) => table.headings[column]),
  rows: table.rows.map((row) => kept.map((column) => row[column])),
  textColumns: table.textColumns && kept.flatMap((column, k) => (table.textColumns?.includes(column) ? k : [])),
});
