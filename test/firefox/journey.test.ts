import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { drawnAt, nextFrame, watchScene } from '../support/browser.ts';
import { fpsoJson, scratchFolder, serve } from '../support/command.ts';
import { launchFirefox } from './firefox.ts';

const folder = scratchFolder();
const complaints = [];
let server;
let firefox;

beforeAll(async () => {
  server = await serve();
  firefox = await launchFirefox(folder.path(''));
});
afterEach(() => expect(complaints.splice(0)).toEqual([]));
afterAll(async () => {
  server?.stop();
  await firefox?.stop();
  folder.remove();
});

async function open(url, { profile = firefox.browser, before = watchScene } = {}) {
  const page = await profile.newPage();
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await page.evaluateOnNewDocument(before);
  await page.goto(url);
  return page;
}

/** The first visible element whose text or label matches. */
const find = (page, selector, pattern = /^/) =>
  page.waitForFunction(
    (css, source) =>
      [...document.querySelectorAll(css)].find(
        (each) =>
          each.checkVisibility() &&
          !each.disabled &&
          [each.textContent.trim(), each.ariaLabel].some((text) => text !== null && new RegExp(source).test(text)),
      ),
    { polling: 100 },
    selector,
    pattern.source,
  );
const textOf = async (page, selector, pattern) =>
  (await find(page, selector, pattern)).evaluate((each) => each.textContent);
const press = async (page, name) => (await find(page, 'button', new RegExp(`^${name}$`))).click();
const shown = (page, field) => textOf(page, `[data-case="full"] [data-field="${field}"]`);

/** The path of the file that an action downloads. Firefox makes an empty file first, and fills it from a part file. */
async function downloaded(ending, action) {
  const known = readdirSync(folder.path(''));
  const isWhole = (name) => name.endsWith(ending) && !known.includes(name) && statSync(folder.path(name)).size > 0;
  const find = () => readdirSync(folder.path('')).find(isWhole);
  await action();
  await expect.poll(find, { timeout: 180_000 }).toBeDefined();
  return folder.path(find());
}

async function dragAcrossTheDeck(page, { centre, size }) {
  const top = [centre[0], centre[1], centre[2] + size[2] / 2];
  await page.keyboard.press('2');
  const from = await drawnAt(page, top);
  const to = await drawnAt(page, top.with(1, -top[1]));
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  // With Alt it lands on the module across the deck, and does not swap with it.
  await page.keyboard.down('Alt');
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await nextFrame(page);
  await page.mouse.up();
  await page.keyboard.up('Alt');
  await page.keyboard.press('1');
}

/** The share of the 3D view's pixels that differ from its corner's. */
const paintedShare = (page) =>
  page.evaluate(() => {
    const { renderer, scene, camera } = window.drawn;
    renderer.render(scene, camera);
    const context = new OffscreenCanvas(64, 64).getContext('2d');
    context.drawImage(renderer.domElement, 0, 0, 64, 64);
    const pixels = new Uint32Array(context.getImageData(0, 0, 64, 64).data.buffer);
    return pixels.filter((pixel) => pixel !== pixels[0]).length / pixels.length;
  });

/** With FPSO_SCREENSHOTS set to a folder, the screens are saved there. */
const SCREENSHOTS = process.env.FPSO_SCREENSHOTS;
const keepScreen = (page, name) => SCREENSHOTS && page.screenshot({ path: join(SCREENSHOTS, `firefox-${name}.png`) });

let reportPath;
let viewerPath;
let hash;

