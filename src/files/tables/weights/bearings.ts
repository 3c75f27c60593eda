import { readQuantity } from '../../../base/read-quantity.ts';
import { metres } from '../../../base/units.ts';
import { quoted, refuse } from '../../../design/design-error.ts';
import type { Design } from '../../../design/schema.ts';
import { headingMeaning } from '../headings/column-words.ts';
import {
  datumsAlong,
  directionsAlong,
  hasSubject,
  strangeWords,
  type Datum,
  type Meaning,
} from '../headings/meaning.ts';
import type { Remark } from '../headings/remarks.ts';
import { DATUMS, DIRECTIONS, type Direction, type ShipAxis } from '../headings/vocabulary.ts';
import type { Sheet } from '../sheet.ts';
import type { WeightColumn } from './columns.ts';
import type { ListOptions } from './options.ts';
import { columnPlace, strangeUnit } from './scales.ts';
import { placeOfDatum } from './ship.ts';

/** Where a column's values are measured from, and which way. */
export interface Bearing {
  /** The datum's coordinate in ship axes. */
  zero: number;
  /** Such as "midships, 50.00 m forward of the AP". */
  datumWords: string;
  positive: Direction;
  /** Whether the file or the options give each, as against its being the usual one. */
  isDatumStated: boolean;
  isDirectionStated: boolean;
}

export interface BearingContext {
  sheet: Sheet;
  remarks: Remark[];
  options: ListOptions;
  design?: Design;
}

const AXES = {
  x: { name: 'LCG', usual: 'ap', positive: 'forward', datumFlag: '--origin', directionFlag: '--x-positive' },
  y: {
    name: 'TCG',
    usual: 'centreline',
    positive: 'starboard',
    datumFlag: '--y-positive',
    directionFlag: '--y-positive',
  },
  z: { name: 'VCG', usual: 'baseline', positive: 'up', datumFlag: '--z-origin', directionFlag: '--z-positive' },
} as const;

const datumName = ({ name, frame }: Datum) => (name === 'frame' ? `frame ${frame ?? 0}` : DATUMS[name].words);

function offsetWords(axis: ShipAxis, zero: number): string {
  const sides = axis === 'x' ? ['forward of the AP', 'aft of the AP'] : ['above the baseline', 'below the baseline'];
  return `${metres(Math.abs(zero))} ${sides[zero < 0 ? 1 : 0]}`;
}

function givenDirection(
  axis: ShipAxis,
  { xPositive, yPositive, zPositive, yToPort }: ListOptions,
): Direction | undefined {
  if (axis !== 'y') return axis === 'x' ? xPositive : zPositive;
  return yPositive ?? (yToPort === undefined ? undefined : yToPort ? 'port' : 'starboard');
}

function distanceIn(text: string): number | undefined {
  try {
    return readQuantity(text, { unit: 'm', step: 0 });
  } catch {
    return undefined;
  }
}

/** A datum as an option gives it: by name, or as a distance from the usual one. */
function givenDatum(axis: ShipAxis, { origin, zOrigin }: ListOptions): Datum | number | undefined {
  const given = { x: origin, y: undefined, z: zOrigin }[axis];
  if (typeof given !== 'string') return given;
  const distance = distanceIn(given);
  if (distance !== undefined) return distance;
  const meaning = headingMeaning(`from ${given}`);
  const datums = datumsAlong(meaning, axis);
  if (datums.length === 1 && strangeWords(meaning).length === 0) return datums[0];
  const usual =
    axis === 'x'
      ? 'ap, fp, midships, turret, "frame 40" or metres forward of the AP'
      : 'baseline, deck or metres above the baseline';
  return refuse(AXES[axis].datumFlag, `${quoted(given)} is not a known datum; give ${usual}`);
}

/** The titles and footnotes that say how this axis is measured. "Modules above deck" and "Location: deck" do not. */
function remarksOn(axis: ShipAxis, remarks: Remark[]): Remark[] {
  return remarks.filter(({ meaning, terms }) => {
    if (hasSubject(meaning, 'x', 'y', 'z')) return hasSubject(meaning, axis);
    if (hasSubject(meaning, 'origin') || terms.some(({ text }) => /^measured$/i.test(text))) return true;
    const has = (...kinds: string[]) => terms.some(({ kind }) => kinds.includes(kind));
    const isOfPlaces = hasSubject(meaning, 'centre', 'position', 'height') && has('from', 'direction');
    const isOfSomeItems =
      hasSubject(meaning, 'module', 'item', 'mass', 'condition', 'tank') || strangeWords(meaning).length > 0;
    return (isOfPlaces || has('sign')) && !isOfSomeItems;
  });
}

/** The words of a remark that name a datum which is not known, or move a known one, as in "origin 10 m aft of the AP". */
function unclearIn(axis: ShipAxis, { meaning }: Remark): string[] {
  const numbers = meaning.leftover.filter(({ kind }) => kind === 'number').map(({ text }) => text);
  const datums = datumsAlong(meaning, axis);
  const isMoved = datums.some(({ name }) => name !== AXES[axis].usual || hasSubject(meaning, 'origin'));
  const isOfAxis = hasSubject(meaning, axis) || (axis !== 'y' && meaning.datums.length === 0);
  return [...(isMoved ? numbers : []), ...(isOfAxis ? meaning.strangeDatum : [])];
}

