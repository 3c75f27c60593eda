import { expect, it } from 'vitest';
import { nextFrame } from '../support/browser.ts';
import { fpsoJson } from '../support/command.ts';
import { openFile, pointTo, press, selectInOutline, startApp, valueOf } from './app.ts';

const openPage = startApp();

/** Automatic ballast would change the figures once more, some time after the gesture. */
async function openWithFixedBallast(options) {
  const design = fpsoJson('new');
  for (const loadCase of design.loadCases) delete loadCase.keepBallasted;
  const page = await openPage(options);
  await openFile(page, 'fixed.json', JSON.stringify(design));
  await page.getByText('Opened fixed.json').waitFor();
  return { page, design };
}

/** Runs in the page: the texts and fields around the view that hold a digit, with or without the marked ones. */
function figuresOnShow(withMarked) {
  const leaves = [...document.querySelectorAll(':is(.outline, .inspector, .drawer) *')].filter(
    (element) => element.checkVisibility() && (withMarked || !element.closest('.stale')),
  );
  const textsOf = (element) =>
    element instanceof HTMLInputElement ? element.value : [...element.childNodes].map((node) => node.nodeValue ?? '');
  return leaves.flatMap(textsOf).filter((text) => /\d/.test(text));
}

/** The figures that stood unmarked at the gesture's last move, and changed when the pointer let go. */
async function unmarkedLaggards(page, lastMove) {
  // They are read before the panels can take the wait for a pause.
  await page.evaluate(`addEventListener('pointermove', () => setTimeout(() => {
    window.unmarked = (${figuresOnShow})(false);
  }), { capture: true, once: true })`);
  await lastMove();
  await nextFrame(page);
  await page.mouse.up();
  await nextFrame(page);
  const settled = new Set(await page.evaluate(figuresOnShow, true));
  return (await page.evaluate(() => window.unmarked)).filter((text) => !settled.has(text));
}

const PAGES = [
  ['Loading'],
  ['Weights', 'Items'],
  ['Weights', 'Totals'],
  ['Weights', 'Methods'],
  ['Process', 'Findings'],
  ['Hydrostatics'],
  ['Mooring', 'Basis'],
  ['Layout rules'],
];

it('while a slider shortens the hull, every figure in the panels follows it or is marked', async () => {
  const { page, design } = await openWithFixedBallast({ webgl: false });
  await page.locator('.outline summary', { hasText: 'Tanks' }).click();
  for (const [workspace, tab] of PAGES) {
    await press(page, workspace);
    if (tab) await page.locator('.drawer .tabs').getByRole('button', { name: tab }).first().click();
    await page.locator('.drawer :is(table, dl, p)').first().waitFor();
    await selectInOutline(page, 'Hull and mooring');
    const { x, y, width } = await page.locator('.lil-slider').first().boundingBox();
    await page.mouse.move(x + 0.6 * width, y + 5);
    await page.mouse.down();
    expect(await unmarkedLaggards(page, () => page.mouse.move(x + 0.45 * width, y + 5)), workspace).toEqual([]);
    expect(Number(await valueOf(page, 'Length'))).toBeLessThan(design.hull.length - 20);
    expect(await page.locator(':is(.inspector, .entries, .drawer).stale').count()).toBe(0);
    await press(page, 'Undo');
  }
});

it('the inspector is marked while a module is dragged, and catches up when the pointer pauses', async () => {
  const { page, design } = await openWithFixedBallast();
  const { centre, size } = design.items.find(({ system }) => system === 'power-generation');
  const roof = (along) => [centre[0] - size[0] / 4 + along, centre[1], centre[2] + size[2] / 2];
  const fields = () => page.locator('.inspector .numeric input').evaluateAll((all) => all.map(({ value }) => value));
  await press(page, 'Plan');
  await pointTo(page, roof(0));
  await page.mouse.down();
  await page.keyboard.down('Alt');
  await pointTo(page, roof(8), 2);
  await page.locator('.inspector:not(.stale)').waitFor();
  const atFirstPause = await fields();
  await pointTo(page, roof(16));
  await expect.poll(fields).not.toEqual(atFirstPause);
  expect(await unmarkedLaggards(page, () => pointTo(page, roof(24)))).toEqual([]);
});
