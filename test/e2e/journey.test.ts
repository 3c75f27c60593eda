import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { nextFrame } from '../support/browser.ts';
import { fpsoJson } from '../support/command.ts';
import { download, madeBy, openFile, pointTo, press, shown, startApp } from './app.ts';
import { screenFaults, screenFaultsWhenLargeAndDark } from './screen-faults.ts';

const openPage = startApp();

/**
 * The journey is made once, and each of its screens is also checked at the larger size in the dark theme. With
 * FPSO_SCREENSHOTS set to a folder, it is made at each size in each theme, and each screen is saved there.
 */
const FOLDER = process.env.FPSO_SCREENSHOTS;
const SCREENS = [
  [1280, 720, 'light'],
  [1920, 1080, 'dark'],
  [1366, 768, 'dark'],
  [1920, 1080, 'light'],
].slice(0, FOLDER ? 4 : 1);

/** By keyboard alone. */
async function enter(page, name) {
  await page.getByRole('button', { name, exact: true }).first().focus();
  await page.keyboard.press('Enter');
}

it.each(SCREENS)(
  'from requirements to a report at %i × %i, %s',
  { timeout: 400_000 },
  async (width, height, colorScheme) => {
    const screen = { viewport: { width, height }, colorScheme, reducedMotion: 'reduce' };
    const page = await openPage({ screen, painted: FOLDER !== undefined, slowChecks: true });
    page.setDefaultTimeout(60_000);
    const faults = [];
    async function look(name, selector) {
      if (selector) await page.locator(selector).first().waitFor();
      // Figures are dimmed while they are worked out.
      await page.waitForFunction(() => !document.querySelector('.stale'));
      await nextFrame(page);
      const found = [...(await screenFaults(page)), ...(FOLDER ? [] : await screenFaultsWhenLargeAndDark(page))];
      faults.push(...found.map((fault) => `${name}: ${fault}`));
      if (FOLDER) await page.screenshot({ path: join(FOLDER, `${width}-${colorScheme}-${name}.png`) });
    }

    await look('first', '.label b');
    await enter(page, 'Dismiss the hints');
    await page.getByRole('columnheader', { name: 'GM' }).hover();
    expect(await page.getByRole('columnheader', { name: 'GM' }).getAttribute('title')).toMatch(/how stiffly/);
    await page.locator('.design-name').press('Enter');
    await look('library', '.card');
    await enter(page, 'New from requirements…');
    await look('requirements', '.form');
    await enter(page, 'Make the design');
    await page.getByText('Sized; it passes every check').waitFor();
    await look('sized');
    await enter(page, 'Dismiss');

    await openFile(page, 'list.csv', 'Item;Mass (t);LCG (m);TCG (m);VCG (m)\nSpares;40,5;120;0;30\nPaint;12;130;0;20');
    await look('import', 'dialog tbody th');
    await enter(page, 'Accept');

    const { items, hull } = (await download(page)).design;
    const { centre, size } = items
      .filter(({ system }) => system === 'gas-compression')
      .sort((a, b) => b.size[0] - a.size[0])[0];
    const top = [centre[0], centre[1], centre[2] + size[2] / 2];
    await page.keyboard.press('2');
    await pointTo(page, top);
    await page.mouse.down();
    // With Alt it lands on the module across the deck, and does not swap with it.
    await page.keyboard.down('Alt');
    await pointTo(page, top.with(1, -top[1]), 2);
    await page.mouse.up();
    await page.keyboard.up('Alt');
    await page
      .locator('[data-case="full"] .verdict')
      .getByText(/✕ Heel/)
      .waitFor();
    await page.keyboard.press('1');
    await look('failing');

    await enter(page, 'Studies');
    await enter(page, 'Lay out');
    await enter(page, 'Lay out the modules');
    await page.locator('.trial-bar').waitFor();
    await page.getByRole('group', { name: 'Study pages' }).getByText('Ballast').press('Enter');
    await enter(page, 'Ballast all cases');
    await page.getByText('Proposed: operating ballast').waitFor();
    await look('proposal');
    await enter(page, 'Accept');
    await expect.poll(() => page.locator('.verdict').getByText('✓ Passes').count()).toBe(3);
    expect(parseFloat(await shown(page, 'full', 'heel')) || 0).toBeLessThanOrEqual(0.5);
    expect(fpsoJson('check', (await download(page)).path, '--quick').passed).toBe(true);
    expect(await page.locator('.entry.faulty').count()).toBe(0);

    for (const [workspace, selector] of [
      ['Loading', '.tank-plan'],
      ['Hydrostatics', '.chart svg'],
      ['Weights', '.data.weights'],
      ['Stability', '.data.checks'],
      ['Review', '.data.tour'],
    ]) {
      await enter(page, workspace);
      await look(workspace.toLowerCase(), selector);
    }
    await enter(page, 'Compare…');
    await look('compare', '.compare .titled');
    await enter(page, 'What changed');
    await page.getByText('Spares: added').waitFor();
    await page
      .getByText(/moved .* to (port|starboard)/)
      .first()
      .waitFor();
    await page.keyboard.press('Escape');

    // A window that fills the screen could not be given the large size.
    await page.evaluate(() => Object.defineProperty(document, 'fullscreenEnabled', { value: false }));
    await enter(page, 'Present');
    await look('present', '.tour-panel td');
    expect(await page.locator('.tour-panel td').first().textContent()).toBe(`${hull.length.toFixed(1)} m`);
    for (let step = 0; step < 4; step++) await page.keyboard.press('ArrowRight');
    await look('present-gz', '.tour-panel .chart svg');
    await page.keyboard.press('Escape');

    await enter(page, 'Share');
    await look('share', '.share');
    const report = readFileSync(await madeBy(page, 'Report'), 'utf8');
    expect(report).toContain(await shown(page, 'full', 'displacement'));
    await page.keyboard.press('Escape');
    await enter(page, 'Export');
    await look('export', '.exports');
    expect(readFileSync(await madeBy(page, 'CSV'), 'utf8')).toMatch(/^Spares,,40\.5,120,0,30/m);
    await press(page, 'Close');
    expect(faults).toEqual([]);
  },
);
