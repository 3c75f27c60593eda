// Drags in the app beside the release's app, on the release's default design.
import { drawnAt, launchBrowser, skipPainting, watchScene } from '../test/support/browser.ts';
import { scratchFolder, serve } from '../test/support/command.ts';
import { dragLength, dragModule, MODULE_TOP } from './browser.ts';
import { CURRENT_CLI, median, release } from './release.ts';

const TURNS = 11;

/** Opens the design in each command's app, and hands over the pages once their verdicts are in. */
async function withApps(clis, work) {
  const folder = scratchFolder();
  const path = folder.write('design.json', release().defaultDesign);
  const browser = await launchBrowser();
  const servers = await Promise.all(clis.map((cli) => serve([path], cli)));
  try {
    const apps = [];
    for (const { url } of servers) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      page.setDefaultTimeout(120_000);
      await page.addInitScript(watchScene);
      // Software WebGL would take the cores from the workers, which a graphics card does not.
      await page.addInitScript(skipPainting);
      await page.goto(url);
      await page.waitForFunction(() => window.drawn);
      await page.getByText('Passes').nth(2).waitFor();
      const devtools = await page.context().newCDPSession(page);
      await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
      apps.push({ page, devtools });
    }
    return await work(apps);
  } finally {
    for (const server of servers) server.stop();
    await browser.close();
    folder.remove();
  }
}

/** The checks that follow one app's gesture would slow the other app's. */
async function thenSettled(gesture, app) {
  const time = await gesture(app);
  await app.page.getByText('Passes').nth(2).waitFor();
  return time;
}

const scriptBesideRelease =
  (name, gesture, { mostRatio, mostMs }) =>
  async () => {
    if (!release()) return [];
    const turns = await withApps([CURRENT_CLI, release().cli], async (apps) => {
      const times = [];
      for (let turn = 0; turn < TURNS; turn++)
        times.push([await thenSettled(gesture, apps[0]), await thenSettled(gesture, apps[1])]);
      return times;
    });
    const ratioOf = (measure) => median(turns.map(([ours, its]) => ours[measure] / its[measure]));
    return [
      { name: `${name}, over the release`, value: ratioOf('usual'), unit: 'times', most: mostRatio },
      { name: 'The same for the whole gesture', value: ratioOf('mean'), unit: 'times', most: mostRatio },
      { name: 'Its script', value: median(turns.map(([ours]) => ours.usual)), unit: 'ms', most: mostMs },
      { name: "The release's", value: median(turns.map(([, its]) => its.usual)), unit: 'ms' },
    ];
  };

export const pointerFigures = scriptBesideRelease(
  'A pointer move',
  ({ page, devtools }) => dragModule(page, devtools, 50),
  {
    mostRatio: 1,
  },
);

export const lengthFigures = scriptBesideRelease(
  'A change of length',
  ({ page, devtools }) => dragLength(page, devtools),
  { mostRatio: 16 / 43, mostMs: 16 },
);

/** Runs in the page: notes the milliseconds from each pointer move until each study's verdicts are up to date. */
function watchLag() {
  window.lags = { quick: [], slow: [] };
  let movedAt;
  let awaited = new Set();
  function onMove({ timeStamp }) {
    movedAt = timeStamp;
    awaited = new Set(Object.keys(window.lags));
  }
  window.addEventListener('pointermove', onMove, true);
  const rows = document.querySelector('[data-lagging]');
  new MutationObserver(() => {
    for (const study of awaited) {
      if (rows.dataset.lagging.includes(study)) continue;
      awaited.delete(study);
      window.lags[study].push(performance.now() - movedAt);
    }
  }).observe(rows, { attributeFilter: ['data-lagging'] });
}

export async function liveFigures() {
  if (!release()) return [];
  const lags = await withApps([CURRENT_CLI], async ([{ page }]) => {
    const { x, y } = await drawnAt(page, MODULE_TOP);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.evaluate(watchLag);
    for (let move = 1; move <= 21; move++) {
      await page.mouse.move(x + 120 * Math.sin(move / 3), y + 30 * Math.sin(move / 4));
      await page.waitForTimeout(100);
      await page.waitForFunction(() => !document.querySelector('[data-lagging~="quick"], [data-lagging~="slow"]'));
    }
    return page.evaluate(() => window.lags);
  });
  return [
    { name: 'From a pointer move to the intact verdict', value: median(lags.quick), unit: 'ms', most: 100 },
    { name: 'From a pause to the damage verdict', value: median(lags.slow), unit: 'ms', most: 500 },
  ];
}
