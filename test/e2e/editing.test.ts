import { expect, it } from 'vitest';
import { drawnAt, nextFrame, typeInto } from '../support/browser.ts';
import { fpsoJson } from '../support/command.ts';
import { download, pointTo, press, selectInOutline, shown, startApp, valueOf } from './app.ts';

const openPage = startApp();
const casesIn = (path) => fpsoJson('check', path, '--quick').cases;

async function openView() {
  const page = await openPage();
  await page.waitForFunction(() => window.drawn);
  return page;
}

/** How far the bow lies below the stern, and the starboard side below the port side, in the scene. */
async function dips(page) {
  const heights = [];
  for (const point of [
    [0, 0, 31],
    [310, 0, 31],
    [155, -30, 31],
    [155, 30, 31],
  ])
    heights.push((await drawnAt(page, point)).height);
  return { bow: heights[0] - heights[1], starboard: heights[2] - heights[3] };
}

it('a module dragged forward and to starboard lowers the bow and that side, on screen and in the saved file', async () => {
  const page = await openView();
  const start = await download(page);
  const before = { cases: casesIn(start.path), dips: await dips(page) };

  await pointTo(page, [68, -16, 49]);
  await page.mouse.down();
  const rows = new Set();
  for (const x of [130, 200, 270]) {
    await pointTo(page, [x, -16 + (x - 68) / 7, 49]);
    await nextFrame(page);
    for (const id of ['ballast', 'half', 'full'])
      rows.add(`${id} ${await shown(page, id, 'trim')} ${await shown(page, id, 'heel')}`);
  }
  expect(rows.size).toBe(9);
  await page.mouse.up();

  const { path, design } = await download(page);
  const [x, y, z] = design.items.find(({ id }) => id === 'power-1').centre;
  expect([x > 250, y > 8, z]).toEqual([true, true, 42.5]);
  const cases = casesIn(path);
  for (const [k, { id, draft, trim, heel, gm }] of cases.entries()) {
    expect(trim).toBeGreaterThan(before.cases[k].trim + 0.5);
    expect(heel).toBeGreaterThan(before.cases[k].heel + 0.5);
    expect(await shown(page, id, 'draft')).toBe(`${draft.toFixed(2)} m`);
    expect(await shown(page, id, 'trim')).toBe(`${Math.abs(trim).toFixed(2)} m by the ${trim > 0 ? 'bow' : 'stern'}`);
    expect(await shown(page, id, 'heel')).toBe(`${heel.toFixed(2)}° to starboard`);
    expect(await shown(page, id, 'gm')).toBe(`${gm.toFixed(2)} m`);
  }
  const after = await dips(page);
  expect(after.bow).toBeGreaterThan(before.dips.bow + 0.5);
  expect(after.bow).toBeCloseTo(cases[1].trim, 2);
  expect(after.starboard).toBeCloseTo(60 * Math.sin((cases[1].heel * Math.PI) / 180), 2);
  expect((await drawnAt(page, [155, 0, cases[1].draft])).height).toBeCloseTo(0, 3);

  await page
    .locator('[data-case=full]')
    .getByRole('button', { name: /Heel .* over/ })
    .click();
  await press(page, 'Body');
  expect((await drawnAt(page, [x, y, z])).x).toBeGreaterThan((await drawnAt(page, [x, 0, z])).x);
  await press(page, 'Undo');
  expect((await download(page)).design).toEqual(start.design);
});

it('on the plan a clash shows during a drag, Esc cancels the drag, and a marquee’s items move together', async () => {
  const page = await openView();
  await press(page, 'Plan');
  await pointTo(page, [158, 16, 47]);
  await page.mouse.down();
  await pointTo(page, [175, 16, 47], 2);
  await page
    .locator('.layout-verdict')
    .getByText(/clashes with/)
    .waitFor();
  await page
    .getByRole('complementary')
    .getByText(/⚠ .* clashes with/)
    .waitFor();
  await page.keyboard.press('Escape');
  await pointTo(page, [180, 16, 47]);
  await page.mouse.up();
  expect(await valueOf(page, 'LCG')).toBe('158');
  expect(await page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);

  await page.keyboard.press('Escape');
  await page.keyboard.down('Shift');
  await pointTo(page, [143, 40, 41]);
  await page.mouse.down();
  await pointTo(page, [203, 8, 41], 2);
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await page.keyboard.press('ArrowDown');
  const { items } = (await download(page)).design;
  expect(items.filter(({ centre }) => centre[1] === 16.5).map(({ id }) => id)).toEqual([
    'separation-lp',
    'separation-hp',
  ]);
});

