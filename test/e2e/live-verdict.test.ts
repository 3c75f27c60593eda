import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openFile, pointTo, startApp } from './app.ts';

const openPage = startApp();

it('the verdict follows a dragged weight before it is dropped, is marked while it lags, and keeps its height', async () => {
  const released = JSON.parse(readFileSync('test/fixtures/release/spread-moored.json', 'utf8'));
  const pile = { id: 'pile', name: 'Pile', kind: 'module', mass: 9000, centre: [150, 0, 62], size: [24, 16, 8] };
  const design = { ...released, name: 'Piled', limits: { maxDraft: 26 }, items: [...released.items, pile] };
  const page = await openPage({ slowChecks: 'unmoored' });
  await openFile(page, 'piled.json', JSON.stringify(design));
  await page.locator('.entry', { hasText: 'Pile' }).first().waitFor();
  const row = page.locator('[data-case="ballast"]');
  const part = (name, caseId = 'ballast') =>
    page.locator(
      `tbody:not([data-lagging~="${name === 'damage' ? 'slow' : 'quick'}"]) [data-case="${caseId}"] [data-part="${name}"]`,
    );
  await page
    .locator('[data-case="full"] .verdict')
    .getByText(/Passes|✕/)
    .first()
    .waitFor();
  const { height } = await row.boundingBox();

  await pointTo(page, [143, 4, 66]);
  await page.mouse.down();
  await pointTo(page, [160, 4, 66], 2);
  await expect.poll(() => part('intact').textContent()).toBe('✓ Intact');
  const margin = await part('margin').textContent();
  expect(margin).toMatch(/^\d+ % spare: /);
  await part('damage', 'half').getByText('✓ Damage').waitFor();

  expect(await part('intact').evaluate((each) => getComputedStyle(each).textDecorationLine)).toBe('none');

  await page.evaluate(() => {
    const intact = document.querySelector('[data-part="intact"]');
    const note = () => (window.wasMarked ||= getComputedStyle(intact).textDecorationStyle === 'dotted');
    new MutationObserver(note).observe(document.querySelector('.case-bar'), { subtree: true, attributes: true });
  });
  await pointTo(page, [285, 4, 66], 2);
  await expect
    .poll(async () => `${await part('intact').textContent()}${await part('margin').textContent()}`)
    .not.toBe(`✓ Intact${margin}`);
  expect(await page.evaluate(() => window.wasMarked)).toBe(true);
  expect((await row.boundingBox()).height).toBe(height);
  if (process.env.FPSO_SCREENSHOTS) await page.screenshot({ path: `${process.env.FPSO_SCREENSHOTS}/live-verdict.png` });
  await page.mouse.up();
  await expect.poll(() => page.locator('.live').count()).toBe(0);
});
