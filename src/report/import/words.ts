import { countWords } from '../../base/lists.ts';
import { besideUnit, quantity, figureIn, figure, metres } from '../../base/units.ts';
import type { ListChanges, ListedItem } from '../../design/edits/weight-list.ts';
import { hullGeometry } from '../../design/hull.ts';
import type { Hull } from '../../design/schema.ts';
import { norm, subtract, type Vec3 } from '../../geometry/vector.ts';
import { listed } from '../../statistics/fit-error.ts';
import { changeOf, WEIGHT_WAYS } from '../changes.ts';
import type { TitledTable } from '../titled-table.ts';
import { shiftWords } from '../words.ts';

export function hullWords(hull: Hull): string {
  const { solid, length, breadth, depth } = hullGeometry(hull);
  return `Length ${metres(length)}, breadth ${metres(breadth)}, depth ${metres(depth)}; ${quantity(solid.volume, 'm³')} to the deck; ${figure(solid.triangles.length / 9)} triangles.`;
}

export const itemTable = (
  title: string,
  items: readonly Pick<ListedItem, 'name' | 'mass' | 'centre'>[],
  massFigure: (mass: number, place: number) => string = (mass) => figureIn(mass, 't', 2),
): TitledTable => ({
  title,
  headings: ['Item', besideUnit('Mass', 't'), besideUnit('LCG', 'm'), besideUnit('TCG', 'm'), besideUnit('VCG', 'm')],
  rows: items.map(({ name, mass, centre }, place) => [
    name,
    massFigure(mass, place),
    ...centre.map((value) => figureIn(value, 'm', 2)),
  ]),
});

export const changeWords = ({ added, changed, unchanged, absent, doubled }: ListChanges, replace = false): string[] => [
  `${countWords(added.length, 'item')} added, ${figure(changed.length)} changed and ${figure(unchanged)} unchanged.`,
  ...(added.length > 0 && changed.length + unchanged > 0 ? [`Added: ${listed(added)}.`] : []),
  ...(absent.length > 0 ? [`${replace ? 'Removed' : 'Kept, though not in the list'}: ${listed(absent)}.`] : []),
  ...(doubled.length > 0 ? [`Perhaps counted twice, as an item and as a module of the list: ${listed(doubled)}.`] : []),
];

const moveWords = (before: Vec3, after: Vec3) =>
  norm(subtract(after, before)) > 0 ? shiftWords(subtract(after, before)) : '–';

export const changeTable = ({ changed }: ListChanges, most: number): TitledTable => ({
  title: 'Changed',
  headings: ['Item', besideUnit('Was', 't'), besideUnit('Is', 't'), 'Change', 'Moved'],
  rows: changed
    .slice(0, most)
    .map(({ name, before, after }) => [
      name,
      figureIn(before.mass, 't', 2),
      figureIn(after.mass, 't', 2),
      changeOf('t', 2, WEIGHT_WAYS)(before.mass, after.mass) || '–',
      moveWords(before.centre, after.centre),
    ]),
  ...(changed.length > most && { note: `And ${figure(changed.length - most)} more.` }),
});
