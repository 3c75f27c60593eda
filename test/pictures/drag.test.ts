// The README's animation: a module is dragged aft and across the deck, and the ship follows.
import { expect, it } from 'vitest';
import { openFile, shown } from '../e2e/app.ts';
import { drawnAt, nextFrame } from '../support/browser.ts';
import { fpsoJson } from '../support/command.ts';
import {
  dismissHints,
  dismissNotices,
  drawDragsInFull,
  remediesOffered,
  saveAnimation,
  settled,
  showPointer,
  startPaintedApp,
} from './camera.ts';

const openPage = startPaintedApp();

/** The default design's deck is full. These weigh about the same on each side, so it stays upright without them. */
const CLEARED = ['water-injection', 'chemicals', 'power-2', 'produced-water'];
const DRAGGED = 'separation-lp';
/** The drag's two legs, each as its end in metres from the module's first place, and its number of frames. */
const LEGS = [
  { forward: -52, starboard: 0, frames: 11 },
  { forward: -52, starboard: -32, frames: 8 },
];
const MILLISECONDS = { start: 1000, move: 150, corner: 500, end: 2500 };

function designWithFreeDeck() {
  const design = fpsoJson('new');
  return { ...design, name: 'FPSO', items: design.items.filter(({ id }) => !CLEARED.includes(id)) };
}

/** The stability and damage verdicts follow a drag. The mooring's waits for the drop. */
async function verdictsFollow(page) {
  await nextFrame(page);
  await page.waitForFunction(() => !document.querySelector('[data-lagging~="quick"], [data-lagging~="slow"]'));
}

/** The pixels that the pointer passes, and how long it rests at each. They are found before the ship starts to heel. */
async function pathOf(page, { centre: [x, y, z], size }) {
  const roof = z + size[2] / 2;
  const path = [{ ...(await drawnAt(page, [x, y, roof])), milliseconds: MILLISECONDS.start }];
  for (const { forward, starboard, frames } of LEGS) {
    const from = path.at(-1);
    const to = await drawnAt(page, [x + forward, y + starboard, roof]);
    for (let frame = 1; frame <= frames; frame++) {
      const along = (axis) => from[axis] + ((to[axis] - from[axis]) * frame) / frames;
      const milliseconds = frame === frames ? MILLISECONDS.corner : MILLISECONDS.move;
      path.push({ x: along('x'), y: along('y'), milliseconds });
    }
  }
  return path;
}

it('drags a module while trim and heel follow', async () => {
  const page = await openPage();
  const design = designWithFreeDeck();
  await drawDragsInFull(page);
  await dismissHints(page);
  await openFile(page, 'design.json', JSON.stringify(design));
  await page.getByRole('heading', { name: design.name, exact: true }).waitFor();
  await page.getByLabel('Attitude').selectOption({ label: 'Angles × 5' });
  await settled(page);
  await dismissNotices(page);
  await showPointer(page);

  const frames = [];
  const film = async (milliseconds) => frames.push({ screenshot: await page.screenshot(), milliseconds });
  const position = async () => ({ trim: await shown(page, 'half', 'trim'), heel: await shown(page, 'half', 'heel') });
  const module = design.items.find(({ id }) => id === DRAGGED);
  const [start, ...moves] = await pathOf(page, module);
  const before = await position();

  await page.mouse.move(start.x, start.y);
  await settled(page);
  await film(start.milliseconds);
  await page.mouse.down();
  // Alt turns the snapping off, so the module moves evenly.
  await page.keyboard.down('Alt');
  for (const { x, y, milliseconds } of moves) {
    await page.mouse.move(x, y);
    await verdictsFollow(page);
    await film(milliseconds);
  }
  const held = await position();
  expect(held.trim).not.toBe(before.trim);
  expect(held.heel).not.toBe(before.heel);

  await page.mouse.up();
  await page.keyboard.up('Alt');
  await remediesOffered(page);
  await settled(page);
  await film(MILLISECONDS.end);
  await saveAnimation('drag', frames);
});
