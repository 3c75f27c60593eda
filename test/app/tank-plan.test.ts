import { expect, it } from 'vitest';
import { tankLayers } from '../../src/app/features/loading/tank-layers.ts';
import { fitTankLettering } from '../../src/app/features/loading/tank-lettering.ts';
import { hullGeometry } from '../../src/design/hull.ts';
import { cutTanks } from '../../src/design/tanks.ts';
import { fromTemplate } from '../../src/design/templates.ts';

const rectangle = (width, height) => [
  [0, 0],
  [width, 0],
  [width, height],
  [0, height],
];
const fit = (outline) => fitTankLettering(outline, { id: 'C1P', state: '50 %' }, 11);

it('a tank’s label takes two lines, one, a turn or a shorter form, and is left out sooner than spill over', () => {
  expect(fit(rectangle(80, 40))).toEqual({ lines: ['C1P', '50 %'], x: 40, y: 20, fontSize: 11, isTurned: false });
  expect(fit(rectangle(80, 12))).toMatchObject({ lines: ['C1P 50 %'], isTurned: false });
  expect(fit(rectangle(12, 80))).toMatchObject({ lines: ['C1P 50 %'], isTurned: true });
  expect(fit(rectangle(32, 12))).toMatchObject({ lines: ['50 %'] });
  expect(fit(rectangle(80, 6))).toBeUndefined();
});

it('a label keeps inside a tank that tapers, though the tank’s box would hold it', () => {
  const sliver = [
    [0, 12],
    [60, 0],
    [60, 12],
  ];
  expect(fit(rectangle(60, 12))).toBeDefined();
  expect(fit(sliver)).toBeUndefined();
});

it('two small tanks under others are listed, and a double bottom gets its own plan', () => {
  const design = fromTemplate('spread-moored');
  const tanks = cutTanks(design);
  const { bounds } = hullGeometry(design.hull).solid;
  const { plans, listed } = tankLayers(tanks, bounds);
  expect([plans.length, plans[0].length + listed.length]).toEqual([1, tanks.length]);
  const doubleBottom = { solid: { volume: 1, bounds: { min: [50, -25, -3], max: [250, 25, -1] } } };
  expect(tankLayers([...tanks, doubleBottom], bounds).plans[1]).toContain(tanks.length);
});
