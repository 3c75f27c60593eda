import { quantity } from '../../../base/units.ts';

/** A row with a mass. Centres are NaN where the cell is empty. */
export interface WeighedRow {
  number: number;
  /** Its name, and its other words. */
  name?: string;
  texts: string[];
  mass: number;
  /** Half of the last digit that the mass is written to. */
  rounding: number;
  centre: number[];
  group?: string;
  /** The file says that it is an item. */
  isItem: boolean;
}

const TOTAL =
  /^(grand |sub[- ]?)?totals?( (weight|mass|dry|operating|lightship))*\s*[:.]?$|^(sub[- ]?totals?|grand totals?|sum of|total (of|for))\b|\b(sub[- ]?)?totals?\s*:?$|^total (load ?case|loading|condition)|^(sum|summe|gesamt|totaal|totalt|σ|displacement|итого|всего|合计|总计|小计|合計|小計|합계|소계|총계)\s*:?$/i;
const PERHAPS_TOTAL = /\b(total|sum)\b/i;
const LIGHTSHIP = /^light ?(ship|weight)/i;
const WHOLE_SHIP = /^(light ?(ship|weight)|dead ?weight|dwt|displacement)/i;

interface Sum {
  count: number;
  mass: number;
  moments: number[];
}

const NOTHING: Sum = { count: 0, mass: 0, moments: [0, 0, 0] };
const plus = (sum: Sum, { mass, centre }: WeighedRow): Sum => ({
  count: sum.count + 1,
  mass: sum.mass + mass,
  moments: sum.moments.map((moment, axis) => moment + (mass === 0 ? 0 : mass * centre[axis])),
});
const less = (a: Sum, b: Sum): Sum => ({
  count: a.count - b.count,
  mass: a.mass - b.mass,
  moments: a.moments.map((moment, axis) => moment - b.moments[axis]),
});
const centreMiss = (row: WeighedRow, sum: Sum) =>
  Math.max(0, ...row.centre.map((value, axis) => Math.abs(value - sum.moments[axis] / sum.mass) || 0));

/** Totals reach back over this many earlier ones at most, besides to the start. */
const DEEPEST_NESTING = 300;

/** Tells totals from items, and checks each total against the rows above it, or below it. */
export function splitTotals<Row extends WeighedRow>(rows: readonly Row[]) {
  const finest = rows.reduce((least, row) => Math.min(least, row.rounding), Infinity);
  const agrees = (row: Row, sum: Sum) =>
    sum.count > 0 &&
    Math.abs(row.mass - sum.mass) <= row.rounding + Math.min(0.001 * sum.mass, sum.count * finest) + 1e-9 * sum.mass;
  const items: Row[] = [];
  const totals: { row: Row; before: Sum }[] = [];
  let running = NOTHING;
  let lightship = NOTHING;
  const sumsBack = (at: number, now: Sum) => [
    now,
    // The deadweight is all that follows the lightship.
    less(now, lightship),
    ...totals.slice(Math.max(0, at - DEEPEST_NESTING), at).map(({ before }) => less(now, before)),
  ];

  rows.forEach((row, k) => {
    const isLabelled = [
      row.name ?? '',
      ...(row.centre.some(Number.isNaN) || row.name === undefined ? row.texts : row.texts.slice(0, 1)),
    ].some((text) => TOTAL.test(text));
    const { name = '' } = row;
    const isHinted = PERHAPS_TOTAL.test(name);
    const section = less(running, totals.at(-1)?.before ?? NOTHING);
    // "Total flow meter" is an item. An unnamed row, or a last one, is a total if its mass and centre both say so.
    const addsUp = () =>
      sumsBack(totals.length, running).some(
        (sum) =>
          agrees(row, sum) && (isHinted || ((sum.count > 1 || WHOLE_SHIP.test(name)) && centreMiss(row, sum) < 0.1)),
      );
    const isSuspect = isHinted || name === '' || WHOLE_SHIP.test(name) || (k === rows.length - 1 && k > 2);
    const lacksCentre = row.centre.some(Number.isNaN);
    const isHintedLarge =
      isHinted && (lacksCentre || (section.count > 1 && row.mass > 0.8 * section.mass && centreMiss(row, section) < 5));
    if (!row.isItem && (isLabelled || isHintedLarge || (isSuspect && addsUp()))) totals.push({ row, before: running });
    else {
      items.push(row);
      running = plus(running, row);
      if (LIGHTSHIP.test(name)) lightship = running;
    }
  });

  const byGroup = new Map<string | undefined, Sum>();
  for (const row of totals.length > 0 ? items : [])
    byGroup.set(row.group, plus(byGroup.get(row.group) ?? NOTHING, row));
  const mismatches = totals.flatMap(({ row, before }, at) => {
    const back = sumsBack(at, before);
    const sums = [
      ...back,
      running,
      less(totals.at(at + 1)?.before ?? running, before),
      byGroup.get(row.group) ?? NOTHING,
    ];
    const matching = sums.filter((sum) => agrees(row, sum));
    const label = `Row ${row.number}${row.name ? `, ${JSON.stringify(row.name)},` : ''}`;
    if (matching.length === 0) {
      const nearest = sums.reduce((a, b) =>
        b.count > 0 && Math.abs(b.mass - row.mass) < Math.abs(a.mass - row.mass) ? b : a,
      );
      return `${label} gives a total of ${quantity(row.mass, 't', 2)}, but its rows add up to ${quantity(nearest.mass, 't', 2)}.`;
    }
    // A sheet often just sums its columns, or leaves zeros, under the centres.
    const miss = Math.min(...matching.map((sum) => centreMiss(row, sum)));
    return miss > 0.55 && miss < 20 && !row.centre.includes(0)
      ? `${label} gives a centre ${quantity(miss, 'm', 2)} from that of its rows.`
      : [];
  });
  return { items, totalRows: totals.map(({ row }) => row.number), mismatches };
}
