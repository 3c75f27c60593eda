// Takes the manual's pictures, and keeps them small enough to live in the repository.
import sharp from 'sharp';
import { press, startApp } from '../e2e/app.ts';
import { nextFrame } from '../support/browser.ts';

const FOLDER = 'docs/pictures';

/** With reduced motion the camera jumps, so no picture catches it in flight. */
export const LAPTOP = { viewport: { width: 1366, height: 768 }, reducedMotion: 'reduce' };

/** Sizing and the report are slow on a busy machine with no graphics card. */
const LONGEST_WAIT_MS = 150_000;

/** Gives a file its `openPage`, for a page that is drawn and checked in full, as a user's is. */
export function startPaintedApp() {
  const open = startApp({ painted: true, slowChecks: true, screen: LAPTOP });
  return async (options) => {
    const page = await open(options);
    page.setDefaultTimeout(LONGEST_WAIT_MS);
    return page;
  };
}

export const dismissHints = (page) => press(page, 'Dismiss the hints');

export async function dismissNotices(page) {
  // A brief notice may leave by itself, so nothing waits for a button to be pressable.
  const buttons = page.locator('.notices').getByRole('button', { name: 'Dismiss' });
  await buttons.evaluateAll((all) => all.forEach((button) => button.click()));
}

/** Waits until no figure on the page is still being worked out. */
export async function settled(page) {
  await nextFrame(page);
  await page.waitForFunction(
    () => !document.querySelector('.stale, progress') && !/Checking…|Working…|Saving…/.test(document.body.innerText),
  );
  await nextFrame(page);
}

/** A row that already fails does not say that it is still being checked. Its remedies come when all checks are in. */
export const remediesOffered = (page) => page.locator('[data-case="full"] .remedy').first().waitFor();

/** On a software renderer the app draws a drag with fewer pixels. A reader's graphics card draws them all. */
export async function drawDragsInFull(page) {
  await page.addInitScript(() => {
    const { getParameter } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.getParameter = function (name) {
      const value = getParameter.call(this, name);
      return typeof value === 'string' ? value.replace(/swiftshader/gi, '') : value;
    };
  });
  await page.reload();
}

/** A palette of 256 colours keeps a picture small. */
const savePicture = (name, image) => image.png({ palette: true, dither: 0.5 }).toFile(`${FOLDER}/${name}.png`);

export async function photograph(page, name, subject = page) {
  await settled(page);
  await savePicture(name, sharp(await subject.screenshot()));
}

const SHEETS = { gap: 24, background: '#e3e8ed' };

/** Several pages of a document in one picture, side by side. */
export async function photographSheets(name, sheets) {
  const composite = [];
  let left = SHEETS.gap;
  let tallest = 0;
  for (const sheet of sheets) {
    const input = await sheet.screenshot();
    const { width, height } = await sharp(input).metadata();
    composite.push({ input, left, top: SHEETS.gap });
    left += width + SHEETS.gap;
    tallest = Math.max(tallest, height);
  }
  const desk = { width: left, height: tallest + 2 * SHEETS.gap, channels: 3, background: SHEETS.background };
  await savePicture(name, sharp({ create: desk }).composite(composite));
}

/** A headless browser draws no pointer, so the page is given one that follows the mouse. */
export const showPointer = (page) =>
  page.evaluate(() => {
    const pointer = document.createElement('div');
    pointer.style.cssText = 'position: fixed; z-index: 1000; pointer-events: none';
    pointer.innerHTML =
      '<svg width="24" height="33" viewBox="-1 -1 13 18"><path d="M0 0v14l3.4-3 2.2 5 2.3-1-2.2-5H10z" stroke="white"/></svg>';
    document.body.append(pointer);
    const follow = ({ clientX, clientY }) =>
      Object.assign(pointer.style, { left: `${clientX}px`, top: `${clientY}px` });
    window.addEventListener('pointermove', follow, { capture: true });
  });

/** On the encoder's scale of 0 to 32. A pixel that changes by less is kept from the frame before, to save bytes. */
const UNSEEN_CHANGE = 6;

/** Each frame is a `screenshot` and the `milliseconds` for which it stands. The animation loops. */
export function saveAnimation(name, frames) {
  const screenshots = frames.map(({ screenshot }) => screenshot);
  const delay = frames.map(({ milliseconds }) => milliseconds);
  return sharp(screenshots, { join: { animated: true } })
    .gif({ delay, loop: 0, dither: 0, effort: 4, interFrameMaxError: UNSEEN_CHANGE })
    .toFile(`${FOLDER}/${name}.gif`);
}
