import { expect, it } from 'vitest';
import { hullGeometry } from '../../src/design/hull.ts';
import { fromTemplate } from '../../src/design/templates.ts';
import { boxTriangles } from '../../src/geometry/box.ts';
import { clipToSlab } from '../../src/geometry/slab-clip.ts';
import { cutSolid } from '../../src/geometry/cut.ts';
import { frameAt, LEVEL } from '../../src/geometry/frame.ts';
import { visitSlabs } from '../../src/geometry/slabs.ts';
import { makeSolid } from '../../src/geometry/solid.ts';
import { dot } from '../../src/geometry/vector.ts';

function slabsOf(...given) {
  const slabs = [];
  visitSlabs(...given, (_, volume, moment) => slabs.push([volume, moment]));
  return slabs;
}

it.each([
  [4, 4],
  [Infinity, 10],
])('a box below %d m has the volume and moment of each part', (level, depth) => {
  const box = boxTriangles({ min: [0, -3, 0], max: [100, 17, 10] });
  const part = (length, middle) => [1, middle].map((arm) => expect.closeTo(length * 20 * depth * arm, 6));
  expect(slabsOf(box, [0, 30, 100], LEVEL, level)).toEqual([part(30, 15), part(70, 65)]);
});

it('a trimmed and heeled hull with a moonpool has the parts that closed slices have', () => {
  const { triangles, bounds } = hullGeometry(fromTemplate('turret').hull).solid;
  const stations = Array.from({ length: 24 }, (_, k) => (bounds.max[0] * k) / 23);
  const frame = frameAt(0.02, -0.3);
  const closed = stations.slice(1).map((fore, k) => {
    const slice = makeSolid(clipToSlab(triangles, { min: [stations[k], 0, 0], max: [fore, 0, 0] }, 0));
    const { volume, moment } = cutSolid(slice, frame, 12);
    return [expect.closeTo(volume, 5), expect.closeTo(dot(frame.forward, moment), 3)];
  });
  expect(slabsOf(triangles, stations, frame, 12)).toEqual(closed);
});
