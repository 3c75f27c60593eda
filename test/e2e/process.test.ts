import { expect, it } from 'vitest';
import { download, press, shown, startApp } from './app.ts';

const openPage = startApp({ webgl: false });

it('the gas rate moves the draft, a block selects its modules, and one proposal suits them to the duty', async () => {
  const page = await openPage();
  const draft = async () => parseFloat(await shown(page, 'full', 'draft'));
  const before = await draft();
  await press(page, 'Process');
  await page.getByRole('complementary').getByLabel('Gas', { exact: true }).fill('0');
  await page.keyboard.press('Enter');
  await expect.poll(draft).toBeLessThan(before - 0.3);

  await press(page, 'Select Water injection');
  await page
    .getByRole('complementary')
    .getByText(/× [\d.]+ MW, 380,000 bbl\/d/)
    .waitFor();

  await page.getByRole('button', { name: /^Findings/ }).click();
  await press(page, 'Suit the modules to the duty');
  await press(page, 'Accept');
  const { items } = (await download(page)).design;
  expect(items.filter(({ system }) => system?.startsWith('gas-'))).toEqual([]);
});
