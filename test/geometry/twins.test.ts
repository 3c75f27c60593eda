import { expect, it } from 'vitest';
import { cutSolid } from '../../src/geometry/cut.ts';
import { frameAt, LEVEL } from '../../src/geometry/frame.ts';
import { makeSolid } from '../../src/geometry/solid.ts';
import { fromTemplate } from '../../src/design/templates.ts';
import { cutTanks } from '../../src/design/tanks.ts';
import { dot } from '../../src/geometry/vector.ts';

const BOX_COORDINATES = 12 * 9;

it('a tank that is cut through its twin gives what its own triangles give', () => {
  const twins = cutTanks(fromTemplate('spread-moored'))
    .map(({ solid }) => solid)
    .filter(({ mirrorOf, triangles }) => mirrorOf && triangles.length > BOX_COORDINATES);
  expect(twins.length).toBeGreaterThan(3);
  for (const twin of twins) {
    for (const frame of [LEVEL, frameAt(0.03, 0.4), frameAt(-0.05, -1.1)]) {
      const level = dot(frame.up, twin.centroid);
      const own = Object.values(cutSolid(makeSolid(twin.triangles), frame, level)).flat();
      const borrowed = Object.values(cutSolid(twin, frame, level)).flat();
      own.forEach((value, k) => expect(Math.abs(borrowed[k] - value)).toBeLessThan(1e-8 * (1 + Math.abs(value))));
    }
  }
});
