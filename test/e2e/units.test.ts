import { expect, it } from 'vitest';
import { download, shown, startApp, valueOf } from './app.ts';

const openPage = startApp();

it('feet change how a design is shown and typed, and not the design', async () => {
  const page = await openPage();
  const { design } = await download(page);
  const draft = parseFloat(await shown(page, 'full', 'draft'));
  const breadth = page.getByRole('complementary').getByLabel('Breadth', { exact: true });

  await page.getByLabel('Units').selectOption('imperial');
  await expect.poll(() => shown(page, 'full', 'draft')).toMatch(/ ft$/);
  expect(parseFloat(await shown(page, 'full', 'draft'))).toBeCloseTo(draft / 0.3048, 1);
  const inFeet = await valueOf(page, 'Breadth');
  expect(Number(inFeet)).toBeCloseTo(design.hull.breadth / 0.3048, 2);
  await breadth.press('Enter');
  await breadth.fill(inFeet);
  await breadth.press('Enter');
  expect((await download(page)).design).toEqual(design);

  await breadth.fill('190 + 10');
  await breadth.press('Enter');
  expect((await download(page)).design.hull.breadth).toBe(60.96);

  // An arrow steps from what the unfinished text means, and not from its first digits.
  await breadth.fill('60.96 m');
  await breadth.press('ArrowUp');
  await breadth.press('Enter');
  expect(await valueOf(page, 'Breadth')).toBe('202');
  expect(await page.evaluate(() => localStorage.getItem('fpso-units'))).toBe('imperial');
});
