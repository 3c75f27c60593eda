import { parseHTML } from 'linkedom';
import { expect, it } from 'vitest';
import { solveCase } from '../../src/hydrostatics/float.ts';
import { parseDesign } from '../../src/index.ts';
import { heading, notes, page, table } from '../../src/report/document/parts.ts';
import { loadSteps } from '../../src/report/strength/charts.ts';
import { girderLoads } from '../../src/strength/girder.ts';
import { barge, weight } from '../support/designs.ts';

const pagesOf = (...contents) => [
  ...parseHTML(page('Subject', ...contents).source).document.querySelectorAll('section'),
];
const textsOf = (parent, selector) => [...parent.querySelectorAll(selector)].map((each) => each.textContent);
const rowsOf = (count) => Array.from({ length: count }, (_, k) => [`Row ${k}`]);

it('a long table runs on under its headings, with every row once and its note last', () => {
  const pages = pagesOf(table({ title: 'Items', headings: ['Item'], rows: rowsOf(130), note: 'The end' }));
  expect(pages.map((each) => textsOf(each, 'h2, h3, th, p'))).toEqual([
    ['Subject', 'Items', 'Item'],
    ['Subject, continued', 'Items', 'Item'],
    ['Subject, continued', 'Items', 'Item', 'The end'],
  ]);
  expect(pages.flatMap((each) => textsOf(each, 'td'))).toEqual(rowsOf(130).flat());
});

it.each([
  ['words', 'lorem ipsum '.repeat(1600)],
  ['lines', 'a line\n'.repeat(200)],
  ['one word', '😀'.repeat(5000)],
])('a text of %s that is longer than a page loses nothing', (_, text) => {
  const parts = pagesOf(notes([text], 'plain')).map((each) => textsOf(each, 'p').join(''));
  expect(parts.length).toBeGreaterThan(1);
  expect(parts.join('')).toBe(text);
});

it('no page ends in a heading, wherever it falls', () => {
  for (let lines = 40; lines < 50; lines++) {
    const pages = pagesOf(notes(Array(lines).fill('Line'), 'plain'), heading('Next'), notes(['Its text'], 'plain'));
    expect(pages.map(({ lastElementChild }) => lastElementChild.tagName)).not.toContain('H3');
  }
});

it('a point load leaves the buoyancy curve level, and the weight curve holds all of it', () => {
  const items = [weight(10_000, [50, 0, 5], { size: [100, 20, 10] }), weight(250, [50, 0, 10], { id: 'point' })];
  const design = parseDesign(barge({ items }));
  const stations = girderLoads(design, solveCase(design));
  for (const [, buoyancy] of loadSteps(stations, 'buoyancy', 100).slice(1)) expect(buoyancy).toBeCloseTo(102.5, 3);
  const steps = loadSteps(stations, 'weight', 100);
  expect(steps.slice(1).reduce((total, [x, load], k) => total + load * (x - steps[k][0]), 0)).toBeCloseTo(10_250, 3);
});
