import { expect, it } from 'vitest';
import { withUnits } from '../../src/base/unit-systems.ts';
import { draftChange, heelChange, massChange, trimChange } from '../../src/report/changes.ts';
import { roughTonnes } from '../../src/report/words.ts';

it.each([
  [-0.5, -1.29, '0.79 m more by the stern'],
  [-1.29, -0.5, '0.79 m less by the stern'],
  [0.5, 1.29, '0.79 m more by the bow'],
  [0.79, 0, '0.79 m less by the bow'],
  [0.002, -0.788, '0.79 m more by the stern'],
  [0.2, -0.59, '0.79 m toward the stern'],
  [-0.2, 0.59, '0.79 m toward the bow'],
  [-0.5, -0.504, ''],
])('a trim from %f to %f m reads “%s”', (before, after, words) => {
  expect(trimChange(before, after)).toBe(words);
});

it('other changes read in their own words, and in the reader’s units', () => {
  expect([heelChange(-1, -1.5), heelChange(-1, 0.5)]).toEqual(['0.50° more to port', '1.50° toward starboard']);
  expect([draftChange(10, 10.12), massChange(5000, 3800)]).toEqual(['0.12 m deeper', '1,200 t lighter']);
  expect(withUnits('imperial', () => trimChange(0, -0.003048))).toBe('0.01 ft more by the stern');
});

it('an estimate has three figures at most, and a small one two', () => {
  expect([64_049, 2674.9, 153.6, 12.34, 9.96, 4.267, 0.437, 0].map(roughTonnes)).toEqual([
    '64,000 t',
    '2,670 t',
    '154 t',
    '12 t',
    '10 t',
    '4.3 t',
    '0.44 t',
    '0 t',
  ]);
  expect(withUnits('imperial', () => roughTonnes(2670))).toBe('2,630 LT');
});
