import { type UnitSystem, unitSystem } from './unit-systems.ts';

/**
 * Remembers results by the identity of their argument. Only the most recently used are kept, so that an undo history
 * does not hold the geometry of every step, and none outlives its argument. A result may hold sentences with figures,
 * so it is worked out again when the unit system has changed.
 */
export function memoByIdentity<Key extends object, Value>(
  compute: (key: Key) => Value,
  kept = 12,
): (key: Key) => Value {
  const values = new WeakMap<Key, { value: Value; units: UnitSystem; reference: WeakRef<Key> }>();
  const byAge = new Set<WeakRef<Key>>();
  let newest: WeakRef<Key> | undefined;
  return (key) => {
    const units = unitSystem();
    const entry = values.get(key) ?? { value: compute(key), units, reference: new WeakRef(key) };
    if (entry.units !== units) Object.assign(entry, { value: compute(key), units });
    if (entry.reference === newest) return entry.value;
    newest = entry.reference;
    values.set(key, entry);
    byAge.delete(entry.reference);
    byAge.add(entry.reference);
    for (const oldest of byAge) {
      if (byAge.size <= kept) break;
      byAge.delete(oldest);
      const stale = oldest.deref();
      if (stale) values.delete(stale);
    }
    return entry.value;
  };
}

/** Remembers results by a number, such as a draft. When it holds more than `kept`, it starts afresh. */
export function memoByNumber<Value>(compute: (key: number) => Value, kept: number): (key: number) => Value {
  const values = new Map<number, Value>();
  return (key) => {
    const known = values.get(key);
    if (known !== undefined) return known;
    if (values.size >= kept) values.clear();
    const value = compute(key);
    values.set(key, value);
    return value;
  };
}

/** Remembers a result for as long as its argument lives. For results that are small beside their arguments. */
export function memoWhileAlive<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    const known = values.get(key);
    if (known !== undefined) return known;
    const value = compute(key);
    values.set(key, value);
    return value;
  };
}

/** Computes a value when it is first wanted. */
export function lazy<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}
