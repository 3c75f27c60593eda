import { afterAll, expect, it } from 'vitest';
import { fpso, fpsoJson, scratchFolder } from '../support/command.ts';
import { barge } from '../support/designs.ts';

const folder = scratchFolder();
afterAll(folder.remove);

it('fit gives its coefficients and predictions, and names the rows that it left out', () => {
  const table = folder.write(
    'ours.csv',
    'Our records\n\nName;Power (kW);Mass\nA;1,5;8\nB;2;10\nC;;9\nD;4;18\nE;5;22\n',
  );
  const run = fpso(
    'fit',
    table,
    '--target',
    'mass',
    '--method',
    'linear',
    '--predict',
    folder.write('new.csv', 'power\n3'),
    '--json',
  );
  expect(JSON.parse(run.stdout)).toMatchObject({
    formula: '2 + 4 * Power',
    coefficients: [{ name: 'intercept' }, { name: 'Power', value: expect.closeTo(4, 9) }],
    predictions: [expect.closeTo(14, 9)],
  });
  expect(run.stderr).toMatch(/empty cell in column "Power": row 6/);
  const other = fpso('fit', table, '--target', 'mass', '--predict', folder.write('hp.csv', 'Power (hp)\n3'));
  expect([other.status, other.stdout, other.stderr]).toEqual([
    2,
    '',
    expect.stringMatching(/hp.csv: .* is in hp, but was fitted in kW/),
  ]);
});

it('weights and uncertainty read a design', () => {
  const path = folder.write('barge.json', barge());
  expect(fpsoJson('weights', path)).toMatchObject({
    items: [{ name: 'load', mass: 10_250 }],
    total: { mass: 10_250, lcg: expect.closeTo(50, 9) },
  });
  expect(fpsoJson('uncertainty', path, '--samples', '200').cases[0].draft.nominal).toBeCloseTo(5, 6);
});
