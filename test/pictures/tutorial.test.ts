// Follows docs/tutorial.md step by step and takes its pictures, so it fails if a step stops working.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { download, madeBy, pointTo, press, selectInOutline } from '../e2e/app.ts';
import {
  dismissHints,
  dismissNotices,
  LAPTOP,
  photograph,
  photographSheets,
  remediesOffered,
  settled,
  startPaintedApp,
} from './camera.ts';

const openPage = startPaintedApp();

const PHONE = { ...LAPTOP, viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
/** Wide enough for the report's A3 sheet at its true size. */
const DESK = { width: 1700, height: 1200 };

// What the reader is told to type and to copy is read from the page itself.
const TUTORIAL = readFileSync('docs/tutorial.md', 'utf8');
const REQUIREMENTS = [...TUTORIAL.matchAll(/^\| (\w[\w ]*?) +\| `(.+?)`/gm)];
const [, WEIGHT_LIST] = /```text\n([^]*?)```/.exec(TUTORIAL);

const verdicts = (page) => page.locator('[data-case] .verdict');

async function expectEverythingToPass(page) {
  await settled(page);
  expect(await verdicts(page).allInnerTexts()).toEqual(Array(3).fill(expect.stringContaining('✓ Passes')));
  expect(await page.locator('.layout-verdict').innerText()).toContain('No findings');
}

async function size(page) {
  await page.locator('.design-name').click();
  await press(page, 'New from requirements…');
  expect(REQUIREMENTS).toHaveLength(5);
  for (const [, label, text] of REQUIREMENTS) {
    await page.getByRole('dialog').getByLabel(label).first().fill(text);
    await page.keyboard.press('Tab');
  }
  await press(page, 'Make the design');
  await page.getByText('Sized; it passes every check').waitFor();
  await expectEverythingToPass(page);
  await photograph(page, 'sized');
  await dismissNotices(page);
}

async function importWeights(page) {
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, WEIGHT_LIST);
  await page.getByText('3 items added').waitFor();
  await photograph(page, 'import', page.getByRole('dialog'));
  await press(page, 'Accept');
  await expectEverythingToPass(page);
  await dismissNotices(page);
}

async function drag(page) {
  const { items, hull } = (await download(page)).design;
  const module = items.find(({ name }) => name === 'Separation 1');
  const [x, y, z] = module.centre;
  const roof = z + module.size[2] / 2;
  await press(page, 'Plan');
  await pointTo(page, [x, y, roof]);
  await page.mouse.down();
  await pointTo(page, [x, (Math.sign(y) * hull.breadth) / 2, roof], 3);
  await page.mouse.up();
  await remediesOffered(page);
  expect(await verdicts(page).allInnerTexts()).toEqual(Array(3).fill(expect.stringContaining('✕ Heel')));
  expect(await verdicts(page).last().innerText()).toMatch(/side damages? fail/);
  await photograph(page, 'dragged');
}

async function mend(page) {
  await press(page, 'Mend');
  await page.getByText('Proposed: the layout mended').waitFor();
  await photograph(page, 'mended');
  await press(page, 'Accept');
  await expectEverythingToPass(page);
}

async function moor(page) {
  await press(page, '3D');
  await press(page, 'Mooring');
  await selectInOutline(page, 'Site and weather');
  await page.getByRole('complementary').getByLabel('Preset').selectOption({ label: 'Brazil, Campos' });
  await remediesOffered(page);
  await photograph(page, 'mooring');
  await press(page, 'Size the mooring');
  await page.getByText('Proposed: the lightest mooring').waitFor();
  await press(page, 'Accept');
  await expectEverythingToPass(page);
}

async function compare(page) {
  await press(page, 'Review');
  await press(page, 'Compare…');
  await page.locator('.compare .titled').first().waitFor();
  await photograph(page, 'compare');
  await press(page, 'What changed');
  await page.getByText(/Mooring winches: .* heavier/).waitFor();
  await page.keyboard.press('Escape');
}

async function present(page) {
  await press(page, 'Present');
  await page.locator('.tour-panel td').first().waitFor();
  await photograph(page, 'present');
  await page.keyboard.press('ArrowRight');
  await page.getByText(/^2 \/ \d+$/).waitFor();
  await page.keyboard.press('Escape');
}

async function share(page) {
  await press(page, 'Share');
  expect(readFileSync(await madeBy(page, 'Viewer'), 'utf8')).toMatch(/^<!doctype html>/i);
  const url = await page.getByLabel('Link', { exact: true }).inputValue();
  const phone = await openPage({ url, screen: PHONE });
  await phone.getByRole('button', { name: 'Edit', exact: true }).waitFor();
  await phone.waitForFunction(() => window.drawn);
  await photograph(phone, 'phone');
  await phone.close();
}

async function report(page) {
  const html = readFileSync(await madeBy(page, 'Report'), 'utf8');
  expect(html).toContain('Every load case passes');
  const reader = await page.context().newPage();
  await reader.setViewportSize(DESK);
  await reader.setContent(html);
  await photographSheets('report', [reader.locator('.page.first'), reader.locator('.page.sheet').first()]);
}

it('follows the tutorial from requirements to a report', async () => {
  const page = await openPage();
  await dismissHints(page);
  for (const step of [size, importWeights, drag, mend, moor, compare, present, share, report]) await step(page);
});
