import { expect, it } from 'vitest';
import { fitLinear } from '../../src/statistics/least-squares.ts';

it('a straight line has its closed-form coefficients and leverage', () => {
  const line = fitLinear([[1], [2], [3], [4]], [2, 4, 5, 9]);
  expect(line.coefficients[1]).toBeCloseTo(11 / 5, 12);
  expect(line.predict([2.5])).toBeCloseTo(5, 12);
  expect(line.leverage([10])).toBeCloseTo(1 / 4 + 7.5 ** 2 / 5, 10);
});

it('a constant column cannot be fitted', () => expect(fitLinear([[3], [3], [3]], [1, 2, 3])).toBeUndefined());
