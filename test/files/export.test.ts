import { strFromU8, unzipSync } from 'fflate';
import { validateBytes } from 'gltf-validator';
import { Box3, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';
import { describe, expect, it } from 'vitest';
import { fromTemplate } from '../../src/design/templates.ts';
import { FORMATS } from '../../src/files/export/formats.ts';
import { importFile } from '../../src/files/import.ts';
import { readSheets } from '../../src/files/tables/read-sheets.ts';
import { hydrostaticsAt } from '../../src/hydrostatics/table.ts';
import { evaluate, parseDesign } from '../../src/index.ts';
import { barge, boxesHull, weight } from '../support/designs.ts';

const write = async (format, design, options = {}) => Buffer.from(await FORMATS[format].write(design, options));
const roundTrip = async (format, design, into) => importFile(`out.${format}`, await write(format, design), {}, into);
const NAMES = ['=1+1', '+A1', '-2', '@SUM(A1)', "'=kept", 'Total', '007', 'a "b", c;\nd', '<script>&Å</text>'];
const awkward = parseDesign(
  barge({
    items: NAMES.map((name, k) => weight(1000.123456789, [10 * k + 10, 4, 12], { id: `i${k}`, name, size: [9, 8, 4] })),
  }),
);

describe.each(['stl', 'obj', 'glb'])('a hull written as %s reads back the same', (format) => {
  it.each([
    ['with a moonpool', fromTemplate('turret')],
    [
      'with a stern finer than its bow',
      parseDesign(barge({ hull: { ...barge().hull, sternLength: 30, transomWidth: 0.05 } })),
    ],
  ])('%s', async (_, design) => {
    const back = (await roundTrip(format, design)).design;
    const [before, after] = [design, back].map((each) => hydrostaticsAt(each, 7));
    for (const field of Object.keys(before)) expect(after[field] / before[field]).toBeCloseTo(1, 5);
  });
});

it("the wetted hull displaces the case's weight, with B under G", async () => {
  const design = parseDesign(barge({ items: [weight(10_250, [52, 0.2, 6])] }));
  const back = await importFile('out.gdf', await write('gdf', design), { baseline: -20, aft: -50, bow: '+x' });
  const { volume, lcb } = hydrostaticsAt(back.design, 20);
  const { trim } = evaluate(design).cases[0];
  expect([volume, lcb]).toEqual([expect.closeTo(10_000, 1), expect.closeTo(52 + trim / 100, 2)]);
});

it('starboard is +z in a GLB and −y in an STL, as three.js reads them', async () => {
  const design = parseDesign(
    barge({
      hull: boxesHull([
        [0, -8, 0],
        [100, 12, 10],
      ]),
      items: [weight(400, [70, 4, 16], { name: 'M1', size: [12, 8, 6] })],
    }),
  );
  const glb = await write('glb', design);
  const { scene } = await new GLTFLoader().parseAsync(new Uint8Array(glb).buffer, '');
  const module = scene.getObjectByName('M1');
  expect([new Box3().setFromObject(module).getCenter(new Vector3()).toArray(), module.userData.mass]).toEqual([
    [70, 16, 4],
    400,
  ]);
  expect(new Box3().setFromObject(scene.getObjectByName('Hull')).max.z).toBe(12);
  const stl = new STLLoader().parse(new Uint8Array(await write('stl', design)).buffer);
  expect(new Box3().setFromBufferAttribute(stl.getAttribute('position')).min.y).toBe(-12);
});

it('a GLB passes the validator', async () => {
  const { issues } = await validateBytes(new Uint8Array(await write('glb', fromTemplate('turret'))));
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
});

describe.each(['csv', 'xlsx'])('the weight list as %s', (format) => {
  it.each([
    ['turret', fromTemplate('turret')],
    ['awkward names', awkward],
  ])('changes nothing when read back: %s', async (_, design) => {
    expect((await roundTrip(format, design, design)).design).toEqual(design);
  });

  it('makes the same items in another design', async () => {
    expect((await roundTrip(format, awkward)).design.items).toMatchObject(awkward.items);
  });
});

it('names stay text, and numbers are numbers', async () => {
  expect(String(await write('csv', awkward))).not.toMatch(/^"?[=+@-]/m);
  const xlsx = await write('xlsx', awkward);
  expect(
    Object.values(unzipSync(xlsx))
      .map((part) => strFromU8(part))
      .join(),
  ).not.toMatch(/<f[ >]/);
  const [, , cases, table] = await readSheets(xlsx);
  expect([cases.rows[1][3], table.rows.at(-1).slice(0, 2)]).toEqual([expect.closeTo(9001.111111, 6), [10, 20_000]]);
  const named = { ...awkward, name: '<script>\n0\nEOF' };
  expect(String(await write('svg', named))).not.toContain('<script');
  expect(String(await write('dxf', named)).match(/^EOF$/gm)).toHaveLength(1);
});
