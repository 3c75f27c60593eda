import { expect, it } from 'vitest';
import { drawnAt, typeInto } from '../support/browser.ts';
import { download, openReleased, press, shown, startApp } from './app.ts';

const openPage = startApp();
const verdict = (page, id) => page.locator(`[data-case="${id}"] .verdict`);

it('a pile of weight high on deck fails its criteria in the case row, and the curve heels the ship', async () => {
  const page = await openReleased(await openPage({ slowChecks: 'unmoored' }), 'spread-moored');
  await verdict(page, 'full').getByText('✓ Passes').waitFor();
  await press(page, 'Stability');
  const chart = page.getByRole('img', { name: 'GZ curve' });
  await chart.locator('svg').waitFor();
  const { x, y, width } = await chart.boundingBox();
  await page.mouse.move(x + 0.7 * width, y + 40);
  await page.getByText(/^Held .* to starboard/).waitFor();
  expect((await drawnAt(page, [150, -30, 31])).height - (await drawnAt(page, [150, 30, 31])).height).toBeGreaterThan(
    25,
  );

  await page.locator('.entry', { hasText: 'Hull steel' }).click();
  await typeInto(page, 'VCG', 49);
  await verdict(page, 'full')
    .getByText(/angle of maximum GZ|area under GZ/)
    .first()
    .waitFor();
  expect(await verdict(page, 'full').textContent()).not.toContain('Passes');
});

it('a clicked tank floods, all side damages are listed, and the bending curve follows a move', async () => {
  const page = await openPage({ webgl: false });
  await press(page, 'Stability');
  await press(page, 'Damage');
  await page.getByRole('button', { name: /^Wing ballast 3 port/ }).click();
  expect(await shown(page, 'half', 'heel')).toMatch(/to port/);
  expect((await download(page)).design.loadCases[1].flooded).toEqual({ W3P: 0.95 });
  await press(page, 'Undo');
  await page.getByText(/^All \d+ damage cases pass/).waitFor();

  await press(page, 'Strength');
  const sagging = page.getByRole('row', { name: /Sagging moment/ });
  const before = await sagging.textContent();
  await page.locator('.entry', { hasText: 'Flare' }).click();
  await page.keyboard.down('Shift');
  await page.keyboard.down('ArrowLeft');
  await expect.poll(() => sagging.textContent()).not.toBe(before);
});
