import { describe, expect, it } from 'vitest';
import { hydrostaticsAt } from '../../src/hydrostatics/table.ts';
import { parseDesign } from '../../src/index.ts';
import { barge, boxesHull, firstCase } from '../support/designs.ts';

const at = (hull, draft) => hydrostaticsAt(parseDesign(barge({ hull })), draft);
const formed = (form) => ({ ...barge().hull, ...form });
const BOX = [
  [0, -10, 0],
  [100, 10, 10],
];

describe('a parametric hull', () => {
  it.each([
    ['a bilge radius', { bilgeRadius: 2 }, 100 * (200 - 8 * (1 - Math.PI / 4))],
    ['an elliptic bow', { bowLength: 20, bowFullness: 0.5 }, 10 * (1600 + 100 * Math.PI)],
    ['a raked bow', { bowFlare: 45 }, 20_000 - 1000],
    ['a rising stern', { sternLength: 20, sternRise: 5 }, 20_000 - (20 * 20 * 5) / 2.8],
  ])('with %s has the volume of that shape', (_, form, volume) => {
    expect(Math.abs(at(formed(form), 10).volume / volume - 1)).toBeLessThan(2e-4);
  });
});

describe('a mesh hull', () => {
  const box = boxesHull(BOX);
  const flipped = (which) => ({
    ...box,
    triangles: box.triangles.map((_, k, all) => (which(Math.floor(k / 3)) ? all[k + 2 - 2 * (k % 3)] : all[k])),
  });
  const unshared = {
    ...box,
    vertices: box.triangles.flatMap((k) => box.vertices.slice(3 * k, 3 * k + 3)),
    triangles: box.triangles.map((_, k) => k),
  };

  it.each([
    ['wound inward', flipped(() => true)],
    ['wound both ways', flipped((face) => face % 3 === 0)],
    ['with no shared vertices', unshared],
    [
      'with an inner skin',
      boxesHull(BOX, [
        [1, -9, 1],
        [99, 9, 9],
      ]),
    ],
  ])('%s floats as the box does', (_, hull) => {
    const { draft, gm, freeboard } = firstCase(barge({ hull }));
    [draft - 5, freeboard - 5, gm - (2.5 + 400 / 60 - 6)].forEach((error) => expect(error).toBeCloseTo(0, 9));
  });

  it('may be a catamaran, with a tank across both hulls', () => {
    const hull = boxesHull(
      [
        [0, -10, 0],
        [100, -6, 10],
      ],
      [
        [0, 6, 0],
        [100, 10, 10],
      ],
    );
    expect(at(hull, 5).bmt).toBeCloseTo((2 * 100 * (4 ** 3 / 12 + 4 * 64)) / 4000, 9);
    const tanks = [{ id: 'T', use: 'void', x: [10, 20], y: [-8, 8], z: [2, 4] }];
    expect(firstCase(barge({ hull, tanks })).tanks[0].capacity).toBeCloseTo(80, 9);
  });

  it.each([
    ['a hole', { ...box, triangles: box.triangles.slice(3) }, /hull.triangles: the mesh is not closed.* at \(/],
    [
      'parts that overlap',
      boxesHull(BOX, [
        [90, -2, 2],
        [110, 2, 4],
      ]),
      /two parts that overlap/,
    ],
    ['a vertex that does not exist', { ...box, triangles: box.triangles.with(4, 8) }, /hull.triangles\[4\].*0 to 7/],
    ['millimetres', { ...box, vertices: box.vertices.map((value) => 1000 * value) }, /hull.vertices\[1\].*metres/],
    [
      'its origin at midships',
      boxesHull([
        [-50, -10, 0],
        [50, 10, 10],
      ]),
      /hull.length.*aft perpendicular/,
    ],
  ])('with %s is refused', (_, hull, message) => expect(() => at(hull, 5)).toThrow(message));
});
