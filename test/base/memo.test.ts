import { expect, it } from 'vitest';
import { memoByIdentity } from '../../src/base/memo.ts';

it('forgets the key that was asked for longest ago, and no other', () => {
  const [a, b, c] = [...'abc'].map((name) => ({ name }));
  let computed = '';
  const remembered = memoByIdentity(({ name }) => (computed += name), 2);
  for (const key of [a, b, a, c, a, c, b]) remembered(key);
  expect(computed).toBe('abcb');
});
