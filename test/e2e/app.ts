import { readFileSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { drawnAt } from '../support/browser.ts';
import { startSession } from './session.ts';

const withSession = test.extend({
  session: [
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const session = await startSession();
      await use(session);
      await session.stop();
    },
    { scope: 'worker' },
  ],
});

/**
 * Gives a test file its `openPage`, which opens the built app with nothing stored, or with `sameProfile` in a second
 * tab. Only a `painted` view has pixels, only a page with `slowChecks` reaches its verdicts (with 'unmoored', only if it
 * floats free), and one with `webgl: false`
 * has no 3D view. `usual` holds such options for the whole file. Each test fails on a console error or a foreign request.
 */
export function startApp(usual = {}) {
  let running;
  withSession.beforeAll(({ session }) => void (running = session));
  afterEach(() => expect(running.complaints.splice(0)).toEqual([]));
  return (options) => running.open({ ...usual, ...options });
}

export const shown = (page, caseId, field) =>
  page.locator(`[data-case="${caseId}"] [data-field="${field}"]`).textContent();
export const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click();
export const valueOf = (page, label) => page.getByRole('complementary').getByLabel(label, { exact: true }).inputValue();
export const saved = (page) => page.locator('.save-status.saved').waitFor();

export const selectInOutline = (page, name) => page.locator('.outline').getByText(name, { exact: true }).click();

export async function pointTo(page, point, steps = 1) {
  const { x, y } = await drawnAt(page, point);
  await page.mouse.move(x, y, { steps });
}

/** The path of the file that a button makes. */
export async function madeBy(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download', { timeout: 120_000 }), press(page, button)]);
  return file.path();
}

export async function download(page) {
  const path = await madeBy(page, 'Save as file');
  return { path, design: JSON.parse(readFileSync(path, 'utf8')) };
}

export async function openFile(page, name, text) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('Control+o')]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
}

/** Opens one of the release's designs. They float free, so their studies are quicker than the default's. */
export async function openReleased(page, name) {
  await openFile(page, `${name}.json`, readFileSync(`test/fixtures/release/${name}.json`, 'utf8'));
  await page.getByText(`Opened ${name}.json`).waitFor();
  return page;
}
