/** Figures that are already worded, for a terminal, a panel or a page alike. */
export interface TitledTable {
  title: string;
  headings: string[];
  rows: string[][];
  /** The columns that are set left. Only the first, if absent. */
  textColumns?: number[];
  note?: string;
}
