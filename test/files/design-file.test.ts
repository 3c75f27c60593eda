import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { designText } from '../../src/files/design-file.ts';
import { DesignError, parseDesign } from '../../src/index.ts';
import { barge, boxesHull, weight } from '../support/designs.ts';

const tank = { id: 'C1', use: 'cargo', density: 0.88, x: [30, 60], y: [-9, 9], z: [1, 9] };
const withCase = (loadCase) => barge({ tanks: [tank], loadCases: [{ id: 'a', ...loadCase }] });
const withItem = (changes) => barge({ items: [weight(1, [0, 0, 0], changes)] });
const text = designText(parseDesign(barge({ name: 'Skarv – Nørd' })));

describe('a wrong design is refused with its place and cause', () => {
  it.each([
    [withItem({ size: [1, -2, 1] }), 'items[0].size[1]', /from 0 to .* but is -2.*"load"/],
    [withItem({ center: [0, 0, 0] }), 'items[0].center', /did you mean "centre"/],
    [withItem({ centre: [1, 2] }), 'items[0].centre', /3 numbers/],
    [withItem({ mass: '400' }), 'items[0].mass', /must be a number/],
    [withItem({ mass: -1 }), 'items[0].mass', /but is -1/],
    [withItem({ mass: { estimator: 'guess' } }), 'items[0].mass.estimator', /one of "volume"/],
    [withItem({ mass: { estimator: 'engine', power: 5000 } }), 'items[0].mass.rpm', /missing/],
    [withItem({ mass: { estimator: 'volume' } }), 'items[0].size', /needs a size/],
    [barge({ items: [weight(1, [0, 0, 0]), weight(2, [0, 0, 0])] }), 'items[1].id', /used twice/],
    [withCase({ fills: { C1: 50 } }), 'loadCases[0].fills.C1', /50 % is 0.5/],
    [withCase({ fills: { c1: 0.5 } }), 'loadCases[0].fills.c1', /no tank "c1"; did you mean "C1"/],
    [withCase({ flooded: { X9: 0.9 } }), 'loadCases[0].flooded.X9', /no tank/],
    [withCase({ fills: JSON.parse('{"__proto__":1}') }), 'loadCases[0].fills.__proto__', /no such tank/],
    [barge({ waterDensity: 1025 }), 'waterDensity', /1.025/],
    [barge({ tanks: [tank, { ...tank, id: 'C2', x: [59, 70] }] }), 'tanks[1]', /"C2" overlaps tank "C1" by 144 m³/],
    [barge({ tanks: [{ ...tank, x: [60, 30] }] }), 'tanks[0].x', /low to high/],
    [barge({ hull: { ...barge().hull, bilgeRadius: 11 } }), 'hull.bilgeRadius', /at most 10/],
    [barge({ hull: { ...barge().hull, kind: 'box' } }), 'hull.kind', /one of "parametric", "mesh"/],
    [
      barge({ arrangement: { cargoAft: 5, cargoFwd: 90, rows: 2, columns: 2, slopLength: 9 } }),
      'arrangement.cargoAft',
      /take 9/,
    ],
    [barge({ version: 2, novelty: true }), 'version', /newer/],
    [{ name: 'package' }, 'format', /not a design/],
    [text.slice(0, 100), /^line 6, column \d+$/, /cut off/],
    [text.replace('"version": 1,', '"version": 1'), /^line 4/, /comma is missing/],
    [text.replace('"depth": 10', '"depth": 10, "depth": 12'), /^line 6/, /"depth" is given twice/],
    ['['.repeat(1e5), /^line 1/, /nested too deeply/],
    [barge({ items: Array(50_001).fill(null) }), 'items', /limit is 50,000/],
    [barge({ tanks: Array(501).fill(tank) }), 'tanks', /limit is 500/],
    [barge({ loadCases: Array(201).fill({}) }), 'loadCases', /limit is 200/],
    [barge({ hull: { ...boxesHull(), triangles: Array(6_000_003).fill(0) } }), 'hull.triangles', /limit is 2,000,000/],
  ])('%#', (json, path, cause) => {
    const issue = {
      path: typeof path === 'string' ? path : expect.stringMatching(path),
      message: expect.stringMatching(cause),
    };
    expect(() => parseDesign(json)).toThrow(DesignError);
    expect(() => parseDesign(json)).toThrow(expect.objectContaining({ issues: expect.arrayContaining([issue]) }));
  });
});

it('boxes may overlap outside the hull', () => {
  const tanks = [
    { ...tank, z: [1, 20] },
    { ...tank, id: 'C2', z: [10, 30] },
  ];
  expect(parseDesign(barge({ tanks })).tanks).toHaveLength(2);
});

it.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16 and no mark', Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(text.replace('–', '\x96'), 'latin1')],
])('a file with %s reads like a clean one', (_, bytes) => expect(designText(parseDesign(bytes))).toBe(text));

it.each([
  ['GBK', 'baa3d1f3caafd3cd'],
  ['Shift JIS', '835e8393834a815b'],
  ['Windows-1251', 'd1f3e4edee'],
])('a design in %s is refused, since its names would be garbled', (_, name) => {
  const [before, after] = JSON.stringify(barge({ name: 'NAME' })).split('NAME');
  const bytes = Buffer.concat([Buffer.from(before), Buffer.from(name, 'hex'), Buffer.from(after)]);
  expect(() => parseDesign(bytes)).toThrow('save the file as UTF-8');
});

it('the order of fields does not change the bytes', () => {
  const json = barge({
    tanks: [tank, { ...tank, id: 'A', x: [0, 9] }],
    loadCases: [{ id: 'a', fills: { C1: 1, A: 0 } }],
  });
  const reversed = JSON.parse(JSON.stringify(json), (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
  );
  expect(designText(reversed)).toBe(designText(json));
});

// The sample is frozen: later versions migrate it, and never edit it.
it('a version 1 file opens whole', () => {
  const frozen = readFileSync('test/fixtures/formats/version-1.json', 'utf8');
  expect(parseDesign(frozen)).toEqual(JSON.parse(frozen));
});
