import { expect, it } from 'vitest';
import { causeOf } from '../../src/checks/cause.ts';
import { solveCases } from '../../src/hydrostatics/float.ts';
import { parseDesign } from '../../src/index.ts';
import { barge, weight } from '../support/designs.ts';

const wing = (id, y) => ({ id, use: 'ballast', x: [20, 80], y, z: [0, 10] });

it.each([
  [{ P: 1, S: 1 }, { itemId: 'crane' }],
  [{ P: 0.5, S: 1 }, { tankId: 'S' }],
])('a heel with wing fills %j is put down to %j', (fills, cause) => {
  const items = [weight(8000, [50, 0, 4]), weight(100, [50, 8, 12], { id: 'crane' })];
  const design = parseDesign(
    barge({ items, tanks: [wing('P', [-10, -8]), wing('S', [8, 10])], loadCases: [{ id: 'a', fills }] }),
  );
  expect(causeOf('max-heel', design, solveCases(design)[0])).toEqual(cause);
});
