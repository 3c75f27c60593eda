import { strFromU8, unzipSync } from 'fflate';
import { DOMParser } from 'linkedom';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { drawnAt, nextFrame, typeInto } from '../support/browser.ts';
import { scratchFolder } from '../support/command.ts';
import { AWKWARD, barge, halfEllipsoid, weight } from '../support/designs.ts';
import { download, madeBy, openFile, pointTo, press, saved, shown, startApp, valueOf } from './app.ts';

const openPage = startApp();
const folder = scratchFolder();
afterAll(folder.remove);

// 10,250 t in all, so 5 m of draft.
const SMALL = barge({
  name: AWKWARD,
  items: [
    weight(10_000, [50, 0, 5], { id: 'hull', kind: 'structure', size: [100, 20, 10] }),
    weight(125, [20, 0, 13], { id: 'Aft', size: [10, 8, 6], note: '<i>Heavy</i>' }),
    weight(125, [80, 0, 13], { id: 'Fore', size: [10, 8, 6] }),
  ],
  tour: [
    { caption: AWKWARD, camera: 'plan', panel: 'particulars' },
    { caption: 'Second', camera: 'perspective', panel: 'gz' },
  ],
});

async function openSmall(options) {
  const page = await openPage(options);
  await openFile(page, 'small.json', JSON.stringify(SMALL));
  await expect.poll(() => valueOf(page, 'Length')).toBe('100');
  if (options?.webgl !== false) await page.waitForFunction(() => window.drawn);
  return page;
}
const caption = (page) => page.locator('.tour-head h2').textContent();
async function landed(page) {
  await nextFrame(page);
  await page.locator('.stage:not(.flying)').waitFor();
}

it('a presenter steps by key, measures, tries a move and discards it', async () => {
  const page = await openSmall();
  const before = (await download(page)).design;
  await page.keyboard.press('p');
  expect(await caption(page)).toBe(AWKWARD);
  expect(await page.locator('.outline, .inspector, .header').count()).toBe(0);
  await landed(page);
  expect(await page.locator('.label i').allTextContents()).toEqual(['<i>Heavy</i>']);

  await press(page, 'Measure');
  for (const corner of [
    [24.9, 3.9, 16],
    [75.1, -3.9, 16],
  ]) {
    const { x, y } = await drawnAt(page, corner);
    await page.mouse.click(x, y);
  }
  const measured = () => page.locator('.caption [role=status]').textContent();
  expect(await measured()).toBe('50.6 m: 50.0 m forward, 8.0 m to port');
  await page.getByLabel('Item to move').selectOption('Fore');
  await page.getByLabel('Item to move').blur();
  await page.keyboard.press('Shift+ArrowRight');
  expect(await measured()).toBe('55.6 m: 55.0 m forward, 8.0 m to port');
  // 625 t·m over 10,250 t and a GML of 163.97 m, along 100 m.
  expect(await shown(page, 'only', 'trim')).toBe('0.04 m by the bow');
  await press(page, 'Discard');
  expect(await shown(page, 'only', 'trim')).toBe('even keel');
  await page.keyboard.press('Escape');

  await pointTo(page, [20, 0, 16]);
  await page.mouse.down();
  await pointTo(page, [50, 5, 16], 2);
  await page.mouse.up();
  expect(await shown(page, 'only', 'heel')).toMatch(/to starboard/);
  await page.keyboard.press('PageDown');
  expect(await caption(page)).toBe('Second');
  await page.getByRole('img', { name: 'Stability: only' }).waitFor();
  await page.keyboard.press('Escape');
  expect((await download(page)).design).toEqual(before);
  await press(page, 'Bring back my changes');
  expect(await shown(page, 'only', 'heel')).toMatch(/to starboard/);
  expect(await page.locator('.trial-bar b').textContent()).toBe('What if');
});

it('a step keeps the view that the user made, and brings it back', async () => {
  const page = await openSmall({ screen: { reducedMotion: 'reduce' } });
  await press(page, 'Review');
  await page.getByLabel('Section', { exact: true }).selectOption('Longitudinal');
  const { x, y } = await page.locator('.stage').boundingBox();
  await page.mouse.move(x + 30, y + 120);
  await page.mouse.down();
  await page.mouse.move(x + 90, y + 130);
  await page.mouse.up();
  const made = await drawnAt(page, [100, 10, 10]);
  await press(page, 'Add this view');
  expect((await download(page)).design.tour[1]).toMatchObject({ section: { axis: 'y', share: 0.6 }, case: 'only' });
  await page.getByRole('button', { name: /^1 Plan/ }).click();
  expect((await drawnAt(page, [100, 10, 10])).x).not.toBeCloseTo(made.x, -1);
  await page.getByRole('button', { name: /^2 3D/ }).click();
  expect(await drawnAt(page, [100, 10, 10])).toMatchObject({
    x: expect.closeTo(made.x, 0),
    y: expect.closeTo(made.y, 0),
  });
});

