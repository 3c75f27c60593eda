import { quoted, refuse } from '../../design/design-error.ts';
import type { Cell } from './sheet.ts';

export type DecimalMark = 'point' | 'comma';

/** A number as it was written, with any word before or after it, such as a unit or a side. */
interface Written {
  sign: number;
  digits: string;
  exponent: string;
  words: string[];
}

const NUMBER =
  /^(\p{L}{1,9}\.?)??\s*([+-]?)\s*((?:\d|[.,]\d)[\d.,'\s]*)(e[+-]?\d+)?(-?)\s*([(]?[\p{L}%°][\p{L}%°³²./ -]*[)]?)?$/iu;

function written(text: string): Written | undefined {
  if (text.length > 60) return undefined;
  const plain = text
    .normalize('NFKC')
    .replace(/[−–‒—‐‑]/g, '-')
    .replace(/’/g, "'")
    .replace(/^'/, '');
  const bracketed = /^\((\d[^()]*)\)$/.exec(plain)?.[1];
  const [, before, sign, digits, exponent = '', trailing, after] = NUMBER.exec(bracketed ?? plain) ?? [];
  if (!digits || (sign && trailing)) return undefined;
  const words = [before, after].filter(Boolean).map((word) => word.replace(/[()]|\.$/g, '').trim());
  return { sign: sign === '-' || trailing || bracketed ? -1 : 1, digits: digits.trim(), exponent, words };
}

const SHAPES: Record<DecimalMark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}([,' ])(\d{3}\2)*\d{3}|[1-9]\d?,(\d\d,)+\d{3})(\.\d*)?$/,
  comma: /^(\d*|[1-9]\d{0,2}([.' ])(\d{3}\2)*\d{3})(,\d*)?$/,
};

function valueWith(mark: DecimalMark, { sign, digits, exponent }: Written): number | undefined {
  // A number with an exponent has no thousands.
  if (!SHAPES[mark].test(digits) || (exponent && digits.includes(mark === 'point' ? ',' : '.'))) return undefined;
  const bare = mark === 'point' ? digits.replace(/[,' ]/g, '') : digits.replace(/[.' ]/g, '').replace(',', '.');
  const value = sign * Number(bare + exponent) + 0;
  return Number.isFinite(value) ? value : undefined;
}

/** Most cells are digits with at most one point, and need none of the above. */
const SIMPLE = /^-?\d{1,15}(\.\d{1,20})?$/;
const THOUSANDS_OR_DECIMALS = /^-?[1-9]\d{0,2}\.\d{3}$/;

const isSimple = (text: string) => SIMPLE.test(text) && !THOUSANDS_OR_DECIMALS.test(text);
const NO_WORDS: string[] = [];

function readings(text: string): { point?: number; comma?: number; words: string[] } | undefined {
  if (isSimple(text)) {
    const value = Number(text) + 0;
    return { point: value, comma: text.includes('.') ? undefined : value, words: [] };
  }
  const number = written(text);
  return number && { point: valueWith('point', number), comma: valueWith('comma', number), words: number.words };
}

/** A number with no word beside it, under either decimal mark. */
export function looksNumeric(cell: Cell): boolean {
  const found = typeof cell === 'string' ? readings(cell) : undefined;
  return typeof cell === 'number' || (found?.words.length === 0 && (found.point ?? found.comma) !== undefined);
}

/** The marks that some cell can only be read with. */
export function marksShownBy(cells: readonly Cell[]): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const cell of cells) {
    if (typeof cell === 'string' && marks.has('point') && SIMPLE.test(cell)) continue;
    const found = typeof cell === 'string' ? readings(cell) : undefined;
    if (found && (found.point === undefined) !== (found.comma === undefined))
      marks.add(found.point === undefined ? 'comma' : 'point');
  }
  return [...marks];
}

export interface Quantity {
  value: number;
  words: string[];
}

/** Undefined if the cell is no number. `mark` is asked only for a cell such as 1,250, which can be read two ways. */
export function quantityIn(cell: Cell, mark: () => DecimalMark | undefined, place: () => string): Quantity | undefined {
  if (typeof cell !== 'string') return cell === undefined ? undefined : { value: cell, words: [] };
  if (isSimple(cell)) return { value: Number(cell) + 0, words: NO_WORDS };
  const { point, comma, words = [] } = readings(cell) ?? {};
  if (point === undefined || comma === undefined || point === comma) {
    const value = point ?? comma;
    return value === undefined ? undefined : { value, words };
  }
  const chosen =
    mark() ??
    refuse(
      place(),
      `${quoted(cell)} could be ${point} or ${comma}; say whether the decimal mark is a point or a comma (--decimal)`,
    );
  return { value: chosen === 'point' ? point : comma, words };
}

const PLACEHOLDER = /^([-–—−?.]+|n\/?a|n\.a\.?|#n\/a|nan|null|none|tb[acd]|unknown)$/i;

/** What people type for "no value". */
export const isBlank = (cell: Cell): boolean =>
  cell === undefined || (typeof cell === 'string' && PLACEHOLDER.test(cell));
