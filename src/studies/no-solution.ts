/** The input is sound, but nothing satisfies the limits. The message says which one binds, and by how much. */
export class NoSolution extends Error {
  override readonly name = 'NoSolution';
}
