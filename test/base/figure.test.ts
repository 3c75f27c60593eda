import fc from 'fast-check';
import { expect, it } from 'vitest';
import { figure } from '../../src/base/units.ts';

const FORMATS = [0, 1, 2, 3, 4, 5, 6].map(
  (decimals) =>
    new Intl.NumberFormat('en-US', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
    }),
);

it('writes every number as Intl does, halves and near-zeros too', () => {
  const decimal = fc.tuple(fc.integer(), fc.nat(7)).map(([digits, places]) => Number(`${digits}e-${places}`));
  const small = fc.integer({ min: -2000, max: 2000 }).map((digits) => digits / 2000);
  fc.assert(
    fc.property(fc.oneof(fc.double(), decimal, small), fc.nat(6), (value, decimals) => {
      expect(figure(value, decimals)).toBe(FORMATS[decimals].format(value));
    }),
    { seed: 1, numRuns: 10_000 },
  );
});
