import { expect, it } from 'vitest';
import { drawnAt, typeInto } from '../support/browser.ts';
import { press, startApp } from './app.ts';

const openPage = startApp();

it('the waves are solved once, a raised module lengthens the roll, and the ship moves', async () => {
  const page = await openPage();
  await press(page, 'Motions');
  await press(page, 'In the design sea');
  const row = page.getByRole('row', { name: /^Roll.* s / });
  await row.waitFor({ timeout: 120_000 });
  const rollPeriod = async () => Number(/([\d.]+) s/.exec(await row.textContent())[1]);
  const before = await rollPeriod();
  let workers = 0;
  page.on('worker', () => workers++);
  await page.locator('.entry', { hasText: 'HP compression' }).click();
  await typeInto(page, 'VCG', 150);
  expect(await page.getByLabel('Solving the waves').count()).toBe(0);
  await expect.poll(rollPeriod).toBeGreaterThan(before + 0.5);
  expect(workers).toBeLessThan(2);

  await press(page, 'Drift');
  await page.getByText(/Mean drift in this sea at 135°: [\d,]+ kN aft, [\d,]+ kN to port/).waitFor();

  await page.getByLabel('In the view').selectOption('wave');
  const bow = async () => (await drawnAt(page, [310, 0, 31])).height;
  const heights = [];
  await expect
    .poll(async () => (heights.push(await bow()), Math.max(...heights) - Math.min(...heights)))
    .toBeGreaterThan(3);
});
