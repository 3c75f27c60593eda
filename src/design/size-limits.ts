/** Past these sizes a design is refused before any work is done on it. */
export const SIZE_LIMITS = {
  bytes: 200_000_000,
  triangles: 2_000_000,
  items: 50_000,
  tanks: 500,
  cases: 200,
} as const;
