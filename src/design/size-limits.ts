/** Past these sizes a design is refused before any work is done on it. */
export const SIZE_LIMITS = {
  bytes: 200_000_000,
  triangles: 2_000_000,
  items: 50_000,
  tanks: 500,
  cases: 200,
} as const;

/** In characters. An id is cut to `idStem` before a number is added to it, which keeps it within the file's limit. */
export const TEXT_LIMITS = { name: 500, group: 200, idStem: 190 } as const;

/** `text` and `name` are in characters. `items` and `triangles` are for all of a file's revisions together. */
export const REVIEW_LIMITS = {
  comments: 500,
  replies: 50,
  text: 2000,
  name: 100,
  revisions: 20,
  items: 20_000,
  triangles: 200_000,
} as const;
