import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bestPowerLaw, fitPowerLaw, leftOutError } from '../../src/statistics/power-law.ts';
import { estimateMachine } from '../../src/weights/engine.ts';
import { FLEET } from '../../src/weights/fleet.ts';
import { FLEET_STEEL_COEFFICIENT } from '../../src/weights/hull-steel.ts';
import { estimateTopsides } from '../../src/weights/topsides.ts';
import { estimateWinch } from '../../src/weights/winch.ts';

const method = (estimate, id) => estimate.methods.find((each) => each.id === id);

describe('topsides', () => {
  it("gives Roh's values for Akpo and Skarv", () => {
    const [akpo, skarv] = [FLEET[0], FLEET[9]].map(({ inputs }) => estimateTopsides(inputs));
    expect(method(akpo, 'roh-regression').mass).toBeCloseTo(36_326, -0.5);
    expect(method(akpo, 'roh-genetic').mass).toBeCloseTo(36_951, 0);
    expect(method(skarv, 'roh-genetic').mass).toBeCloseTo(16_093, 0);
  });

  it('flags the regression where it goes negative, and keeps it out', () => {
    const estimate = estimateTopsides({ length: 200, breadth: 40, draft: 14, deadweight: 80_000 });
    expect(method(estimate, 'roh-regression')).toMatchObject({ inRange: false, used: false });
    expect(estimate.extrapolated).toBe(true);
    expect(estimate.low).toBeGreaterThan(0);
  });

  it('has the left-out errors that an independent refit of the fleet gave', () => {
    expect(leftOutError(FLEET, (rest) => fitPowerLaw(rest, ['oil', 'crew'])).mean).toBeCloseTo(0.082, 3);
    expect(leftOutError(FLEET, (rest) => bestPowerLaw(rest, Object.keys(FLEET[0].inputs))).mean).toBeCloseTo(0.155, 3);
    expect(FLEET_STEEL_COEFFICIENT).toBeCloseTo(0.0726, 4);
  });
});

describe('winches', () => {
  it.each([
    [[1780, 58, 21_413, 127, 310, 58, 5261], [628.4, 611.5, 529.6, 525.7, 599.9, 704.1, 832.9, 798.7], 653.8],
    [[1958, 55, 21_386, 128, 262, 47, 4940], [748.3, 771.1, 514.7, 525.4, 603.8, 598.2, 698.9, 758.8], 652.4],
  ])(
    "reproduce the paper's case with %j",
    ([pull, volume, pullVolume, drumArea, flangeArea, wireVolume, pullWireVolume], masses, mean) => {
      const estimate = estimateWinch({
        pull,
        winches: 5,
        volume,
        pullVolume,
        drumArea,
        flangeArea,
        wireVolume,
        pullWireVolume,
      });
      // The paper rounds pull/√N to a whole number, which moves that method by up to 0.1 %.
      masses.forEach((mass, k) =>
        expect(Math.abs(estimate.methods[k].mass / mass - 1)).toBeLessThan(k === 1 ? 0.0011 : 1e-4),
      );
      expect(estimate.mass).toBeCloseTo(mean, 0);
    },
  );

  it('keep a method outside its range out of the mean', () => {
    const estimate = estimateWinch({ pull: 9000, volume: 58 });
    expect(method(estimate, 'pull').inRange).toBe(false);
    expect(estimate.mass).toBeCloseTo(529.6, 1);
  });
});

describe('engines', () => {
  it.each([
    ['engine', 'dev-saha-speed-group', [6600, 600, 12], 80.22],
    ['engine', 'dev-saha-speed-group', [10_000, 100, 6], 326.75],
    ['engine', 'dev-saha-speed-group', [1000, 1500, 8], 8.66],
    ['engine', 'dev-saha-combined', [6600, 600, 12], 135.53],
    ['genset', 'dev-saha-genset', [3000, 750, 6], 77.87],
  ])('%s by %s at %j', (machine, id, [power, rpm, cylinders], mass) => {
    expect(method(estimateMachine(machine, { power, rpm, cylinders }), id).mass).toBeCloseTo(mass, 1);
  });

  it('give a small engine about its built weight, where the published equation is negative', () => {
    const estimate = estimateMachine('engine', { power: 261, rpm: 2800, cylinders: 6 });
    expect(method(estimate, 'dev-saha-combined').inRange).toBe(false);
    expect(Math.abs(estimate.mass / 0.68 - 1)).toBeLessThan(0.2);
  });
});

it('every answer is positive, finite and inside its interval', () => {
  const upTo = (most) => fc.integer({ min: 0, max: 100 }).map((k) => most * 10 ** (-k / 33));
  const estimates = fc.oneof(
    fc
      .record({ length: upTo(2000), oil: upTo(2), gas: upTo(1e4), crew: upTo(2000) }, { requiredKeys: ['gas'] })
      .map(estimateTopsides),
    fc
      .record(
        { pull: upTo(1e5), winches: fc.integer({ min: 1, max: 9 }), wireVolume: upTo(1e4) },
        { requiredKeys: ['pull'] },
      )
      .map(estimateWinch),
    fc
      .tuple(fc.constantFrom('engine', 'genset'), fc.record({ power: upTo(1e6), rpm: upTo(2e4) }))
      .map((inputs) => estimateMachine(...inputs)),
  );
  const isSound = ({ low, mass, high }) => 0 < low && low < mass && mass < high && high < Infinity;
  fc.assert(fc.property(estimates, isSound), { seed: 7, numRuns: 300 });
});
