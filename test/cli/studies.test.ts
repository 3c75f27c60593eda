import { existsSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { fpso, fpsoJson, scratchFolder } from '../support/command.ts';
import { barge, firstCase } from '../support/designs.ts';

const folder = scratchFolder();
afterAll(folder.remove);
const tanks = [{ id: 'B', use: 'ballast', x: [0, 100], y: [-2, 2], z: [0, 10] }];

it('ballast prints a design, or ends with 1 and writes nothing', () => {
  const withLeast = (minDraft) =>
    folder.write('in.json', barge({ tanks, limits: { minDraft, maxHogging: 1e9, maxSagging: 1e9, maxShear: 1e8 } }));
  expect(firstCase(fpsoJson('ballast', withLeast(6))).draft).toBeCloseTo(6, 2);
  const { status, stderr } = fpso('ballast', withLeast(8), '-o', folder.path('out.json'));
  expect([status, existsSync(folder.path('out.json'))]).toEqual([1, false]);
  expect(stderr).toContain('by 1.00 m');
});

it('size names the field, its unit and its range', () => {
  const { status, stderr } = fpso(...'size --storage 2 --oil 200000 --gas 300 --water 0.2 --crew 120'.split(' '));
  expect(status).toBe(2);
  expect(stderr).toMatch(/--oil.*from 0\.005 to 0\.5 MMbbl\/d/s);
});

it('sweep gives a row for each design, in order, with the margins of a box', () => {
  const file = folder.write('box.json', barge({ limits: { maxDraft: 4.5 } }));
  const vary = ['--vary', 'length=100:125:2', '--vary', 'breadth=20:25:2'];
  const { rows } = fpsoJson('sweep', file, ...vary);
  expect(rows.map(({ passed }) => passed)).toEqual([false, true, true, true]);
  for (const { point, margins } of rows)
    expect(margins['max-draft']).toBeCloseTo(4.5 - 10_000 / (point.length * point.breadth), 6);
  expect(
    fpso('sweep', file, ...vary)
      .stdout.trim()
      .split('\n'),
  ).toHaveLength(5);
});
