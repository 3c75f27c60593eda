import { besideUnit, quantity, figureIn, figure, metres } from '../../base/units.ts';
import type { ListChanges, ListedItem } from '../../design/edits/weight-list.ts';
import { hullGeometry } from '../../design/hull.ts';
import type { Hull } from '../../design/schema.ts';
import { norm, subtract, type Vec3 } from '../../geometry/vector.ts';
import { listed } from '../../statistics/fit-error.ts';
import type { TitledTable } from '../titled-table.ts';
import { signedIn } from '../words.ts';

export function hullWords(hull: Hull): string {
  const { solid, length, breadth, depth } = hullGeometry(hull);
  return `Length ${metres(length)}, breadth ${metres(breadth)}, depth ${metres(depth)}; ${quantity(solid.volume, 'm³')} to the deck; ${figure(solid.triangles.length / 9)} triangles.`;
}

export const itemTable = (
  title: string,
  items: readonly Pick<ListedItem, 'name' | 'mass' | 'centre'>[],
): TitledTable => ({
  title,
  headings: ['Item', besideUnit('Mass', 't'), besideUnit('LCG', 'm'), besideUnit('TCG', 'm'), besideUnit('VCG', 'm')],
  rows: items.map(({ name, mass, centre }) => [
    name,
    figureIn(mass, 't', 2),
    ...centre.map((value) => figureIn(value, 'm', 2)),
  ]),
});

export const changeWords = ({ added, changed, unchanged, absent, doubled }: ListChanges, replace = false): string[] => [
  `${figure(added.length)} items added, ${figure(changed.length)} changed and ${figure(unchanged)} unchanged.`,
  ...(added.length > 0 && changed.length + unchanged > 0 ? [`Added: ${listed(added)}.`] : []),
  ...(absent.length > 0 ? [`${replace ? 'Removed' : 'Kept, though not in the list'}: ${listed(absent)}.`] : []),
  ...(doubled.length > 0 ? [`Perhaps counted twice, as an item and as a module of the list: ${listed(doubled)}.`] : []),
];

const moveWords = (before: Vec3, after: Vec3) =>
  norm(subtract(after, before)) > 0 ? metres(norm(subtract(after, before))) : '–';

export const changeTable = ({ changed }: ListChanges, most: number): TitledTable => ({
  title: 'Changed',
  headings: ['Item', besideUnit('Was', 't'), besideUnit('Is', 't'), besideUnit('Change', 't'), 'Moved'],
  rows: changed
    .slice(0, most)
    .map(({ name, before, after }) => [
      name,
      figureIn(before.mass, 't', 2),
      figureIn(after.mass, 't', 2),
      signedIn(after.mass - before.mass, 't', 2),
      moveWords(before.centre, after.centre),
    ]),
  ...(changed.length > most && { note: `And ${figure(changed.length - most)} more.` }),
});
