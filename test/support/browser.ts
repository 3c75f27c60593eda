import { chromium } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** The headless shell comes first, since it starts with less work than a whole browser. */
const BROWSER_COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];

function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return [
    ...BROWSER_COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    chromium.executablePath(),
  ].find(existsSync);
}

const HAS_PACKAGED_BROWSER = process.platform === 'linux' && process.arch === 'x64';

/** The browser that comes as an npm package, with the libraries that a bare system lacks. */
async function packagedBrowser() {
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  const libraries = resolve('node_modules/.cache/browser-libraries');
  mkdirSync(libraries, { recursive: true });
  const input = brotliDecompressSync(readFileSync('node_modules/@sparticuz/chromium/bin/al2023.tar.br'));
  execFileSync('tar', ['-xf', '-', '-C', libraries], { input });
  const env = { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib'), FONTCONFIG_PATH: join(tmpdir(), 'fonts') };
  return { executablePath, env };
}

/** The packaged browser is a third party's build, so it is only the last resort of a machine with nothing but npm. */
async function browserToLaunch() {
  const setting = process.env.FPSO_BROWSER ?? installedBrowser() ?? (HAS_PACKAGED_BROWSER ? 'packaged' : undefined);
  if (!setting) throw new Error('No Chrome or Chromium was found. Install one, or set FPSO_BROWSER to its path.');
  return setting === 'packaged' ? packagedBrowser() : { executablePath: setting };
}

export const launchBrowser = async (flags = []) =>
  chromium.launch({ ...(await browserToLaunch()), args: [...FLAGS, ...flags] });

/** three.js reports its renderers to its developer tools. Listening there needs no hook in the product. */
export function watchScene() {
  window.__THREE_DEVTOOLS__ = new EventTarget();
  window.__THREE_DEVTOOLS__.addEventListener('observe', ({ detail: renderer }) => {
    if (!renderer.isWebGLRenderer) return;
    const render = renderer.render.bind(renderer);
    renderer.render = (scene, camera) => {
      render(scene, camera);
      if (scene.getObjectByName('ship')) window.drawn = { renderer, scene, camera };
    };
  });
}

/** Filling pixels is four fifths of a software frame. Without it, the scene is still built and its shaders compiled. */
export function skipPainting() {
  for (const call of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    WebGL2RenderingContext.prototype[call] = () => {};
}

export const nextFrame = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Runs in the page. The canvas follows a change of the view's size some frames later. */
function isCanvasSettled() {
  const canvas = window.drawn?.renderer.domElement;
  if (!canvas) return false;
  const { clientWidth, clientHeight } = canvas.parentElement;
  return Math.abs(canvas.clientWidth - clientWidth) <= 1 && Math.abs(canvas.clientHeight - clientHeight) <= 1;
}

/** Where a point in ship axes is drawn: its pixel on the page, and its height above the sea. */
export async function drawnAt(page, point) {
  await page.waitForFunction(isCanvasSettled);
  await nextFrame(page);
  return page.evaluate(([x, y, z]) => {
    const { scene, camera, renderer } = window.drawn;
    const world = scene.getObjectByName('ship').localToWorld(camera.position.clone().set(x, z, y));
    const seen = world.clone().project(camera);
    const { left, top, width, height } = renderer.domElement.getBoundingClientRect();
    return { x: left + ((1 + seen.x) * width) / 2, y: top + ((1 - seen.y) * height) / 2, height: world.y };
  }, point);
}

export async function typeInto(page, label, text) {
  const field = page.getByRole('complementary').getByLabel(label, { exact: true });
  await field.fill(String(text));
  await field.press('Enter');
}
