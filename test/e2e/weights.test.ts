import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { fpsoJson } from '../support/command.ts';
import { download, openFile, openReleased, press, saved, startApp } from './app.ts';

// Nothing here needs the 3D view, which is half the cost of a page.
const openPage = startApp({ webgl: false });

it('a pasted table is fitted and weighs an item, in the saved file too, and is there after a reload', async () => {
  const page = await openPage();
  // Its winches have a stated pull, of 1,300 t.
  await openFile(page, 'ship.json', readFileSync('test/fixtures/release/spread-moored.json', 'utf8'));
  await saved(page);
  await press(page, 'Weights');
  await page.locator('.entry', { hasText: 'Mooring winches' }).click();
  await press(page, 'Fit a model to records…');
  await press(page, 'Your own table…');
  await page.getByLabel('Pasted cells').fill('pull\tmass\n800\t340\n1000\t400\n1500\t550\n2000\t700\n2400\t820');
  await press(page, 'Read pasted cells');
  await page.getByText('mass = 100 + 0.3 · pull').first().waitFor();
  await page.getByText('This design', { exact: true }).waitFor();
  await press(page, 'Use in this design');
  const { items } = fpsoJson('weights', (await download(page)).path);
  expect(items.find(({ id }) => id === 'mooring-winches').mass).toBeCloseTo(490, 6);

  await page.reload();
  await press(page, 'Weights');
  await press(page, 'Fit a model to records…');
  await page.getByLabel('Table', { exact: true }).selectOption('Pasted table');
  await press(page, 'Records');
  await page.getByLabel('mass, row 3').fill('heavy');
  await page.keyboard.press('Enter');
  expect(await page.getByRole('alert').textContent()).toMatch(/row 3, column "mass": "heavy" is not a number/);
});

it('a long search can be cancelled, and the uncertainty is that of the command', async () => {
  const page = await openReleased(await openPage(), 'barge');
  await press(page, 'Weights');
  await press(page, 'Fit a model to records…');
  await page.getByLabel('Method', { exact: true }).selectOption('symbolic');
  await page.getByLabel('Generations').fill('1000');
  await page.keyboard.press('Enter');
  await press(page, 'Cancel');
  await page.getByRole('button', { name: 'Fit', exact: true }).waitFor();
  await press(page, 'Close');

  await press(page, 'Uncertainty');
  const shown = await page
    .getByRole('row', { name: /Lightship VCG/ })
    .locator('td')
    .nth(3)
    .textContent();
  expect(shown).toBe(fpsoJson('uncertainty', (await download(page)).path).vcg.p90.toFixed(2));
});
