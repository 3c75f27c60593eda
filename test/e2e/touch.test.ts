import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { drawnAt, nextFrame } from '../support/browser.ts';
import { AWKWARD, barge, weight } from '../support/designs.ts';
import { madeBy, shown, startApp } from './app.ts';

const openPage = startApp();

const PHONE = { width: 390, height: 844 };
const TABLET = { width: 1180, height: 820 };
const SHARED = barge({
  items: [
    weight(10_000, [50, 0, 5], { id: 'hull', kind: 'structure', size: [100, 20, 10] }),
    weight(250, [50, 0, 13], { id: 'M', size: [16, 12, 6] }),
  ],
  tour: [
    { caption: 'First', camera: 'perspective' },
    { caption: 'Second', camera: 'perspective' },
  ],
});
const ROOF = [50, 0, 16];

/** Real touches. Each call gives all the fingers that are down after it. */
async function fingersOn(page) {
  const protocol = await page.context().newCDPSession(page);
  async function send(type, ...pixels) {
    const touchPoints = pixels.map(({ x, y }, id) => ({ x, y, id }));
    await protocol.send('Input.dispatchTouchEvent', { type, touchPoints });
    await nextFrame(page);
  }
  const [down, move, up, cancel] = ['Start', 'Move', 'End', 'Cancel'].map((phase) => send.bind(null, `touch${phase}`));
  return { down, move, up, cancel };
}

const beside = ({ x, y }, right, down = 0) => ({ x: x + right, y: y + down });

/** The ship's length on the screen, and the direction in which the camera looks. */
async function sight(page) {
  const stern = await drawnAt(page, [0, 0, 10]);
  const bow = await drawnAt(page, [100, 0, 10]);
  const turn = await page.evaluate(() => window.drawn.camera.rotation.y);
  return { length: Math.hypot(bow.x - stern.x, bow.y - stern.y), turn };
}

it('a link is presented and commented on by touch on a phone, and edited by touch on a tablet', async () => {
  const page = await openPage({ screen: { viewport: PHONE, hasTouch: true, reducedMotion: 'reduce' } });
  const { down, move, up, cancel } = await fingersOn(page);
  const tap = (name) => page.getByRole('button', { name, exact: true }).tap();
  const code = gzipSync(JSON.stringify(SHARED)).toString('base64url');
  await page.evaluate((hash) => (location.hash = hash), `design=${code}`);
  await tap('Next step');
  expect(await page.locator('.tour-head h2').textContent()).toBe('Second');
  await page.waitForFunction(() => window.drawn?.renderer.domElement.clientHeight > 500);
  const framed = await sight(page);
  expect(framed.length).toBeGreaterThan(0.75 * PHONE.width);

  // One finger turns the view, even from a module.
  let roof = await drawnAt(page, ROOF);
  await down(roof);
  await move(beside(roof, 60));
  await up();
  expect((await sight(page)).turn).not.toBeCloseTo(framed.turn, 1);
  expect(await shown(page, 'only', 'trim')).toBe('even keel');
  await tap('Reset view');

  await page.touchscreen.tap(roof.x, roof.y);
  await tap('Comment');
  await page.getByLabel('Your comment').fill(AWKWARD);
  await tap('Add comment');
  await page.locator('.comment-pin', { hasText: '1' }).waitFor();
  const { comments, ...returned } = JSON.parse(readFileSync(await madeBy(page, 'Save file to send back'), 'utf8'));
  expect(returned).toEqual({ ...SHARED, waterDensity: 1.025 });
  expect(comments).toMatchObject([{ item: 'M', text: AWKWARD, status: 'open' }]);

  await page.setViewportSize(TABLET);
  await tap('Edit');
  await page.locator('.outline').getByText('Hull and mooring').tap();
  const undo = page.getByRole('button', { name: 'Undo' });
  await page.waitForFunction(
    () => window.drawn.renderer.domElement.clientWidth === document.querySelector('.stage').clientWidth,
  );
  async function dragForward() {
    roof = await drawnAt(page, ROOF);
    const ahead = await drawnAt(page, [75, 0, 16]);
    await down(roof);
    await move(ahead);
    expect(await shown(page, 'only', 'trim')).toMatch(/by the bow/);
    return ahead;
  }
  async function expectUnedited() {
    expect([await shown(page, 'only', 'trim'), await undo.isDisabled()]).toEqual(['even keel', true]);
  }

  await dragForward();
  await up();
  await undo.tap();
  await expectUnedited();

  await dragForward();
  await cancel();
  await expectUnedited();

  // A second finger takes the drag back, and the two pinch.
  const before = await sight(page);
  const first = await dragForward();
  await down(first, beside(first, -160, 60));
  await move(first, beside(first, -80, 30));
  await up();
  await expectUnedited();
  expect((await sight(page)).length / before.length).toBeCloseTo(0.5, 1);
});
