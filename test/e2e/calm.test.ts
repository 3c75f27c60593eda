import { expect, it } from 'vitest';
import { nextFrame } from '../support/browser.ts';
import { deckWith, moduleAt } from '../support/decks.ts';
import { weight } from '../support/designs.ts';
import { openFile, pointTo, press, shown, startApp, valueOf } from './app.ts';

const openPage = startApp();

it('labels are few and keep still through a drag, whose change is said in words; a new case is a copy', async () => {
  const heavy = [10, 24, 38, 52].map((x) => moduleAt(`Heavy ${x}`, [x, x + 10], [-8, -2], { mass: 500 }));
  const loadCases = [{ id: 'only', items: [weight(400, [50, 0, 2])] }];
  const design = deckWith([...heavy, moduleAt('Light', [70, 80])], { loadCases });
  const page = await openPage();
  await openFile(page, 'row.json', JSON.stringify(design));
  await page.locator('.label > div', { hasText: 'Heavy 52' }).waitFor();
  async function places(name) {
    await nextFrame(page);
    return page
      .locator('.label > div:visible', { hasText: name })
      .evaluateAll((tags) => tags.map((tag) => JSON.stringify(tag.getBoundingClientRect())));
  }
  const before = await places('Heavy');
  expect([before.length, await places('Light')]).toEqual([4, []]);

  await pointTo(page, [75, 5, 14]);
  await page.locator('.label > div', { hasText: 'Light' }).waitFor();
  await page.mouse.down();
  await pointTo(page, [45, 5, 14], 2);
  await page
    .locator('.drag-readout')
    .getByText(/m more by the stern/)
    .waitFor();
  expect(await places('Heavy')).toEqual(before);
  await page.mouse.up();
  // The label of Heavy 38 waits out of sight, since the dropped module's handles have its room.
  expect(await places('Heavy')).toEqual(before.toSpliced(2, 1));

  // About midships: 500 t at each of 35, 21 and 7 m aft and 7 m forward, and the 100 t where it was dropped.
  await press(page, 'Moments');
  const moment = 28_000 + 100 * (50 - Number(await valueOf(page, 'LCG')));
  expect(await shown(page, 'only', 'trimMoment')).toBe(
    `${Number(moment.toPrecision(4)).toLocaleString('en-US')} t·m aft`,
  );
  await page.getByLabel('Labels', { exact: true }).selectOption('none');
  expect(await places('Heavy')).toEqual([]);

  await press(page, 'Add a load case');
  await expect
    .poll(() => page.locator('[data-field=displacement]').allTextContents())
    .toEqual(['11,500 t', '11,500 t']);
});
