import { Linter } from 'eslint';
import { parseHTML } from 'linkedom';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';

const SCRIPT = readFileSync('src/app/browser-check.js', 'utf8');

function noticeIn(globals) {
  const { document, Event } = parseHTML('<html><body></body></html>');
  runInNewContext(SCRIPT, { document, ...globals });
  document.dispatchEvent(new Event('DOMContentLoaded'));
  return document.querySelector('[role=alert]')?.textContent;
}

const RECENT = { CSS: { supports: () => true }, DecompressionStream: Object };
const without = (feature) => ({ ...RECENT, CSS: { supports: (...query) => !query.join().includes(feature) } });

it('the check is written in ECMAScript 5', () => {
  const options = { languageOptions: { ecmaVersion: 5, sourceType: 'script' } };
  expect(new Linter().verify(SCRIPT, options, { allowInlineConfig: false })).toEqual([]);
});

it('a recent browser is told nothing', () => {
  expect(noticeIn(RECENT)).toBeUndefined();
});

it.each([
  ['Chrome 110', without('color-mix')],
  ['Firefox 120', without(':has')],
  ['Safari 16.3', { CSS: RECENT.CSS }],
  ['Internet Explorer', {}],
])('one that lacks what %s lacks is told which versions will do', (_, globals) => {
  expect(noticeIn(globals)).toMatch(/too old.*Chrome or Edge 111, Firefox 121 or Safari 16\.4/);
});
