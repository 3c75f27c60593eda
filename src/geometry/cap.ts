import earcut from 'earcut';
import { chainEdges, type Chain, type PlaneCorners } from './chains.ts';
import type { TriangleList } from './triangles.ts';
import { cross, norm, scale, type Vec3 } from './vector.ts';

/** Six coordinates an edge: where it begins, and where it ends. */
export type Edges = number[];

/** A corner this near the line through its neighbours, in metres, is no corner. */
const STRAIGHT = 1e-11;
/** The share by which a triangulation's area may differ from its outline's. */
const AREA_TOLERANCE = 1e-11;

/**
 * Adds the flat face that `edges` enclose, anticlockwise about `normal`. Its integrals are exact whatever the outline:
 * where a true triangulation cannot be confirmed, signed triangles that cancel outside the face stand in for it.
 */
export function addCap(out: TriangleList, edges: Edges, normal: Vec3): void {
  if (edges.length === 0) return;
  const uv = inPlane(edges, normal);
  const chains = chainEdges(uv);
  const corners = chains.every((chain) => chain.closed) ? tileLoops(uv, chains) : tileOpenChains(chains);
  for (let k = 0; k < corners.length; k += 3)
    out.addFrom(edges, 3 * corners[k], 3 * corners[k + 1], 3 * corners[k + 2]);
}

/** All small outlines are laid out in this one, each until the next. */
const SHARED = new Float64Array(4096);

function inPlane(points: readonly number[], normal: Vec3): PlaneCorners {
  const sideways = cross(normal, Math.abs(normal[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0]);
  const u = scale(sideways, 1 / norm(sideways));
  const v = cross(normal, u);
  const length = (2 * points.length) / 3;
  const uv = length <= SHARED.length ? SHARED.subarray(0, length) : new Float64Array(length);
  for (let at = 0, to = 0; at < points.length; at += 3, to += 2) {
    uv[to] = points[at] * u[0] + points[at + 1] * u[1] + points[at + 2] * u[2];
    uv[to + 1] = points[at] * v[0] + points[at + 1] * v[1] + points[at + 2] * v[2];
  }
  return uv;
}

/** Like each tiling below, it gives three corners a triangle. */
function tileLoops(uv: PlaneCorners, chains: Chain[]): number[] {
  const loops = chains.map(({ corners }) => withoutStraightCorners(uv, corners)).filter((loop) => loop.length > 2);
  const clipped = loops.every((loop) => isConvex(uv, loop)) ? undefined : earClip(uv, loops);
  if (clipped) return clipped;
  const tiles: number[] = [];
  for (const loop of loops) addByHalving(tiles, loop, 0, loop.length - 1);
  return tiles;
}

/** The gap of each open chain is spanned by a triangle from the outline's first corner. */
function tileOpenChains(chains: Chain[]): number[] {
  const tiles: number[] = [];
  for (const { corners, closed } of chains) {
    addByHalving(tiles, corners, 0, corners.length - 1);
    if (!closed) tiles.push(0, corners[0], corners[corners.length - 1]);
  }
  return tiles;
}

/** Unlike a fan, halving leaves only a few triangles across any line, which keeps later cuts cheap. */
function addByHalving(tiles: number[], corners: number[], from: number, to: number): void {
  if (to - from < 2) return;
  const middle = (from + to) >> 1;
  tiles.push(corners[from], corners[middle], corners[to]);
  addByHalving(tiles, corners, from, middle);
  addByHalving(tiles, corners, middle, to);
}

/** Twice the triangle's area: positive where the path a, b, c turns left. */
const turn = (uv: PlaneCorners, a: number, b: number, c: number) =>
  (uv[2 * b] - uv[2 * a]) * (uv[2 * c + 1] - uv[2 * a + 1]) - (uv[2 * b + 1] - uv[2 * a + 1]) * (uv[2 * c] - uv[2 * a]);

const isStraight = (uv: PlaneCorners, a: number, b: number, c: number) =>
  Math.abs(turn(uv, a, b, c)) <= STRAIGHT * (Math.abs(uv[2 * c] - uv[2 * a]) + Math.abs(uv[2 * c + 1] - uv[2 * a + 1]));

function withoutStraightCorners(uv: PlaneCorners, loop: number[]): number[] {
  const kept: number[] = [];
  for (const corner of loop) {
    while (kept.length > 1 && isStraight(uv, kept[kept.length - 2], kept[kept.length - 1], corner)) kept.pop();
    kept.push(corner);
  }
  while (kept.length > 2 && isStraight(uv, kept[kept.length - 2], kept[kept.length - 1], kept[0])) kept.pop();
  while (kept.length > 2 && isStraight(uv, kept[kept.length - 1], kept[0], kept[1])) kept.shift();
  return kept;
}

const isConvex = (uv: PlaneCorners, loop: number[]) =>
  loop.every((corner, k) => turn(uv, corner, loop[(k + 1) % loop.length], loop[(k + 2) % loop.length]) >= 0);

function doubleArea(uv: PlaneCorners, loop: number[]): number {
  let area = 0;
  for (let k = 2; k < loop.length; k++) area += turn(uv, loop[0], loop[k - 1], loop[k]);
  return area;
}

function encloses(uv: PlaneCorners, loop: number[], corner: number): boolean {
  const v = uv[2 * corner + 1];
  let inside = false;
  loop.forEach((a, k) => {
    const b = loop[(k + 1) % loop.length];
    const straddles = uv[2 * a + 1] > v !== uv[2 * b + 1] > v;
    const share = (v - uv[2 * a + 1]) / (uv[2 * b + 1] - uv[2 * a + 1]);
    if (straddles && uv[2 * corner] < uv[2 * a] + share * (uv[2 * b] - uv[2 * a])) inside = !inside;
  });
  return inside;
}

/** Tiles the loops, holes left open; undefined if the triangles do not add up to the outline's area. */
function earClip(uv: PlaneCorners, loops: number[][]): number[] | undefined {
  const holes = loops.filter((loop) => doubleArea(uv, loop) < 0);
  const tiles: number[] = [];
  let expected = 0;
  let covered = 0;
  for (const outer of loops) {
    const area = doubleArea(uv, outer);
    expected += area;
    if (area <= 0) continue;
    const inner = holes.filter((hole) => encloses(uv, outer, hole[0]));
    const corners = outer.concat(...inner);
    const coordinates: number[] = [];
    for (const corner of corners) coordinates.push(uv[2 * corner], uv[2 * corner + 1]);
    const holeStarts = inner.map((hole) => corners.indexOf(hole[0]));
    const indices = earcut(coordinates, holeStarts);
    for (let k = 0; k < indices.length; k += 3) {
      const a = corners[indices[k]];
      const b = corners[indices[k + 1]];
      const c = corners[indices[k + 2]];
      const signed = turn(uv, a, b, c);
      if (signed < 0) tiles.push(c, b, a);
      else tiles.push(a, b, c);
      covered += Math.abs(signed);
    }
  }
  return Math.abs(covered - expected) <= AREA_TOLERANCE * expected ? tiles : undefined;
}
