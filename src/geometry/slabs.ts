// The volume below a plane between each two stations, straight from the surface. By the divergence theorem it is the
// flux of a field that points to starboard along the level. That field lies in the plane and in every station, so no
// cut face counts, and none is built.
import { clamp } from '../base/numbers.ts';
import { firstBeyond } from '../base/sorted.ts';
import { axisHalfSpace, splitPolygon } from './clip.ts';
import type { Frame } from './frame.ts';
import { cornersAt, type Triangles } from './triangles.ts';

/** Takes the part just aft of station `after`: its volume, and that volume's moment along the frame's forward. */
export type SlabVisitor = (after: number, volume: number, moment: number) => void;

/** The first and last slabs also take whatever lies beyond the stations. */
export function visitSlabs(t: Triangles, stations: number[], frame: Frame, level: number, visit: SlabVisitor): void {
  const volumes = new Float64Array(stations.length);
  const moments = new Float64Array(stations.length);
  const [forwardX, forwardY, forwardZ] = frame.forward;
  const [, acrossY, acrossZ] = frame.starboard;
  const [upX, upY, upZ] = frame.up;
  const slabAt = (x: number) => clamp(firstBeyond(stations, x), 1, stations.length - 1);

  function addTriangle(slab: number, p: ArrayLike<number>, a: number, b: number, c: number): void {
    const abx = p[b] - p[a];
    const acx = p[c] - p[a];
    const normalY = (p[b + 2] - p[a + 2]) * acx - abx * (p[c + 2] - p[a + 2]);
    const normalZ = abx * (p[c + 1] - p[a + 1]) - (p[b + 1] - p[a + 1]) * acx;
    const facingArea = (normalY * acrossY + normalZ * acrossZ) / 2;
    let sumAcross = 0;
    let sumForward = 0;
    let sumOfProducts = 0;
    for (let corner = 0; corner < 3; corner++) {
      const at = corner === 0 ? a : corner === 1 ? b : c;
      const across = acrossY * p[at + 1] + acrossZ * p[at + 2];
      const forward = forwardX * p[at] + forwardY * p[at + 1] + forwardZ * p[at + 2];
      sumAcross += across;
      sumForward += forward;
      sumOfProducts += across * forward;
    }
    volumes[slab] += (facingArea * sumAcross) / 3;
    moments[slab] += (facingArea * (sumOfProducts + sumAcross * sumForward)) / 12;
  }

  function addInPieces(at: number, first: number, last: number): void {
    let rest = splitPolygon(cornersAt(t, at), { normal: frame.up, offset: level }).inside;
    for (let slab = first; slab <= last; slab++) {
      const { inside, outside } = splitPolygon(rest, axisHalfSpace(0, 1, slab < last ? stations[slab] : Infinity));
      const piece = inside.flat();
      for (let corner = 6; corner < piece.length; corner += 3) addTriangle(slab, piece, 0, corner - 3, corner);
      rest = outside;
    }
  }

  for (let at = 0; at < t.length; at += 9) {
    let wetCorners = 0;
    for (let corner = at; corner < at + 9; corner += 3)
      if (upX * t[corner] + upY * t[corner + 1] + upZ * t[corner + 2] < level) wetCorners++;
    if (wetCorners === 0) continue;
    const first = slabAt(Math.min(t[at], t[at + 3], t[at + 6]));
    const fore = Math.max(t[at], t[at + 3], t[at + 6]);
    if (wetCorners === 3 && fore <= stations[first]) addTriangle(first, t, at, at + 3, at + 6);
    else addInPieces(at, first, slabAt(fore));
  }
  for (let slab = 1; slab < stations.length; slab++) visit(slab, volumes[slab], moments[slab]);
}
