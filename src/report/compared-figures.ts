import { metres } from '../base/units.ts';
import { draftChange, heelChange, lengthChange, trimChange, withChange, type ChangeWords } from './changes.ts';
import { heelWords, trimWords } from './words.ts';

/** How one kind of figure, and a change of it, are written. */
export interface ComparedFigure {
  label: string;
  words: (value: number) => string;
  change: ChangeWords;
}

export const POSITION_FIGURES: (ComparedFigure & { field: 'draft' | 'trim' | 'heel' | 'gm' })[] = [
  { field: 'draft', label: 'Draft', words: metres, change: draftChange },
  { field: 'trim', label: 'Trim', words: trimWords, change: trimChange },
  { field: 'heel', label: 'Heel', words: heelWords, change: heelChange },
  { field: 'gm', label: 'GM', words: metres, change: lengthChange },
];

/** A figure with its change from an earlier one, if there was one. */
export function comparedWords({ words, change }: ComparedFigure, earlier?: number, value?: number): string {
  if (value === undefined) return '–';
  return withChange(words(value), earlier === undefined ? '' : change(earlier, value));
}
