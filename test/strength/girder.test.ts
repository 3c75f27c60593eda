import { expect, it } from 'vitest';
import { strengthOf } from '../../src/checks/strength-checks.ts';
import { fromTemplate } from '../../src/design/templates.ts';
import { solveCase } from '../../src/hydrostatics/float.ts';
import { assessStrength, parseDesign } from '../../src/index.ts';
import { ruleLoads } from '../../src/strength/rule-loads.ts';
import { barge, weight } from '../support/designs.ts';

const strength = (design, exactAt) => strengthOf(design, solveCase(design), exactAt);
const W = 10_250 * 9.81;

it("the rule's loads are the worked values", () => {
  const rule = ruleLoads(300, 60, 0.9);
  expect([rule.waveHogging, rule.waveSagging, rule.floorHogging, rule.floorSagging]).toEqual(
    [9_926_550, -10_216_800, 5_955_930, -4_815_828].map((value) => expect.closeTo(value, 0)),
  );
  expect([rule.leastModulus, rule.waveShear(0.8).positive, rule.waveMomentShare(0.2)]).toEqual(
    [92.88, 0.3 * 10.75 * 300 * 60 * 1.6, 0.5].map((value) => expect.closeTo(value, 2)),
  );
  expect([
    ruleLoads(200, 30, 0.8).waveCoefficient,
    ruleLoads(500, 80, 0.8).waveCoefficient,
    ruleLoads(89, 15, 0.8),
  ]).toEqual([9.75, 9.75, undefined]);
});

it('a point load amidships sags a box by WL/8, and needs its modulus', () => {
  const { peaks, checks, modulusNeeded, capacity } = strength(parseDesign(barge({ strength: { materialFactor: 1 } })));
  expect([peaks.sagging.value, peaks.shear.value]).toEqual([
    expect.closeTo((W * 100) / 8, 0),
    expect.closeTo(W / 2, 0),
  ]);
  expect(checks.map(({ passed }) => passed)).toEqual([true, false, false]);
  expect(modulusNeeded).toBeCloseTo(((W * 100) / 8 - capacity.rule.waveSagging) / 175_000, 4);
});

it('loads at the ends hog it, against a typed limit', () => {
  const items = [0, 100].map((x) => weight(5125, [x, 0, 5], { id: `at ${x}` }));
  const [hogging] = strength(parseDesign(barge({ items, limits: { maxHogging: 1e6 } }))).checks;
  expect(hogging).toMatchObject({ id: 'hogging', passed: false });
  expect(strength(parseDesign(barge({ items })), [50]).stations.find(({ x }) => x === 50).moment).toBeCloseTo(
    (W * 100) / 8,
    0,
  );
});

it('an item whose centre is off its middle lies in a trapezium, which a trimmed box carries without bending', () => {
  const items = [weight(10_250, [55, 0, 2.5], { size: [100, 20, 5], boxOffset: [-5, 0, 0] })];
  for (const { shear } of strength(parseDesign(barge({ items }))).stations)
    expect(Math.abs(shear)).toBeLessThan(2e-4 * W);
});

it('shear and moment close at the bow of a trimmed, heeled and flooded ship, with an item past its end', () => {
  const design = fromTemplate('conversion');
  const { stations } = strength({
    ...design,
    loadCases: [{ ...design.loadCases[1], flooded: { W1S: 0.95, FP: 0.9 } }],
  });
  for (const field of ['shear', 'moment']) {
    expect(Math.abs(stations.at(-1)[field])).toBeLessThan(
      1e-3 * Math.max(...stations.map((station) => Math.abs(station[field]))),
    );
  }
});

it('a box has the same buoyancy at every station, also at one that rounding sets a hair from a cut', () => {
  const { stations } = assessStrength(parseDesign(barge()), { stations: [30 + 1e-9, 50.0001, 200 / 3] });
  expect(stations.map(({ buoyancy }) => buoyancy)).toEqual(stations.map(() => expect.closeTo(102.5, 1)));
  expect(stations).toHaveLength(3);
});
