// Reads what is typed into a field or a flag: numbers, units and simple arithmetic.

import { doubtAbout, isSameKind, kindWords, meaningsOf, PLAIN_NUMBER } from './unit-names.ts';

/** The text cannot be read. The message quotes it and says why. */
export class QuantityError extends Error {}

export interface Wanted {
  /** The unit of the answer; empty for a plain number. */
  unit: string;
  /** The size, in that unit, of the one that a bare number is in. */
  bareSize?: number;
  /** The usual step between values, in that unit. It tells whether decimals are to be expected. */
  step?: number;
}

/** A part of the arithmetic. One that has a unit is in the wanted unit already; a bare one is as it was typed. */
interface Term {
  value: number;
  hasUnit: boolean;
}

const LONGEST_TEXT = 200;
const DEEPEST_BRACKETS = 10;
/** Enough for any measurement, and few enough that 600 ft is 182.88 m and 0.1 + 0.2 is 0.3. */
const SIGNIFICANT_FIGURES = 12;

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** Takes in every comma and space between digits, so that a wrong grouping is seen whole. */
const DIGITS = /^(\d|\.(?=\d))(\d|\.|[, ](?=\d))*(e[+-]?\d+)?/i;
const GROUPED = /^[1-9]\d{0,2}([, ])\d{3}(\1\d{3})*(\.\d*)?$/;
/** Such as the 3/4 of 3/4 in, or 5 1/2 of 5 1/2". */
const FRACTION = /^(?:(\d+)[ -](?=\d+\/\d+ ?(?:"|in)))?(\d+)\/(\d+)(?= ?(?:"|'|in|ft))/i;
const UNIT = /^(['"%°º]|\p{L}[\p{L}\d²³^]*(( ?[/·⋅*] ?|[ .-])\p{L}[\p{L}\d²³^]*)*)/u;
/** Feet that inches follow. On a drawing 12'-6" is twelve and a half feet. */
const FEET_BEFORE_INCHES = /^('-?|(ft|feet|foot)) ?(?=[\d.][\d./ -]*("|in))/i;
const FEET_LESS_INCHES = /^('( -|- )|(ft|feet|foot)-) ?[\d.][\d./ ]*("|in)/i;

const tidied = (text: string) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .replace(/[′’‘]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replaceAll('×', '*')
    .replaceAll('÷', '/')
    .trim();

/** Reads from left to right. Each method takes what it names off the front of the text that is left. */
class Reader {
  private rest: string;
  private depth = 0;
  private readonly text: string;
  private readonly wanted: Required<Wanted>;

  constructor(text: string, wanted: Required<Wanted>) {
    this.text = text;
    this.rest = text;
    this.wanted = wanted;
  }

  whole(): number {
    const term = this.sum();
    if (this.rest !== '') this.refuseAsUnreadable();
    return this.inWantedUnit(term);
  }

  private refuse(cause: string): never {
    throw new QuantityError(`"${this.text}" ${cause}`);
  }

  private refuseAsUnreadable(): never {
    return this.refuse('is not a number; write it as 1234.5, with a unit or as a sum if you wish');
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    const found = pattern.exec(this.rest) ?? undefined;
    if (found) this.rest = this.rest.slice(found[0].length).trimStart();
    return found;
  }

  private inWantedUnit({ value, hasUnit }: Term): number {
    return hasUnit ? value : value * this.wanted.bareSize;
  }

  private sum(): Term {
    let total = this.product();
    for (let sign = this.take(/^[+-]/); sign; sign = this.take(/^[+-]/)) {
      const next = this.product();
      const hasUnit = total.hasUnit || next.hasUnit;
      const [a, b] = [total, next].map((term) => (hasUnit ? this.inWantedUnit(term) : term.value));
      total = { value: sign[0] === '+' ? a + b : a - b, hasUnit };
    }
    return total;
  }

  private product(): Term {
    let total = this.signed();
    for (let sign = this.take(/^[*/]/); sign; sign = this.take(/^[*/]/)) {
      const next = this.signed();
      const divides = sign[0] === '/';
      if (next.hasUnit && (divides || total.hasUnit))
        this.refuse(`${divides ? 'divides' : 'multiplies a unit'} by a unit; use a plain number there`);
      if (divides && next.value === 0) this.refuse('divides by zero');
      const value = divides ? total.value / next.value : total.value * next.value;
      total = { value, hasUnit: total.hasUnit || next.hasUnit };
    }
    return total;
  }

  private signed(): Term {
    const isNegative = this.take(/^[+-]/)?.[0] === '-';
    const term = this.take(/^\(/) ? this.bracket() : this.measurement();
    return isNegative ? { ...term, value: -term.value } : term;
  }

  private bracket(): Term {
    if (++this.depth > DEEPEST_BRACKETS) this.refuse(`has brackets more than ${DEEPEST_BRACKETS} deep`);
    const inner = this.sum();
    if (!this.take(/^\)/)) this.refuseAsUnreadable();
    this.depth--;
    const size = inner.hasUnit ? undefined : this.unit();
    return size === undefined ? inner : { value: inner.value * size, hasUnit: true };
  }

  /** A number and its unit, if it has one. */
  private measurement(): Term {
    const { value, digits } = this.number();
    if (FEET_LESS_INCHES.test(this.rest))
      this.refuse(`could be a sum or a difference; write 12' 6" for one, or 12 ft - 6 in for the other`);
    if (this.take(FEET_BEFORE_INCHES)) return { value: value * this.sizeOf('ft') + this.inches(), hasUnit: true };
    const thousands = this.take(/^k(?![\p{L}\d])/iu) ? 1000 : 1;
    const size = this.unit();
    this.checkComma(digits, thousands * (size ?? this.wanted.bareSize));
    return { value: value * thousands * (size ?? 1), hasUnit: size !== undefined };
  }

  private inches(): number {
    const { value } = this.number();
    return value * (this.unit() ?? this.refuseAsUnreadable());
  }

  private number(): { value: number; digits: string } {
    const fraction = this.take(FRACTION);
    if (fraction) {
      const [digits, whole = 0, above, below] = fraction;
      return { value: Number(whole) + Number(above) / Number(below), digits };
    }
    const digits = this.take(DIGITS)?.[0] ?? this.refuseAsUnreadable();
    if (GROUPED.test(digits)) return { value: Number(digits.replace(/[, ]/g, '')), digits };
    if (digits.includes(','))
      this.refuse('has a comma that does not group thousands; write decimals with a point, as in 1,234.5');
    return PLAIN.test(digits) ? { value: Number(digits), digits } : this.refuseAsUnreadable();
  }

  /** Where values usually have decimals, 1,250 is as likely to be one and a quarter. Nobody types 150 as 150,000. */
  private checkComma(digits: string, size: number): void {
    if (!/^\d+,(?!000)\d+$/.test(digits) || this.wanted.step >= size) return;
    this.refuse(`could mean ${digits.replace(',', '')} or ${digits.replace(',', '.')}; write it without the comma`);
  }

  /** The size of the unit that comes next, if one does. */
  private unit(): number | undefined {
    const name = this.take(UNIT)?.[0];
    return name === undefined ? undefined : this.sizeOf(name);
  }

  private sizeOf(name: string): number {
    const { unit } = this.wanted;
    if (name === unit) return 1;
    const doubt = doubtAbout(name);
    if (doubt) this.refuse(`is not clear: ${name} ${doubt}`);
    const meanings = meaningsOf(name);
    if (meanings.length === 0) this.refuse(`is not a number: ${name} is not a known unit`);
    const own = unit === '' ? PLAIN_NUMBER : meaningsOf(unit).at(0);
    const meant = own && meanings.find(({ powers }) => isSameKind(powers, own.powers));
    if (meant) return meant.size / own.size;
    const needed = unit === '' ? 'a plain number' : ((own && kindWords(own)) ?? `a number of ${unit}`);
    return this.refuse(`is ${kindWords(meanings[0]) ?? 'in another kind of unit'}, but ${needed} is needed`);
  }
}

/** The value of such text as "150,000", "600 ft" or "2*(30 ft + 1 m)". Throws QuantityError. */
export function readQuantity(typed: string, { unit, bareSize = 1, step = 1 }: Wanted): number {
  if (typed.length > LONGEST_TEXT) throw new QuantityError(`A value may have ${LONGEST_TEXT} characters at most`);
  const text = tidied(typed);
  const value = new Reader(text, { unit, bareSize, step }).whole();
  if (!Number.isFinite(value)) throw new QuantityError(`"${text}" is not a number that can be worked with`);
  const isAsTyped = bareSize === 1 && PLAIN.test(text);
  return isAsTyped ? value : Number(value.toPrecision(SIGNIFICANT_FIGURES)) + 0;
}
