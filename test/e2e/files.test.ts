import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fpsoJson } from '../support/command.ts';
import { binaryStl, wedge } from '../support/meshes.ts';
import { wigleyIges } from '../support/surfaces.ts';
import { download, openFile, press, shown, startApp, valueOf } from './app.ts';

const openPage = startApp({ webgl: false });
const accept = (page) => page.getByRole('button', { name: 'Accept' });

it('a weight list is previewed, corrected and accepted as one undo step', async () => {
  const page = await openPage();
  const before = await shown(page, 'full', 'displacement');
  await openFile(page, 'list.csv', 'Name;Weight (tons);LCG;TCG;VCG\n<b>Extra</b>;1000,5;150;0;40');
  expect(await page.getByRole('alert').textContent()).toMatch(/metric, long or short/);
  expect(await accept(page).isDisabled()).toBe(true);
  await page.getByLabel('Mass unit').selectOption('ST');
  await page.getByRole('rowheader', { name: '<b>Extra</b>' }).waitFor();
  await accept(page).click();
  const { items } = fpsoJson('weights', (await download(page)).path);
  expect(items.at(-1)).toMatchObject({ name: '<b>Extra</b>', mass: expect.closeTo(1000.5 * 0.90718474, 6) });
  await press(page, 'Undo');
  expect(await shown(page, 'full', 'displacement')).toBe(before);
});

it('a holed hull shows its hole and changes nothing, and a sound one takes the design with it', async () => {
  const page = await openPage();
  await openFile(page, 'holed.stl', binaryStl(wedge().slice(30)));
  await page.locator('.lines-plan circle').first().waitFor();
  await press(page, 'Cancel');
  expect(await valueOf(page, 'Length')).toBe('310');

  await openFile(
    page,
    'hull.stl',
    binaryStl(wedge({}, ['deck']).map((face) => face.map((point) => point.map((value) => 3000 * value)))),
  );
  await page
    .getByText(/millimetres/)
    .first()
    .waitFor({ state: 'attached' });
  await accept(page).click();
  await expect.poll(() => valueOf(page, 'Length')).toBe('300');
  expect((await download(page)).design.items).toHaveLength(
    JSON.parse(readFileSync('assets/templates/spread-moored.json', 'utf8')).items.length,
  );
});

it('an IGES hull is meshed in the worker, and its parts can be unticked', async () => {
  const page = await openPage();
  await openFile(page, 'hull.igs', wigleyIges({ along: 2 }));
  await page.getByRole('img', { name: 'Body plan' }).waitFor();
  await page.getByText('100.00 m', { exact: true }).waitFor();
  await page.getByRole('checkbox').last().uncheck();
  await page.getByText('left out: as asked').waitFor();
});

it('every format is exported, and the picture has the chosen size and the ship in it', async () => {
  const page = await openPage({ webgl: true, painted: true });
  await page.waitForFunction(() => window.drawn);
  await press(page, 'Export');
  const exported = async (name) =>
    readFileSync(await (await Promise.all([page.waitForEvent('download'), press(page, name)]))[0].path());
  const starts = {
    XLSX: 'PK',
    CSV: 'Name,',
    SVG: '<svg',
    DXF: 'SECTION',
    GLB: 'glTF',
    STL: 'Lpp=310',
    OBJ: '\nv ',
    GDF: 'ULEN',
  };
  for (const [name, mark] of Object.entries(starts))
    expect(String((await exported(name)).subarray(0, 200))).toContain(mark);
  for (const [label, pixels] of [
    ['Width', '900'],
    ['Height', '400'],
  ])
    await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(pixels);
  const picture = await exported('PNG');
  expect([picture.readUInt32BE(16), picture.readUInt32BE(20)]).toEqual([900, 400]);
  // Sky, sea and labels are blue or grey; only the ship has red in it.
  const redPixels = await page.evaluate(async (bytes) => {
    const pen = new OffscreenCanvas(900, 400).getContext('2d');
    pen.drawImage(
      await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (mark) => mark.charCodeAt(0))])),
      0,
      0,
    );
    return pen.getImageData(0, 0, 900, 400).data.filter((red, k, all) => k % 4 === 0 && red > all[k + 2] + 30).length;
  }, picture.toString('base64'));
  expect(redPixels).toBeGreaterThan(500);
});
