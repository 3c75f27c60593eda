import { parseHTML } from 'linkedom';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { designText, parseDesign } from '../../src/files/design-file.ts';
import { fpso, scratchFolder } from '../support/command.ts';
import { AWKWARD, barge, halfEllipsoid, weight } from '../support/designs.ts';
import { fpsoInProcess } from './in-process.ts';

const folder = scratchFolder();
afterAll(folder.remove);

async function pageFrom(command, json, ...flags) {
  // The viewer and the waves' threads need the built command.
  const run = command === 'share' || flags.includes('--motions') ? fpso : fpsoInProcess;
  const { status, stderr } = await run(
    command,
    folder.write('design.json', json),
    '-o',
    folder.path('out.html'),
    ...flags,
  );
  expect([status, stderr]).toEqual([0, '']);
  return parseHTML(readFileSync(folder.path('out.html'), 'utf8')).document;
}
const textsOf = (parent, selector) => [...parent.querySelectorAll(selector)].map((each) => each.textContent);

const awkward = barge({
  name: AWKWARD,
  notes: AWKWARD,
  limits: { maxDraft: 4 },
  tanks: [{ id: '<b>', use: 'ballast', x: [30, 70], y: [-9, 9], z: [0, 9] }],
  items: [weight(10_250, [50, 0, 6], { name: AWKWARD, note: AWKWARD, size: [100, 18, 12] })],
  loadCases: [{ id: 'only', name: AWKWARD }],
});

it('the report has the figures of the closed form, its verdict and its hash, and users’ text stays text', async () => {
  const page = await pageFrom('report', awkward, '--motions');
  expect(textsOf(page, 'h1')).toEqual([AWKWARD]);
  expect(textsOf(page, '.first tbody td')).toEqual([
    AWKWARD,
    '10,250 t',
    '5.00 m',
    'even keel',
    'upright',
    '3.17 m',
    '5.00 m',
    '✕ Fails',
  ]);
  expect(page.querySelector('.first').textContent).toContain('Draft is 1.00 m over the 4.00 m limit');
  expect(textsOf(page, 'h2')).toEqual([
    'General arrangement',
    'Layout rules',
    'Tank plan',
    'Weights',
    'Weight methods',
    'Weight uncertainty',
    `Load case: ${AWKWARD}`,
    'Strength',
    `Motions: ${AWKWARD}`,
    'Assumptions',
  ]);
  expect(textsOf(page, '.hash')).toEqual([
    createHash('sha256')
      .update(designText(parseDesign(awkward)))
      .digest('hex'),
  ]);
  expect(textsOf(page, 'svg text')).toContain('<b>');
  expect(page.querySelectorAll('script, img, b, link, [src], [href]')).toHaveLength(0);
});

it.each([
  ['sinks', { items: [weight(30_000, [50, 0, 6])] }, /Sinks: it weighs 9,500 t/],
  ['capsizes', { items: [weight(10_250, [50, 0, 30])] }, /Capsizes/],
  ['has nothing', { items: [], loadCases: [] }, /no load case/],
  ['is flooded', { tanks: awkward.tanks, loadCases: [{ id: 'a', flooded: { '<b>': 0.2 } }] }, /Heel after damage/],
  ['is a mesh', { hull: halfEllipsoid(100, 20, 10, 400), items: [weight(3000, [50, 0, 5])] }, /3,000 t/],
])('a design that %s gets a report with no broken figure', async (_, changes, words) => {
  const { body } = await pageFrom('report', barge(changes));
  expect(body.textContent).toMatch(words);
  expect(body.innerHTML).not.toMatch(/NaN|undefined|Infinity|∞/);
});

it('the single file holds the design whole, and refers to nothing outside', async () => {
  const page = await pageFrom('share', awkward);
  expect(JSON.parse(page.getElementById('embedded-design').textContent)).toEqual(parseDesign(awkward));
  expect(page.querySelectorAll('[src], [href]:not([href^="data:"])')).toHaveLength(0);
});

it.each(['report', 'share'])('%s does not write over the design', (command) => {
  const path = folder.write('own.json', barge());
  expect(fpso(command, path, '-o', path)).toMatchObject({ status: 2, stderr: expect.stringContaining('.html') });
  expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(barge());
});