it('from requirements to a report, and a link that opens as a presentation', { timeout: 600_000 }, async () => {
  const page = await open(server.url);
  await (await find(page, '.design-name')).click();
  await press(page, 'New from requirements…');
  await find(page, 'dialog .form');
  await keepScreen(page, 'requirements');
  await press(page, 'Make the design');
  await find(page, '[role=status], [role=alert]', /Sized; it passes every check/);
  await find(page, '[data-case="full"] .verdict', /✓ Passes/);
  expect(await page.$('#old-browser')).toBeNull();
  expect(await paintedShare(page)).toBeGreaterThan(0.1);

  const save = () => downloaded('.json', () => press(page, 'Save as file'));
  const { items, hull } = JSON.parse(readFileSync(await save(), 'utf8'));
  const [module] = items.filter(({ system }) => system === 'gas-compression').sort((a, b) => b.size[0] - a.size[0]);
  await dragAcrossTheDeck(page, module);
  await find(page, '[data-case="full"] .verdict', /✕ Heel/);

  // Firefox's arithmetic is held against Node's.
  const dragged = await save();
  const full = fpsoJson('check', dragged, '--quick').cases.find(({ id }) => id === 'full');
  const heel = await shown(page, 'heel');
  expect(parseFloat(heel)).toBeCloseTo(Math.abs(full.heel), 2);
  expect(parseFloat(await shown(page, 'draft'))).toBeCloseTo(full.draft, 2);
  hash = createHash('sha256').update(readFileSync(dragged)).digest('hex').slice(0, 12);

  await press(page, 'Stability');
  await find(page, '.data.checks', /Area to 30°/);
  await keepScreen(page, 'stability');

  await press(page, 'Present');
  expect(await textOf(page, '.tour-panel td')).toBe(`${hull.length.toFixed(1)} m`);
  await page.keyboard.press('ArrowRight');
  await find(page, '[aria-label=Tour] [role=status]', /^2 \//);
  await keepScreen(page, 'present');
  await press(page, 'Leave');

  await press(page, 'Share');
  await find(page, 'button', /^Copy link$/);
  const link = await page.$eval('input[aria-label=Link]', ({ value }) => value);
  reportPath = await downloaded('report.html', () => press(page, 'Report'));
  viewerPath = await downloaded('viewer.html', () => press(page, 'Viewer'));
  await keepScreen(page, 'share');
  await page.close();

  const receiver = await open(link, { profile: await firefox.browser.createBrowserContext() });
  await find(receiver, '.tour-head button', /^Edit$/);
  expect(await shown(receiver, 'heel')).toBe(heel);
  await receiver.close();
});

it('every page of the printed report has its number and the hash', async () => {
  const page = await open(pathToFileURL(reportPath).href);
  const path = join(SCREENSHOTS ?? folder.path(''), 'firefox-report.pdf');
  await page.pdf({ path, format: 'A4' });
  await page.close();
  const pages = execFileSync('pdftotext', [path, '-'], { encoding: 'utf8' }).split('\f').slice(0, -1);
  expect(pages.length).toBeGreaterThan(10);
  expect(pages.map((text) => [text.match(/Page \d+ of \d+/g), text.includes(`design ${hash}`)])).toEqual(
    pages.map((_, k) => [[`Page ${k + 1} of ${pages.length}`], true]),
  );
  expect(pages[1]).toContain('GENERAL ARRANGEMENT');
});

it.each([
  ['app', () => server.url],
  ['viewer', () => pathToFileURL(viewerPath).href],
])('the %s tells an older Firefox which version it needs, and still opens if it can', async (name, url) => {
  function asFirefox120() {
    const { supports } = CSS;
    CSS.supports = (...query) => !query[0].includes(':has') && supports(...query);
    // No pixels are looked at here.
    HTMLCanvasElement.prototype.getContext = new Proxy(HTMLCanvasElement.prototype.getContext, {
      apply: (get, canvas, words) => (words[0] === 'webgl2' ? null : get.apply(canvas, words)),
    });
  }
  const page = await open(url(), { before: asFirefox120 });
  expect(await textOf(page, '#old-browser')).toContain('Firefox 121');
  await find(page, '[data-case="full"] .verdict', /✕ Heel/);
  await keepScreen(page, `old-${name}`);
  await page.close();
});
