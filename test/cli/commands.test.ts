import { readFileSync, truncateSync } from 'node:fs';
import { get } from 'node:http';
import { afterAll, describe, expect, it } from 'vitest';
import { assess, parseDesign } from '../../src/index.ts';
import { fpso, fpsoJson, scratchFolder, serve } from '../support/command.ts';
import { barge, weight } from '../support/designs.ts';
import { fpsoInProcess, jsonInProcess } from './in-process.ts';

const folder = scratchFolder();
afterAll(folder.remove);
const box = folder.write('box.json', barge());

it('new prints or writes the same design, which check passes', async () => {
  const path = folder.path('new.json');
  expect(fpso('new', '-o', path)).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(path, 'utf8')).toBe((await fpsoInProcess('new', 'spread-moored')).stdout);
  // The templates' own test makes the slow checks.
  expect(await fpsoInProcess('check', path, '--quick', '--details')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Passes \d+ checks[^]*Hand method/),
  });
});

it('check ends with 1 for a ship that sinks, and shows no position', async () => {
  const path = folder.write('heavy.json', barge({ items: [weight(21_000, [50, 0, 5])] }));
  expect(fpso('check', path)).toMatchObject({ status: 1, stdout: expect.stringMatching(/Sinks.* 500 t more/) });
  expect((await jsonInProcess('check', path)).cases[0]).not.toHaveProperty('draft');
});

it('hydrostatics and estimate give JSON', async () => {
  expect(
    (await jsonInProcess('hydrostatics', box, '--drafts', '2,4')).rows.map(({ volume }) => Math.round(volume)),
  ).toEqual([4000, 8000]);
  expect((await jsonInProcess('estimate', 'winch', '--pull-wire-volume', '5261')).mass).toBeCloseTo(798.7, 1);
  expect(
    (await jsonInProcess('estimate', 'genset', '--power', '3000', '--rpm', '750', '--cylinders', '6')).methods.at(-1)
      .id,
  ).toBe('dev-saha-genset');
});

it('bad input ends with 2, names its cause, and prints nothing else', async () => {
  const huge = folder.write('huge.json', '');
  truncateSync(huge, 201e6);
  for (const [words, message] of [
    [['check', folder.write('bad.json', barge({ waterDensity: 1025 })), '--json'], /bad.json: waterDensity: must be/],
    [['check', folder.path('absent.json')], /absent.json: there is no such file/],
    [['check', huge], /limit is 200 MB/],
    [['hydrostatics', box, '--drafts', '2,x'], /"x" is not a number/],
    [['hydrostatics', box, '--drafts', '11'], /11 m misses the hull/],
    [['estimate', 'topsides', '--oil', '200000'], /A bare number is in millions/],
    [['estimate', 'engine', '--power', '500'], /--rpm/],
    [['new', 'tanker'], /spread-moored/],
    [['chek', box], /Did you mean check/],
  ]) {
    const { status, stdout, stderr } = await fpsoInProcess(...words);
    expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
    expect(stderr).not.toMatch(/\n\s+at /);
  }
  expect(fpso('chek', box)).toMatchObject({ status: 2, stdout: '' });
});

describe('open', () => {
  it('serves the app and its one file, on the loopback address, and nothing else', async () => {
    const { url, stop } = await serve([box]);
    const statusOf = (path, headers = {}) =>
      new Promise((done) => get(url, { path, headers }, (response) => done(response.resume().statusCode)));
    try {
      expect(new URL(url).hostname).toBe('127.0.0.1');
      expect(await (await fetch(`${url}design.json`)).json()).toMatchObject(barge());
      expect(await statusOf('/')).toBe(200);
      for (const path of ['/../lib/cli.js', '/%2e%2e/%2e%2e/package.json', '/new.json', '/%'])
        expect(await statusOf(path)).toBe(404);
      expect(await statusOf('/design.json', { host: 'another.example' })).toBe(403);
    } finally {
      stop();
    }
  });
});

it('check gives the same figures on several threads as the library does on one', () => {
  const tanks = [{ id: 'W', use: 'ballast', x: [40, 60], y: [0, 10], z: [0, 5] }];
  const loadCases = Array.from({ length: 60 }, (_, k) => ({ id: `fill-${k}`, fills: { W: k / 60 } }));
  const design = barge({ tanks, loadCases });
  const onOneThread = JSON.parse(JSON.stringify(assess(parseDesign(design))));
  expect(fpsoJson('check', folder.write('many.json', design))).toEqual(onOneThread);
});
