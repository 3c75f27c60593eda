import { sum } from '../../../base/numbers.ts';
import { quantity, metres, SEA_WATER, tonnes } from '../../../base/units.ts';
import { quoted, refuse } from '../../../design/design-error.ts';
import { hullGeometry } from '../../../design/hull.ts';
import type { Design } from '../../../design/schema.ts';
import { listed } from '../../../statistics/fit-error.ts';
import type { BearingContext } from './bearings.ts';
import type { CellReader } from './cells.ts';
import { columnPlace } from './scales.ts';
import type { WeighedRow } from './totals.ts';

/** The heaviest hulls afloat displace about two thirds of this. */
const HEAVIER_THAN_ANY_SHIP = 1_000_000;
/** In metres, along, across and up. */
const FARTHER_THAN_ANY_SHIP = { x: 1000, y: 300, z: 500 };
/** Turrets and flare booms reach past the hull's ends by up to this share of its length. */
const OVERHANG = 0.15;

const PLANT =
  /separat|compress|module|topside|process|power|generat|turbine|flare|helideck|crane|accommodation|quarters|inject|treat|dehydrat|metering|manifold|e-?house|utilit/i;
const BELONGS_IN_HULL =
  /hull|steel|light ?(ship|weight)|cargo|crude|oil|ballast|fuel|water|slop|tank|bulkhead|struct|block|shell|bottom|pip|coat|paint|outfit|margin|dead ?weight/i;

const massOf = (rows: readonly WeighedRow[]) => sum(rows, ({ mass }) => mass || 0);
const namesOf = (rows: readonly WeighedRow[]) =>
  listed(rows.map(({ name, number }) => (name ? quoted(name) : `row ${number}`)));

/** Stops at figures that no ship has, which are nearly always in another unit. */
export function checkMagnitudes(
  rows: readonly WeighedRow[],
  { readings }: CellReader,
  { sheet, options }: BearingContext,
): void {
  const mass = readings.get('mass');
  if (mass && massOf(rows) >= HEAVIER_THAN_ANY_SHIP && options.massUnit === undefined) {
    const remedy = mass.isUnitStated
      ? 'correct the unit in the file, or confirm it'
      : 'if these are kg or lb, give the unit';
    refuse(
      columnPlace(sheet, mass.column),
      `the items add up to ${tonnes(massOf(rows))}, and no ship weighs that; ${remedy} (--mass-unit)`,
    );
  }
  for (const [axis, field] of (['x', 'y', 'z'] as const).entries()) {
    const reading = readings.get(field);
    const far = rows.find(({ centre }) => Math.abs(centre[axis]) > FARTHER_THAN_ANY_SHIP[field]);
    if (!far || !reading || reading.isUnitStated) continue;
    refuse(
      columnPlace(sheet, reading.column),
      `row ${far.number} lies at ${metres(far.centre[axis], 0)}, which is off any ship; if these are mm or ft, give the unit (--length-unit)`,
    );
  }
}

function isInCargoTank({ tanks }: Design, { centre }: WeighedRow): boolean {
  const isWithin = (span: readonly number[], axis: number) => centre[axis] > span[0] && centre[axis] < span[1];
  return (tanks ?? []).some(({ use, x, y, z }) => {
    // A centre on a bulkhead between two tanks is among them too.
    return (
      use === 'cargo' &&
      isWithin(z, 2) &&
      centre[0] >= x[0] &&
      centre[0] <= x[1] &&
      centre[1] >= y[0] &&
      centre[1] <= y[1]
    );
  });
}

function plantInTanks(
  rows: readonly WeighedRow[],
  { readings }: CellReader,
  { sheet, design }: BearingContext,
): string[] {
  const height = readings.get('z');
  if (!design || !height) return [];
  const { depth } = hullGeometry(design.hull);
  const isPlant = ({ name = '' }: WeighedRow) => PLANT.test(name) && !/hull|tank/i.test(name);
  const equipment = rows.filter((row) => !row.isItem && (isPlant(row) || !BELONGS_IN_HULL.test(row.name ?? '')));
  const inside = equipment.filter((row) => row.centre[2] < depth && isInCargoTank(design, row));
  const isAllBelowDeck = equipment.every(({ centre }) => centre[2] < depth);
  if (inside.some(isPlant) && isAllBelowDeck && massOf(inside) > massOf(rows) / 4 && !height.bearing?.isDatumStated) {
    refuse(
      columnPlace(sheet, height.column),
      `from the baseline, ${namesOf(inside)} would lie inside the cargo tanks; say whether the VCG is from the deck or the baseline (--z-origin)`,
    );
  }
  const doubtful = massOf(inside) > massOf(equipment) / 2 ? inside : inside.filter(isPlant);
  return doubtful.length > 0
    ? [`Inside the cargo tanks: ${namesOf(doubtful)}. Check where the VCG is measured from (--z-origin).`]
    : [];
}

function offTheShip(
  rows: readonly WeighedRow[],
  { readings }: CellReader,
  { sheet, options, design }: BearingContext,
): string[] {
  const length = options.length ?? design?.hull.length;
  const along = readings.get('x');
  if (length === undefined || !along?.bearing) return [];
  const off = rows.filter(
    ({ isItem, centre: [x] }) => !isItem && (x < -OVERHANG * length || x > (1 + OVERHANG) * length),
  );
  if (off.length === 0) return [];
  const { zero, isDirectionStated, datumWords } = along.bearing;
  if (zero > 0.75 * length && !isDirectionStated && massOf(off) > massOf(rows) / 2) {
    refuse(
      columnPlace(sheet, along.column),
      `measured from ${datumWords}, most of the weight is off the ship; say which way the LCG is positive (--x-positive)`,
    );
  }
  return [
    `Beyond the ends of a hull of ${metres(length, 0)}: ${namesOf(off)}. Check the LCG's datum and unit (--origin, --length-unit).`,
  ];
}

function heavierThanHull(rows: readonly WeighedRow[], { design }: BearingContext): string[] {
  const buoyancy = design && hullGeometry(design.hull).solid.volume * (design.waterDensity ?? SEA_WATER);
  if (buoyancy === undefined || massOf(rows) <= buoyancy) return [];
  return [
    `The list weighs ${tonnes(massOf(rows))}, and the hull floats ${quantity(buoyancy, 't')} at most. Check the unit (--mass-unit).`,
  ];
}

/** What is unlikely on this ship. Where an unstated datum or direction is the likely cause, it stops and asks. */
export const doubtsAbout = (rows: readonly WeighedRow[], cells: CellReader, context: BearingContext): string[] => [
  ...heavierThanHull(rows, context),
  ...offTheShip(rows, cells, context),
  ...plantInTanks(rows, cells, context),
];