it('a revision stays as it was kept, and is compared with what came after', async () => {
  const page = await openSmall();
  await press(page, 'Review');
  await press(page, 'Compare…');
  await page.getByLabel('Name of the revision').fill('Rev A');
  await press(page, 'Keep as revision');
  await page.getByText('Kept as').waitFor();
  await press(page, 'Close');
  await page.reload();
  await typeInto(page, 'Breadth', 25);
  await saved(page);
  await page.reload();
  await page.locator('.design-name').click();
  await press(page, 'Compare…');
  await page.getByLabel('Add a design').selectOption(`${AWKWARD}, Rev A`);
  await page.getByRole('button', { name: /^Compare against/ }).click();
  await expect
    .poll(() =>
      page
        .getByRole('row', { name: /^Draft / })
        .getByRole('cell')
        .allTextContents(),
    )
    .toEqual(['5.00 m', '4.00 m 1.00 m shallower']);
  expect(await page.locator('.compared canvas').count()).toBe(2);
  await press(page, 'Ghost overlay');
  await press(page, 'What changed');
  await page.getByText('Hull: breadth from 20.00 to 25.00 m').waitFor();
  await page.waitForFunction(() => window.drawn.scene.getObjectByName('ghost'));
});

it('under a sub-path, a link opens beside the work and a cut-off one changes nothing', async () => {
  const host = createServer(({ url }, response) => {
    const [, name] = /^\/tools\/fpso\/((?:assets\/)?[\w.-]*)$/.exec(url) ?? [];
    if (name === undefined) return response.writeHead(404).end();
    const type = { js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml' }[name.split('.').pop()];
    response
      .writeHead(200, { 'Content-Type': type ?? 'text/html' })
      .end(readFileSync(`dist/app/${name || 'index.html'}`));
  });
  await new Promise((done) => host.listen(0, '127.0.0.1', done));
  try {
    const url = `http://127.0.0.1:${host.address().port}/tools/fpso/`;
    const sender = await openSmall({ url, webgl: false });
    const sent = (await download(sender)).design;
    await press(sender, 'Share');
    await expect.poll(() => sender.getByLabel('Link').inputValue()).toContain(`${url}#design=`);
    const link = await sender.getByLabel('Link').inputValue();
    await press(sender, 'Close');
    await openFile(sender, 'large.json', JSON.stringify(barge({ hull: halfEllipsoid(120, 30, 12, 12_000) })));
    await sender.getByText('Opened large.json').waitFor();
    await press(sender, 'Share');
    await sender.getByText('too large for a link').waitFor();

    const page = await openPage({ url, webgl: false });
    await typeInto(page, 'Length', 333);
    await page.goto(link.slice(0, -30));
    expect(await page.getByRole('alert').textContent()).toMatch(/link could not be opened.*cut off/);
    expect(await valueOf(page, 'Length')).toBe('333');
    await page.close();
    const second = await openPage({ url: link, sameProfile: true });
    await press(second, 'Edit');
    expect([(await download(second)).design, second.url()]).toEqual([sent, url]);
    await second.locator('.design-name').click();
    await second.locator('.card:not([data-template])', { hasText: 'Spread-moored FPSO' }).click();
    await expect.poll(() => valueOf(second, 'Length')).toBe('333');
  } finally {
    host.close();
    host.closeAllConnections();
  }
});

it('the slides have real tables, and the viewer opens from disk with no network', async () => {
  const page = await openSmall();
  await press(page, 'Share');
  const parts = unzipSync(readFileSync(await madeBy(page, 'Slides')));
  const slides = [1, 2].map((k) =>
    new DOMParser().parseFromString(strFromU8(parts[`ppt/slides/slide${k}.xml`]), 'text/xml'),
  );
  const textsIn = (parent) => [...parent.getElementsByTagName('a:t')].map((each) => each.textContent);
  expect(textsIn(slides[0])).toContain(`${AWKWARD} · ${AWKWARD}`);
  expect(textsIn(slides[0].getElementsByTagName('a:tbl')[0]).slice(0, 4)).toEqual([
    'Length',
    '100.0 m',
    'Breadth',
    '20.0 m',
  ]);
  expect(slides.map((slide) => slide.getElementsByTagName('p:pic').length)).toEqual([1, 2]);

  const path = folder.write('viewer.html', readFileSync(await madeBy(page, 'Viewer')));
  const viewer = await openPage({ url: pathToFileURL(path).href, screen: { offline: true } });
  expect([await caption(viewer), await shown(viewer, 'only', 'draft')]).toEqual([AWKWARD, '5.00 m']);
  await viewer.keyboard.press('End');
  await viewer.getByRole('rowheader', { name: 'Corrected GM' }).waitFor();
  await viewer.waitForFunction(() => window.drawn);
});

it('the view comes back when a lost WebGL context does', async () => {
  const page = await openSmall({ painted: true });
  // Deck, side and sea, clear of the labels.
  const picture = async () => (
    await nextFrame(page),
    page.screenshot({ clip: { x: 400, y: 330, width: 150, height: 120 } })
  );
  const before = await picture();
  await page.evaluate(() => window.drawn.renderer.forceContextLoss());
  await expect.poll(async () => (await picture()).equals(before)).toBe(false);
  await page.evaluate(() => window.drawn.renderer.forceContextRestore());
  await expect.poll(async () => (await picture()).equals(before)).toBe(true);
});
