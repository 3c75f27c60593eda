// Playwright drives only its own build of Firefox, so the stock one is driven by Puppeteer, over WebDriver BiDi.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

function installedFirefox() {
  const found = [
    ...(process.env.PATH ?? '')
      .split(delimiter)
      .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => join(folder, name))),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ].find(existsSync);
  if (!found) throw new Error('No Firefox was found. Install one, or set FPSO_FIREFOX to its path.');
  return found;
}

/** On Linux, Firefox has WebGL only if there is an X display. */
async function virtualDisplay() {
  if (process.platform !== 'linux' || process.env.DISPLAY) return undefined;
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x900x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  await once(server, 'spawn');
  const [number] = await once(server.stdout, 'data');
  return { name: `:${String(number).trim()}`, stop: () => server.kill() };
}

/** What the pages download is saved in `downloads`. */
export async function launchFirefox(downloads) {
  const executablePath = process.env.FPSO_FIREFOX ?? installedFirefox();
  const display = await virtualDisplay();
  try {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      headless: !display,
      env: { ...process.env, ...(display && { DISPLAY: display.name }) },
      defaultViewport: { width: 1280, height: 720 },
      timeout: 120_000,
      extraPrefsFirefox: {
        'webgl.force-enabled': true,
        'ui.prefersReducedMotion': 1,
        'browser.download.folderList': 2,
        'browser.download.dir': downloads,
        'browser.download.alwaysOpenPanel': false,
        // A change of the window's size would move what the test is about to press.
        'full-screen-api.ignore-widgets': true,
      },
    });
    return { browser, stop: () => browser.close().finally(() => display?.stop()) };
  } catch (error) {
    display?.stop();
    throw error;
  }
}
