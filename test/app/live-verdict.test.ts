import { expect, it } from 'vitest';
import { liveWords, tightestWords } from '../../src/app/features/verdict/live-words.ts';
import { tellingChecks } from '../../src/app/features/verdict/telling-checks.ts';
import { changesBetween, withChanges } from '../../src/app/workers/changes.ts';
import { atLeast, atMost } from '../../src/checks/check.ts';
import { barge, weight } from '../support/designs.ts';

it('the tightest margin leaves out the checks that are only met or not, and is never rounded up', () => {
  const checks = [...atLeast('modu-positive-range', 70, 70), ...atLeast('gm0', 3, 0.15), ...atMost('shear', 871, 1000)];
  expect(tightestWords(checks)).toBe('12 % spare: shear force');
  expect(tightestWords(atLeast('downflooding', 0.4, 0))).toBe('0.40 m spare: lowest opening above water');
});

it('a live verdict names the worst failure, and gives no tick while something is not checked', () => {
  const failing = [...atLeast('gz-30', 0.19, 0.2), ...atLeast('gm0', 0.05, 0.15)];
  const wordsOf = (checks, unchecked = []) => liveWords({ checks, unchecked }, 'Intact').text;
  expect(wordsOf(failing)).toBe('✕ Corrected GM is 0.10 m under the 0.15 m limit, and 1 more');
  expect(wordsOf(atLeast('gm0', 1, 0.15), [{ id: 'downflooding' }])).toBe('Intact: 1 not checked');
  expect(wordsOf([])).toBe('');
});

it('a row is sent every failure and the tightest check, and something even if no check has a margin', () => {
  const [met] = atLeast('modu-positive-range', 70, 70);
  const passing = [met, ...atLeast('gm0', 3, 0.15), ...atMost('shear', 871, 1000)];
  const failing = [...passing, ...atLeast('gz-30', 0.19, 0.2), ...atLeast('downflooding', -1, 0)];
  const idsOf = (checks) => tellingChecks(checks).map(({ id }) => id);
  expect(idsOf(passing)).toEqual(['shear']);
  expect(idsOf(failing)).toEqual(['gz-30', 'downflooding']);
  expect(idsOf([met])).toEqual([met.id]);
});

it('a worker is sent only the items that moved, and ends up with the same design', () => {
  const before = barge({ items: [weight(1, [1, 0, 0]), weight(2, [2, 0, 0])], notes: 'Old' });
  const moved = { ...before, notes: undefined, items: before.items.with(1, weight(2, [9, 0, 0])) };
  const shorter = { ...before, items: before.items.slice(1) };
  expect([...changesBetween(before, moved).items.keys()]).toEqual([1]);
  expect(changesBetween(before, moved).fields).not.toHaveProperty('items');
  for (const after of [moved, shorter]) expect(withChanges(before, changesBetween(before, after))).toEqual(after);
});
