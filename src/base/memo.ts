import { type UnitSystem, unitSystem } from './unit-systems.ts';

/** When a key was last asked for. */
interface Use<Key extends object> {
  key: WeakRef<Key>;
  at: number;
}

/**
 * Remembers results by the identity of their argument. Only the most recently used are kept, so that an undo history
 * does not hold the geometry of every step, and none outlives its argument. A result may hold sentences with figures,
 * so it is worked out again when the unit system has changed.
 */
export function memoByIdentity<Key extends object, Value>(
  compute: (key: Key) => Value,
  kept = 12,
): (key: Key) => Value {
  const values = new WeakMap<Key, { value: Value; units: UnitSystem; use: Use<Key> }>();
  const uses: Use<Key>[] = [];
  let clock = 0;

  function forgetOldest(): void {
    const oldest = uses.reduce((a, b) => (b.at < a.at ? b : a));
    uses.splice(uses.indexOf(oldest), 1);
    const key = oldest.key.deref();
    if (key) values.delete(key);
  }

  return (key) => {
    const units = unitSystem();
    let entry = values.get(key);
    if (!entry) {
      entry = { value: compute(key), units, use: { key: new WeakRef(key), at: 0 } };
      if (uses.length >= kept) forgetOldest();
      values.set(key, entry);
      uses.push(entry.use);
    } else if (entry.units !== units) Object.assign(entry, { value: compute(key), units });
    entry.use.at = ++clock;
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
