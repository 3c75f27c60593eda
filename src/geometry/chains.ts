/** The u and v of each corner in a plane. Edge k runs from corner 2k to corner 2k + 1. */
export type PlaneCorners = Float64Array;

export interface Chain {
  /** The numbers of its corners, in order. */
  corners: number[];
  closed: boolean;
}

const SAME_POINT = 1e-9;

// Corners are looked up in a grid. Its odd offset keeps round coordinates away from the borders between cells.
const CELLS_PER_METRE = 4096;
const CELL_OFFSET = 0.371;
/** Large odd numbers, which scatter the grid's cells over a hash table. */
const SCATTER_U = 0x9e3779b1;
const SCATTER_V = 0x85ebca6b;
const NONE = -1;

const coincide = (uv: PlaneCorners, a: number, b: number) =>
  Math.abs(uv[2 * a] - uv[2 * b]) + Math.abs(uv[2 * a + 1] - uv[2 * b + 1]) < SAME_POINT;

const cellAlong = (value: number) => Math.floor(value * CELLS_PER_METRE + CELL_OFFSET);

/** A corner's place in a table of 2 ** `bits` slots. */
const slotOf = (uv: PlaneCorners, corner: number, bits: number) =>
  (Math.imul(cellAlong(uv[2 * corner]), SCATTER_U) + Math.imul(cellAlong(uv[2 * corner + 1]), SCATTER_V)) >>>
  (32 - bits);

/** Joins the edges end to end. Those of no length are left out. */
export function chainEdges(uv: PlaneCorners): Chain[] {
  const count = uv.length / 4;
  const bits = Math.ceil(Math.log2(count + 2));
  // The edges that are not yet in a chain, as a linked list for each slot in which some begin.
  const firstInSlot = new Array<number>(2 ** bits).fill(NONE);
  const nextInSlot = new Array<number>(count).fill(NONE);
  for (let edge = count - 1; edge >= 0; edge--) {
    if (coincide(uv, 2 * edge, 2 * edge + 1)) continue;
    const slot = slotOf(uv, 2 * edge, bits);
    nextInSlot[edge] = firstInSlot[slot];
    firstInSlot[slot] = edge;
  }

  function takeEdgeFrom(corner: number): number {
    const slot = slotOf(uv, corner, bits);
    for (let before = NONE, edge = firstInSlot[slot]; edge !== NONE; before = edge, edge = nextInSlot[edge]) {
      if (!coincide(uv, 2 * edge, corner)) continue;
      if (before === NONE) firstInSlot[slot] = nextInSlot[edge];
      else nextInSlot[before] = nextInSlot[edge];
      return edge;
    }
    return NONE;
  }

  function chainFrom(start: number): Chain {
    const corners = [start];
    let edge = takeEdgeFrom(start);
    while (edge !== NONE && !coincide(uv, 2 * edge + 1, start)) {
      corners.push(2 * edge + 1);
      edge = takeEdgeFrom(2 * edge + 1);
    }
    return { corners, closed: edge !== NONE };
  }

  const chains: Chain[] = [];
  for (let slot = 0; slot < firstInSlot.length; slot++) {
    while (firstInSlot[slot] !== NONE) chains.push(chainFrom(2 * firstInSlot[slot]));
  }
  return chains;
}
