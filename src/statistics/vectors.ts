export function inner(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let k = 0; k < a.length; k++) total += a[k] * b[k];
  return total;
}

/** Takes a unit vector's part out of `vector`, in place, and returns how much that was. */
export function removeAlong(vector: Float64Array, unit: Float64Array): number {
  const amount = inner(vector, unit);
  for (let k = 0; k < vector.length; k++) vector[k] -= amount * unit[k];
  return amount;
}

/** Scales `vector` to length 1, in place, and returns its former length. */
export function normalise(vector: Float64Array): number {
  const length = Math.sqrt(inner(vector, vector));
  for (let k = 0; k < vector.length; k++) vector[k] /= length;
  return length;
}
