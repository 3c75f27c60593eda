import { boundsOf, boxAround, boxesOverlap } from './box.ts';
import { clipSolid, splitPolygon, type HalfSpace } from './clip.ts';
import { clipToSlab } from './slab-clip.ts';
import { cornersAt, TriangleList, type Triangles } from './triangles.ts';
import { dot, type Vec3 } from './vector.ts';

const SIDES = 24;
/** A square of this many diameters holds the polygon with room to spare. */
const SURROUND = 1.1;
/** In metres. */
const ON_WALL = 1e-8;

/** The solid less a vertical shaft on the centreline. The shaft is a polygon with exactly the circle's area. */
export function withMoonpool(hull: Triangles, x: number, diameter: number): Triangles {
  const apothem = (diameter / 2) * Math.sqrt(Math.PI / (SIDES * Math.tan(Math.PI / SIDES)));
  const walls = Array.from({ length: SIDES }, (_, side): HalfSpace => {
    const angle = (2 * Math.PI * side) / SIDES;
    return { normal: [Math.cos(angle), Math.sin(angle), 0], offset: x * Math.cos(angle) + apothem };
  });
  const around = boxAround([x, 0, 0], [SURROUND * diameter, SURROUND * diameter, 0]);
  const out = new TriangleList();

  for (let at = 0; at < hull.length; at += 9) {
    // A negative tolerance takes in triangles that have no width in plan.
    if (boxesOverlap(boundsOf(hull.subarray(at, at + 9)), around, -1e-6, [0, 1])) {
      addOutside(out, cornersAt(hull, at), walls);
    } else out.copy(hull, at);
  }

  // The shaft's walls are those of the plug that was taken out, facing the other way.
  const plug = walls.reduce(clipSolid, clipToSlab(hull, around, 0, 1));
  for (let at = 0; at < plug.length; at += 9) {
    const corners = cornersAt(plug, at);
    const liesIn = (wall: HalfSpace) =>
      corners.every((point) => Math.abs(dot(wall.normal, point) - wall.offset) < ON_WALL);
    if (walls.some(liesIn)) out.addConvex(corners.reverse());
  }
  return out.finish();
}

/** Adds what lies outside the shaft. A triangle that misses it is kept whole. */
function addOutside(out: TriangleList, triangle: Vec3[], walls: HalfSpace[]): void {
  const pieces: Vec3[][] = [];
  let rest = triangle;
  for (const wall of walls) {
    const { inside, outside } = splitPolygon(rest, wall);
    if (inside.length === 0) return out.addConvex(triangle);
    pieces.push(outside);
    rest = inside;
  }
  for (const piece of pieces) out.addConvex(piece);
}
