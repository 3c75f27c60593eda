import fc from 'fast-check';
import { expect, it } from 'vitest';
import { boxTriangles } from '../../src/geometry/box.ts';
import { withMoonpool } from '../../src/geometry/moonpool.ts';
import { clipToSlab } from '../../src/geometry/slab-clip.ts';
import { makeSolid } from '../../src/geometry/solid.ts';
import { faceNormal } from '../../src/geometry/triangles.ts';

const SIDE = 8;
/** The corner of a cube: x, y and z are positive, and their sum is under SIDE. */
const CORNER = Float64Array.from([0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3].flatMap((k) => [1, 2, 3].map((axis) => (k === axis ? SIDE : 0)))); // prettier-ignore

/** By inclusion and exclusion: beyond any point lies a smaller corner of the same shape. */
function volumeOfCornerIn({ min, max }) {
  let volume = 0;
  for (let corner = 0; corner < 8; corner++) {
    const isHigh = [0, 1, 2].map((axis) => (corner >> axis) & 1);
    const rest = isHigh.reduce((left, high, axis) => left - Math.max(0, (high ? max : min)[axis]), SIDE);
    volume += ((-1) ** (isHigh[0] + isHigh[1] + isHigh[2]) * Math.max(0, rest) ** 3) / 6;
  }
  return volume;
}

const normalsOf = (triangles) => Array.from({ length: triangles.length / 9 }, (_, k) => faceNormal(triangles, 9 * k));

it('any box cuts a closed part with the exact volume, also through corners, edges and faces', () => {
  const place = fc.oneof(fc.integer({ min: -1, max: SIDE }), fc.nat(7999).map((millimetres) => millimetres / 1000)); // prettier-ignore
  const span = fc.tuple(place, place).map((ends) => ends.toSorted((a, b) => a - b));
  fc.assert(
    fc.property(fc.tuple(span, span, span), (spans) => {
      const box = { min: spans.map(([low]) => low), max: spans.map(([, high]) => high) };
      const part = clipToSlab(CORNER, box, 0, 1, 2);
      expect(makeSolid(part).volume).toBeCloseTo(volumeOfCornerIn(box), 9);
      for (const axis of [0, 1, 2])
        expect(normalsOf(part).reduce((total, normal) => total + normal[axis], 0)).toBeCloseTo(0, 9);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('a cap leaves a shaft open, with no triangles that cancel', () => {
  const pierced = withMoonpool(boxTriangles({ min: [0, -10, 0], max: [40, 10, 12] }), 15, 6);
  const part = clipToSlab(pierced, { min: [0, 0, 3], max: [0, 0, 8] }, 2);
  const ring = 40 * 20 - Math.PI * 3 ** 2;
  expect(makeSolid(part).volume).toBeCloseTo(5 * ring, 8);
  expect(normalsOf(part).reduce((area, normal) => area + Math.abs(normal[2]) / 2, 0)).toBeCloseTo(2 * ring, 8);
});