it('handles resize and raise, and keys move, turn and mirror', async () => {
  const page = await openView();
  await selectInOutline(page, 'LP separation');
  for (const [handle, dx, dy] of [
    ['forward', -15, -3],
    ['raise', 0, -20],
  ]) {
    await nextFrame(page);
    const { x, y, width, height } = await page.locator(`[data-handle=${handle}]`).boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 2 });
    await page.mouse.up();
  }
  const length = Number(await valueOf(page, 'Length'));
  const lcg = Number(await valueOf(page, 'LCG'));
  expect(length).toBeLessThan(24);
  expect(lcg - length / 2).toBeCloseTo(145, 3);
  expect(Number(await valueOf(page, 'Above deck'))).toBeGreaterThan(6);

  for (const key of ['Shift+ArrowRight', 'r', 'm']) await page.keyboard.press(key);
  expect([await valueOf(page, 'LCG'), await valueOf(page, 'Width'), await valueOf(page, 'TCG')].map(Number)).toEqual([
    lcg + 5,
    length,
    -16,
  ]);
});

it('a refused value is explained and put back, a slider is one undo step, and a name stays text', async () => {
  const page = await openPage({ webgl: false });
  await typeInto(page, 'Length', '333.25');
  await typeInto(page, 'Breadth', '-4');
  expect(await page.getByRole('alert').textContent()).toMatch(/Breadth: must be from/);
  expect([await valueOf(page, 'Length'), await valueOf(page, 'Breadth')]).toEqual(['333.25', '60']);

  const { x, y, width } = await page.locator('.lil-slider').nth(2).boundingBox();
  await page.mouse.move(x + 0.8 * width, y + 5);
  await page.mouse.wheel(50, 0);
  expect(await valueOf(page, 'Depth')).toBe('31');
  await page.mouse.down();
  await page.mouse.move(x + width, y + 5, { steps: 3 });
  await page.mouse.up();
  expect(await valueOf(page, 'Depth')).toBe('40');
  await press(page, 'Undo');
  expect([await valueOf(page, 'Length'), await valueOf(page, 'Depth')]).toEqual(['333.25', '31']);

  await press(page, '+ Add item');
  await page.getByRole('dialog').getByRole('button', { name: 'Plain box' }).click();
  await typeInto(page, 'Name', '<img src=x>');
  await press(page, 'Weights');
  await press(page, 'Scale the modules to it');
  await page.getByText('The same, and inside').waitFor();
  await press(page, 'Item');
  expect(await page.locator('.weights tbody td').first().textContent()).toBe('<img src=x>');
});

it('load cases are copied and edited, and a ship that sinks leaves the editor working', async () => {
  const page = await openPage({ webgl: false });
  await press(page, 'Loading');
  await press(page, 'Copy case');
  await page.getByRole('button', { name: 'Wing ballast 3 starboard, ', exact: false }).click();
  await typeInto(page, 'Fill', 100);
  expect(await shown(page, 'half-2', 'heel')).toMatch(/^[2-9]\.\d\d° to starboard/);

  await press(page, '+ Add weight');
  await page.getByLabel('Mass of Extra weight').fill('900000');
  await page.keyboard.press('Enter');
  await page.locator('[data-case=half-2]').getByText(/Sinks/).waitFor();
  for (const workspace of ['Hydrostatics', 'Weights', 'Loading']) {
    await press(page, workspace);
    await page.locator('.drawer table').first().waitFor();
    expect(await page.locator('body').innerText()).not.toMatch(/NaN|Infinity|undefined/);
  }
});
