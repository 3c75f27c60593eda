import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { typeInto } from '../support/browser.ts';
import { scratchFolder, serve } from '../support/command.ts';
import { barge } from '../support/designs.ts';
import { download, openFile, press, saved, shown, startApp, valueOf } from './app.ts';

// Nothing here needs the 3D view, so these also prove that the app works without one.
const openPage = startApp({ webgl: false });
const library = async (page) => {
  await page.locator('.design-name').click();
  const cards = page.locator('.library section').first().locator('.card');
  await cards.first().waitFor();
  return cards;
};

it('without WebGL the page says why, and the tables follow an edit', async () => {
  const page = await openPage({ screen: { colorScheme: 'dark' } });
  await page.getByText('gives no WebGL').waitFor();
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  const before = await shown(page, 'full', 'displacement');
  await typeInto(page, 'Length', 320);
  expect(await shown(page, 'full', 'displacement')).not.toBe(before);
});

it('a reload keeps the latest edit, even before it has been stored', async () => {
  const page = await openPage();
  await typeInto(page, 'Length', 320);
  await saved(page);
  await page.reload();
  expect(await valueOf(page, 'Length')).toBe('320');
  await page.getByLabel('Length', { exact: true }).press('ArrowUp');
  await page.reload();
  expect(await valueOf(page, 'Length')).toBe('321');
  await saved(page);
  expect(await (await library(page)).count()).toBe(1);
});

it('two tabs that edit one design both keep their work', async () => {
  const first = await openPage();
  await typeInto(first, 'Length', 320);
  await saved(first);
  const second = await openPage({ sameProfile: true });
  await typeInto(second, 'Length', 330);
  await saved(second);
  await typeInto(first, 'Length', 340);
  await first.getByText('changed in another tab').waitFor();
  await saved(first);
  await Promise.all([first.reload(), second.reload()]);
  expect([await valueOf(first, 'Length'), await valueOf(second, 'Length')]).toEqual(['340', '330']);
});

it('a full disk is announced, and the unsaved design is not left without asking', async () => {
  const page = await openPage();
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await typeInto(page, 'Length', 320);
  expect(await page.getByRole('alert').textContent()).toMatch(/storage is full/);
  const asked = page.waitForEvent('dialog').then((question) => question.dismiss());
  await openFile(page, 'barge.json', JSON.stringify(barge()));
  await asked;
  expect(await valueOf(page, 'Length')).toBe('320');
});

it('a hand edit of a proposal comes back after a reload, and is not left without asking', async () => {
  const page = await openPage();
  await openFile(page, 'barge.json', JSON.stringify(barge()));
  await page.getByText('Opened barge.json').waitFor();
  await press(page, 'Studies');
  await press(page, 'Explore');
  await press(page, 'Run');
  await page.getByText(/of 81 pass/).waitFor();
  await press(page, 'Open the one with least steel');
  await typeInto(page, 'Depth', 12.5);
  await page.reload();
  await page.locator('.trial-bar').waitFor();
  expect(await valueOf(page, 'Depth')).toBe('12.5');

  const asked = page.waitForEvent('dialog').then((question) => question.dismiss().then(() => question.message()));
  await openFile(page, 'other.json', JSON.stringify(barge({ name: 'Other' })));
  expect(await asked).toMatch(/lose your changes/);
  await press(page, 'Discard');
  expect(await valueOf(page, 'Depth')).toBe('10');
  await press(page, 'Undo');
  expect(await valueOf(page, 'Depth')).toBe('12.5');
});

it('a bad file changes nothing, and a good one opens beside the work', async () => {
  const page = await openPage();
  await typeInto(page, 'Length', 320);
  await openFile(page, 'bad.json', JSON.stringify(barge({ waterDensity: 1025 })));
  expect(await page.getByRole('alert').textContent()).toMatch(/bad.json.*waterDensity: must be/);
  expect(await valueOf(page, 'Length')).toBe('320');

  await openFile(page, 'good.json', JSON.stringify(barge()));
  expect(await shown(page, 'only', 'draft')).toBe('5.00 m');
  await (await library(page)).filter({ hasText: 'Spread-moored' }).click();
  await expect.poll(() => valueOf(page, 'Length')).toBe('320');
});

it('the file given to fpso open shows, and a reload keeps the edits made to it', async () => {
  const folder = scratchFolder();
  const server = await serve([folder.write('barge.json', barge())]);
  try {
    const page = await openPage({ url: server.url });
    await press(page, 'Layout');
    await typeInto(page, 'Length', 125);
    await saved(page);
    await page.reload();
    expect(await shown(page, 'only', 'draft')).toBe('4.00 m');
  } finally {
    server.stop();
    folder.remove();
  }
});

it('a design that the release left in the browser opens again', async () => {
  const page = await openPage();
  const text = readFileSync('test/fixtures/release/barge.json', 'utf8');
  // The database, the record and the tab's memory as the release writes them.
  await page.evaluate(
    async (record) => {
      const opening = indexedDB.open('fpso-configurator');
      opening.onupgradeneeded = () => opening.result.createObjectStore('designs');
      await new Promise((opened) => (opening.onsuccess = opened));
      const writing = opening.result.transaction('designs', 'readwrite');
      writing.objectStore('designs').put(record, record.id);
      await new Promise((written) => (writing.oncomplete = written));
      opening.result.close();
      sessionStorage.setItem('fpso-tab', JSON.stringify({ openId: record.id }));
    },
    { id: '1-2-3', name: 'Barge', text, stamp: '4-5-6', savedAt: 1_790_000_000_000 },
  );
  await page.reload();
  expect((await download(page)).design).toEqual(JSON.parse(text));
});
