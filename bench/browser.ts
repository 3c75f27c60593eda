import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { drawnAt, launchBrowser, nextFrame, skipPainting, watchScene } from '../test/support/browser.ts';
import { serve } from '../test/support/command.ts';
import { longWeightList } from './files.ts';
import { median } from './release.ts';

/**
 * The script time of each move with the frame that it causes. It is counted in the page's own processor time, because
 * a software renderer takes the processor away from the page in the middle of a script.
 */
async function scriptPerMove(page, devtools, places) {
  const scriptTime = async () =>
    1000 * (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration').value;
  const times = [];
  const idle = [];
  await page.mouse.move(...places[0]);
  await page.mouse.down();
  for (const [x, y] of places.slice(1)) {
    const before = await scriptTime();
    // The driver's own mouse runs scripts in the page to watch for drag and drop.
    await devtools.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y, button: 'left', buttons: 1 });
    await nextFrame(page);
    const after = await scriptTime();
    // Waiting for a frame runs the test driver's own script in the page, which is measured alone and taken off.
    await nextFrame(page);
    times.push(after - before);
    idle.push((await scriptTime()) - after);
  }
  if (!(await page.locator('.case-bar small').allTextContents()).some(Boolean))
    throw new Error('The drag changed nothing');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  const everything = [...times, ...idle].reduce((total, time) => total + time);
  return { usual: median(times) - median(idle), mean: everything / times.length - 2 * median(idle) };
}

/** Off the middle of a module's top, where its handle is once it is selected. */
export const MODULE_TOP = [149, 24, 47];

export async function dragModule(page, devtools, moves) {
  const { x, y } = await drawnAt(page, MODULE_TOP);
  const places = Array.from({ length: moves }, (_, k) => [x + 120 * Math.sin(k / 8), y + 30 * Math.sin(k / 7)]);
  return scriptPerMove(page, devtools, places);
}

export async function dragLength(page, devtools) {
  await page.getByText('Hull and mooring').first().click();
  const slider = await page.locator('.lil-slider').first().boundingBox();
  const placeAt = (k) => [slider.x + slider.width * (0.7 + 0.15 * Math.sin(k)), slider.y + 5];
  return scriptPerMove(
    page,
    devtools,
    Array.from({ length: 40 }, (_, k) => placeAt(k)),
  );
}

/** Imports a long weight list, and drags one of its modules. */
async function longListFigures(page, devtools) {
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  const start = performance.now();
  await page
    .locator('#file-picker')
    .setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(longWeightList(20_000)) });
  await page.getByRole('button', { name: 'Accept' }).click();
  await page.getByText('Imported list.csv').waitFor();
  const loaded = (performance.now() - start) / 1000;
  await page.getByRole('button', { name: 'Plan', exact: true }).click();
  const { x, y } = await drawnAt(page, [152, 20, 60]);
  const move = await scriptPerMove(
    page,
    devtools,
    Array.from({ length: 30 }, (_, k) => [x + 4 * k, y]),
  );
  return [
    { name: 'A list of 20,000 rows, from choosing it to accepted', value: loaded, unit: 's' },
    { name: 'Script for a pointer move, dragging one of its modules', value: move.usual, unit: 'ms', most: 16 },
  ];
}

/** Hull and item edits by turns, each drawn. */
const makeEdits = (page, count) =>
  page.evaluate(async (edits) => {
    for (let edit = 0; edit < edits; edit++) {
      const [entry, value] = edit % 2 ? ['Hull and mooring', 300] : ['LP separation', 150];
      [...document.querySelectorAll('.entry')].find((button) => button.textContent.includes(entry)).click();
      const field = document.querySelector('.inspector .numeric input');
      field.focus();
      field.value = String(value + (edit % 23));
      field.dispatchEvent(new Event('input'));
      field.blur();
      await new Promise(requestAnimationFrame);
    }
  }, count);

async function memoryFigures(page, devtools) {
  const footprint = async () => {
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await devtools.send('Runtime.getHeapUsage');
    return {
      heap: (usedSize + backingStorageSize) / 1e6,
      geometries: await page.evaluate(() => window.drawn.renderer.info.memory.geometries),
    };
  };
  await page.evaluate(skipPainting);
  await page.setViewportSize({ width: 500, height: 360 });
  // The first edits fill the undo history and the caches.
  await makeEdits(page, 220);
  const before = await footprint();
  await makeEdits(page, 500);
  const after = await footprint();
  return [
    { name: 'Geometries added by 500 edits', value: after.geometries - before.geometries, unit: '', most: 0 },
    {
      name: `Heap added by 500 edits, to ${before.heap.toFixed(0)} MB`,
      value: after.heap - before.heap,
      unit: 'MB',
      most: 2,
    },
  ];
}

export async function browserFigures({ withMemory }) {
  const browser = await launchBrowser();
  const server = await serve();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    // Each is counted once, since the second worker has its scripts from the cache.
    const paths = new Set();
    page.on('request', (request) => paths.add(new URL(request.url()).pathname.replace(/\/$/, '/index.html')));
    await page.addInitScript(watchScene);
    await page.goto(server.url);
    await page.waitForFunction(() => window.drawn);
    await page.getByText('✓ Passes').nth(2).waitFor();
    const firstLoad = [...paths].reduce((total, path) => total + gzipSync(readFileSync(`dist/app${path}`)).length, 0);
    const drawCalls = await page.evaluate(() => {
      const { renderer, scene, camera } = window.drawn;
      // Without its own reset, the count takes in the shadow pass.
      renderer.info.autoReset = false;
      renderer.info.reset();
      renderer.render(scene, camera);
      renderer.info.autoReset = true;
      return renderer.info.render.calls;
    });

    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    const move = await dragModule(page, devtools, 100);
    for (const name of ['Loading', 'See-through']) await page.getByRole('button', { name, exact: true }).click();
    await nextFrame(page);
    const busyMove = await dragModule(page, devtools, 50);
    for (const name of ['Layout', 'See-through']) await page.getByRole('button', { name, exact: true }).click();
    const resize = await dragLength(page, devtools);

    page.on('filechooser', () => {});
    const longList = await longListFigures(page, devtools);
    await page.keyboard.press('Control+z');
    await page.getByRole('button', { name: '3D', exact: true }).click();

    return [
      { name: 'Script for a pointer move in a drag, with its frame', value: move.usual, unit: 'ms' },
      { name: 'The same with tanks showing and Loading open', value: busyMove.usual, unit: 'ms' },
      { name: 'Script for a change of length, with its frame', value: resize.usual, unit: 'ms' },
      { name: 'Draw calls of the default scene, with shadows', value: drawCalls, unit: '', most: 200 },
      { name: 'First load, up to the verdicts, gzipped', value: firstLoad / 1000, unit: 'kB', most: 700 },
      ...longList,
      ...(withMemory ? await memoryFigures(page, devtools) : []),
    ];
  } finally {
    server.stop();
    await browser.close();
  }
}
