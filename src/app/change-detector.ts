/** Makes a function that says whether any of its arguments differs from the last call's. */
export function changeDetector(): (...values: unknown[]) => boolean {
  let last: unknown[] | undefined;
  return (...values) => {
    const changed = last?.length !== values.length || values.some((value, k) => !Object.is(value, last?.[k]));
    last = values;
    return changed;
  };
}
