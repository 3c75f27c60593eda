import { nameOf } from '../../design/name.ts';

/** More changed parts than this are counted, not named. */
const MOST_NAMED = 6;

export const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** Which parts of a list were added, removed or changed, matched by id. */
export function partChangeWords(
  things: string,
  from: { id: string; name?: string }[] = [],
  to: { id: string; name?: string }[] = [],
): string[] {
  const earlier = new Map(from.map((each) => [each.id, each]));
  const later = new Set(to.map(({ id }) => id));
  return Object.entries({
    added: to.filter(({ id }) => !earlier.has(id)),
    removed: from.filter(({ id }) => !later.has(id)),
    changed: to.filter((each) => earlier.has(each.id) && !isSame(earlier.get(each.id), each)),
  })
    .filter(([, list]) => list.length > 0)
    .map(([how, list]) => `${things} ${how}: ${list.length > MOST_NAMED ? list.length : list.map(nameOf).join(', ')}`);
}
