import { expect, it } from 'vitest';
import { typeInto } from '../support/browser.ts';
import { download, openReleased, press, shown, startApp, valueOf } from './app.ts';

const openPage = startApp({ webgl: false });

const openBarge = async (options) => openReleased(await openPage(options), 'barge');
const openStudy = async (page, name) => {
  await press(page, 'Studies');
  await page.getByRole('group', { name: 'Study pages' }).getByText(name).click();
};

const storedDesigns = (page) =>
  page.evaluate(async () => {
    const resultOf = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
    const database = await resultOf(indexedDB.open('fpso-configurator'));
    const records = await resultOf(database.transaction('designs').objectStore('designs').getAll());
    database.close();
    return records.map(({ text }) => JSON.parse(text));
  });

it('a proposal is not saved until it is accepted, and is then one undo step', async () => {
  const page = await openBarge();
  const start = (await download(page)).design;
  await openStudy(page, 'Lay out');
  await press(page, 'Lay out the modules');
  await page.getByRole('button', { name: /^Layout 2/ }).click();
  await openStudy(page, 'Ballast');
  await press(page, 'Ballast all cases');
  await page.getByText('Proposed: operating ballast').waitFor();
  expect(await storedDesigns(page)).toEqual([start]);
  await press(page, 'Accept');
  const { items, loadCases } = (await download(page)).design;
  expect(items).not.toEqual(start.items);
  expect(loadCases).not.toEqual(start.loadCases);
  await press(page, 'Undo');
  expect((await download(page)).design).toEqual(start);
});

it('a case stays ballasted to 0.25 m over its minimum draft, within the undo step of the edit', async () => {
  const page = await openBarge();
  const draft = async () => parseFloat(await shown(page, 'ballast', 'draft'));
  await page.locator('[data-case="ballast"] th button').click();
  await page.getByLabel('Stay ballasted').click();
  await expect.poll(draft).toBeCloseTo(5.25, 1);
  await press(page, 'Design basis');
  await typeInto(page, 'Minimum draft', 5.5);
  await expect.poll(draft).toBeCloseTo(5.75, 1);
  await press(page, 'Undo');
  expect([await draft(), await valueOf(page, 'Minimum draft')]).toEqual([expect.closeTo(5.25, 1), '5']);
});

it('the cycle plays in the view, and a swept point opens and is discarded', async () => {
  const page = await openBarge({ webgl: true });
  await openStudy(page, 'Production cycle');
  await press(page, 'Run the cycle');
  await press(page, 'Play');
  await page
    .locator('.caption')
    .getByText(/Filling, [1-9]/)
    .waitFor();
  await press(page, 'Pause');
  await press(page, 'Discard');
  await openStudy(page, 'Explore');
  for (const steps of await page.getByLabel('Steps').all()) {
    await steps.fill('5');
    await steps.press('Enter');
  }
  await press(page, 'Run');
  await page.getByText(/of 25 pass/).waitFor();
  await press(page, 'Open the one with least steel');
  expect(Number(await valueOf(page, 'Length'))).toBeLessThan(150);
  await press(page, 'Discard');
  expect(await valueOf(page, 'Length')).toBe('150');
});
