import type { Design } from '../schema.ts';
import { TEXT_LIMITS } from '../size-limits.ts';

/** A copy with the changes made; a change to undefined removes the field. */
export function patched<Value extends object>(value: Value, changes: Partial<Value>): Value {
  return Object.fromEntries(
    Object.entries({ ...value, ...changes }).filter(([, field]) => field !== undefined),
  ) as Value;
}

/** As `patched`, for an optional group of optional fields, which goes when its last field does. */
export function patchedGroup<Value extends object>(value: Value | undefined, changes: Value): Value | undefined {
  const result = patched(value ?? changes, changes);
  return Object.keys(result).length > 0 ? result : undefined;
}

/** The entries whose keys pass the test, or undefined if none does. */
export function keptEntries(record: Record<string, number> | undefined, isKept: (key: string) => boolean) {
  const entries = Object.entries(record ?? {}).filter(([key]) => isKept(key));
  return patchedGroup(undefined, Object.fromEntries(entries));
}

/** The list with one part changed, or without `changes` removed. */
export function changedOrRemoved<Part extends { id: string }>(parts: Part[], id: string, changes?: Partial<Part>) {
  if (!changes) return parts.filter((part) => part.id !== id);
  return parts.map((part) => (part.id === id ? patched(part, changes) : part));
}

type GroupName =
  | 'limits'
  | 'layoutRules'
  | 'production'
  | 'process'
  | 'assumptions'
  | 'wind'
  | 'sea'
  | 'stability'
  | 'strength'
  | 'spacing'
  | 'ballasting';

/** The edit that changes some fields of one of a design's optional groups. */
export const inGroup =
  <Group extends GroupName>(group: Group) =>
  (design: Design, changes: NonNullable<Design[Group]>): Design =>
    patched(design, { [group]: patchedGroup<object>(design[group], changes) });

/** `wanted` if it is free, or else the same with the first free number at its end. */
export function freeName(wanted: string, taken: ReadonlySet<string>, separator = '-'): string {
  if (!taken.has(wanted)) return wanted;
  const stem = wanted.replace(new RegExp(`${separator}\\d{1,3}$`), '').slice(0, TEXT_LIMITS.idStem);
  let number = 2;
  while (taken.has(`${stem}${separator}${number}`)) number++;
  return `${stem}${separator}${number}`;
}

export const idsOf = (parts: readonly { id: string }[]): Set<string> => new Set(parts.map((part) => part.id));