/** What a heading says that has no bearing on its axis, or is not known at all. */
function wordsLeftOver(axis: ShipAxis, { meaning, isChosen }: WeightColumn): string[] {
  const isUnitsPlace = strangeUnit(meaning).length > 0;
  const leftover = meaning.leftover.filter(({ kind }) => !isUnitsPlace && (!isChosen || kind === 'number'));
  const isOffAxis = datumsAlong(meaning, axis).length + directionsAlong(meaning, axis).length === 0;
  const offAxis = isOffAxis ? [...meaning.datums.map(datumName), ...meaning.positive] : [];
  return [...leftover.map(({ text }) => text), ...meaning.strangeDatum, ...offAxis];
}

/**
 * The datum and direction of a coordinate: as the options give them, or else the heading, or else a title, or else as
 * `fallback` has them, or else the usual ones. `typical` is a value of the column, in metres.
 */
export function bearingOf(
  axis: ShipAxis,
  column: WeightColumn,
  { sheet, remarks, options, design }: BearingContext,
  typical: () => number,
  fallback?: Bearing,
): Bearing {
  const { name, usual, datumFlag, directionFlag } = AXES[axis];
  const ask = (question: string) => refuse(columnPlace(sheet, column), question);
  const remarked = remarksOn(axis, remarks);
  function stated<Found>(find: (meaning: Meaning) => Found[]): Found[] {
    const own = find(column.meaning);
    const found = own.length > 0 ? own : remarked.flatMap(({ meaning }) => find(meaning));
    return [...new Map(found.map((each) => [JSON.stringify(each), each])).values()];
  }

  let datum = givenDatum(axis, options);
  let positive = givenDirection(axis, options);
  if ((axis === 'y' ? positive : datum) === undefined) {
    const unclear =
      column.meaning.datums.length > 0 ? undefined : remarked.find((each) => unclearIn(axis, each).length > 0);
    const leftOver = wordsLeftOver(axis, column);
    const strange = leftOver.length === 0 && unclear ? [unclear.text] : leftOver;
    const remedy =
      axis === 'y' ? 'if it is from the centreline, say which side is positive' : 'say where it is measured from';
    if (strange.length > 0)
      ask(`${quoted(strange.join(' '))} is not understood, and could change the ${name}; ${remedy} (${datumFlag})`);
    // "Frames from the AP" names a unit and one datum.
    const datums = stated((meaning) =>
      datumsAlong(meaning, axis).filter((each) => each.name !== 'frame' || each.frame !== undefined),
    );
    const isAllUsual = datums.every((each) => each.name === usual || each.frame === 0);
    if (datums.length > 1 && !isAllUsual)
      ask(
        `both ${datums.map(datumName).join(' and ')} are named; say where the ${name} is measured from (${datumFlag})`,
      );
    datum = datums.at(0);
  }
  if (positive === undefined) {
    const directions = stated((meaning) => directionsAlong(meaning, axis));
    const isUnclear =
      column.meaning.hasUnclearSigns ||
      (directions.length === 0 && remarked.some(({ meaning }) => meaning.hasUnclearSigns));
    if (directions.length > 1 || isUnclear)
      ask(`it is not clear which way the ${name} is positive; say which (${directionFlag})`);
    positive = directions.at(0);
  }
  if (fallback && datum === undefined) return { ...fallback, positive: positive ?? fallback.positive };

  const place = datum ?? { name: usual };
  const zero = typeof place === 'number' ? place : placeOfDatum(place, options, design);
  const words = typeof place === 'number' ? 'a point' : datumName(place);
  if (typeof zero !== 'number') return ask(`the ${name} is measured from ${words}, so ${zero.needs}`);
  // From the bow, only one direction leads on board.
  const isFromBow = typeof place !== 'number' && (place.name === 'fp' || place.name === 'bow');
  const assumed = fallback?.positive ?? (isFromBow && typical() > 0 ? 'aft' : AXES[axis].positive);
  return {
    zero,
    datumWords:
      zero === 0 && typeof place !== 'number'
        ? words
        : `${words}${typeof place === 'number' ? '' : ','} ${offsetWords(axis, zero)}`,
    positive: positive ?? assumed,
    isDatumStated: datum !== undefined,
    isDirectionStated: positive !== undefined,
  };
}

export const signOf = ({ positive }: Bearing): number => DIRECTIONS[positive].sign;

/** Such as "from midships, 50.00 m forward of the AP, positive aft", with what was assumed. */
export function bearingWords(
  axis: ShipAxis,
  { datumWords, positive, isDatumStated, isDirectionStated }: Bearing,
): string {
  const { datumFlag, directionFlag } = AXES[axis];
  const way = { x: positive, y: `to ${positive}`, z: `${positive}ward` }[axis];
  const words = `from ${datumWords}, positive ${way}`;
  if (axis !== 'y' && !isDatumStated) return `${words}; the file names no datum (${datumFlag})`;
  return isDirectionStated || axis === 'z' ? words : `${words}; the file names no direction (${directionFlag})`;
}
