import { expect, test } from 'vitest';
import { numberListOption, numberOption } from '../../src/cli/flags.ts';
import { PRODUCTION, SIZE_BOUNDS } from '../../src/design/parameters/production.ts';

const given = (option, text) => option.parseArg(text, undefined);

test('a flag takes a unit, and a bare number is in the stored one', () => {
  const oil = numberOption('oil', PRODUCTION.oil);
  expect(given(oil, '150000bbl/d')).toBe(0.15);
  expect(given(oil, '0.15')).toBe(0.15);
  expect(() => given(oil, '150,000')).toThrow(/write 0\.15 or 150000bbl\/d/);
  expect(given(numberOption('maxBreadth', SIZE_BOUNDS.maxBreadth), '200ft')).toBe(60.96);
});

test('in a list a comma parts the entries, and never groups thousands', () => {
  expect(given(numberListOption('drafts', SIZE_BOUNDS.maxDraft, ''), '10,100,50ft')).toEqual([10, 100, 15.24]);
});
