import { launchBrowser, skipPainting, watchScene } from '../support/browser.ts';
import { serve } from '../support/command.ts';

const USUAL_SCREEN = { viewport: { width: 1280, height: 720 }, colorScheme: 'light', reducedMotion: 'no-preference' };

/**
 * Each saves processor time. Compositing through software WebGL would be a quarter of a test's work, and a page lives
 * too briefly to repay the last tier of the compiler.
 */
const FLAGS = ['--disable-gpu-compositing', '--js-flags=--max-opt=2 --single-threaded-gc --min-semi-space-size=16'];

/** The workers check every case after every edit. Here they never begin, so the rows stay at "Checking…". */
function skipLaterChecks(costs) {
  const RealWorker = Worker;
  // A worker that is given nothing else to do is never started.
  window.Worker = class extends EventTarget {
    constructor(...given) {
      super();
      this.given = given;
    }
    postMessage(message, ...more) {
      const { name, input } = message.argumentList?.[0]?.value ?? {};
      if (name === 'findings' && costs.includes(input)) return;
      this.real ??= Object.assign(new RealWorker(...this.given), {
        onmessage: ({ data, ports }) => this.dispatchEvent(new MessageEvent('message', { data, ports: [...ports] })),
        onerror: () => this.dispatchEvent(new Event('error')),
      });
      this.real.postMessage(message, ...more);
    }
    terminate() {
      this.real?.terminate();
    }
  };
}

/** As in a browser that has no WebGL. The 3D view is half the cost of a page. */
function skipWebgl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...more) {
    return kind.includes('webgl') ? null : getContext.call(this, kind, ...more);
  };
}

/** Runs before the app does. A test's wishes are in `window.name`, which lasts through a reload. */
function preparePage(skips) {
  if (location.protocol === 'about:') return;
  const { databasesToForget, ...wishes } = JSON.parse(window.name || '{}');
  window.name = JSON.stringify(wishes);
  if (databasesToForget) {
    localStorage.clear();
    sessionStorage.clear();
    for (const name of databasesToForget) indexedDB.deleteDatabase(name);
  }
  if (!wishes.painted) skips.skipPainting();
  if (wishes.slowChecks !== true) skips.skipLaterChecks(wishes.slowChecks ? ['waves'] : ['quick', 'slow', 'waves']);
  if (wishes.webgl === false) skips.skipWebgl();
}

/**
 * A browser and the built app's server, for all the test files that one worker runs. A new profile takes three times
 * the work of a reload, so tests take turns in one tab, with its storage emptied, wherever that will do.
 */
export async function startSession() {
  const server = await serve();
  const browser = await launchBrowser(FLAGS);
  const databases = new Set();
  const complaints = [];
  let usualTab;
  let context;
  let home;

  async function newProfile(screen) {
    const made = await browser.newContext({
      permissions: ['clipboard-read', 'clipboard-write'],
      ...USUAL_SCREEN,
      ...screen,
    });
    await made.addInitScript(watchScene);
    return made;
  }

  async function newTab(wishes) {
    const page = await context.newPage();
    const named = `window.name ||= ${JSON.stringify(JSON.stringify(wishes))}`;
    await page.addInitScript(
      `${named}; (${preparePage})({ skipPainting: ${skipPainting}, skipLaterChecks: ${skipLaterChecks}, skipWebgl: ${skipWebgl} })`,
    );
    // Playwright starts to intercept file dialogs some time after the first listener, so one listens from the start.
    page.on('filechooser', () => {});
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on('request', (request) => {
      if (!/^(blob|data):/.test(request.url()) && !request.url().startsWith(home)) complaints.push(request.url());
    });
    return page;
  }

  async function emptyUsualTab(wishes, screen) {
    const page = usualTab;
    const { viewport, ...media } = { ...USUAL_SCREEN, ...screen };
    context = page.context();
    for (const other of context.pages()) if (other !== page) await other.close();
    await page.removeAllListeners('dialog');
    for (const key of ['Shift', 'Control', 'Alt']) await page.keyboard.up(key);
    await page.mouse.up();
    for (const { name } of await page.evaluate(() => indexedDB.databases())) databases.add(name);
    await page.evaluate((next) => (window.name = JSON.stringify(next)), {
      ...wishes,
      databasesToForget: [...databases],
    });
    await page.setViewportSize(viewport);
    await page.emulateMedia(media);
    return page;
  }

  /** A file, a link, or a screen with more than a size and media, gets a profile of its own. */
  async function tabFor({ url, sameProfile, screen, wishes }) {
    if (sameProfile) return newTab(wishes);
    if (context !== usualTab?.context()) await context?.close();
    const isUsual = /^http:[^#]*$/.test(url) && Object.keys(screen).every((name) => name in USUAL_SCREEN);
    if (isUsual && usualTab?.isClosed()) {
      context = usualTab.context();
      usualTab = context.pages().at(-1);
    }
    if (isUsual && usualTab) return emptyUsualTab(wishes, screen);
    if (isUsual) await context?.close();
    context = await newProfile(screen);
    const page = await newTab(wishes);
    if (isUsual) usualTab = page;
    return page;
  }

  return {
    /** Console errors, page errors and requests to other addresses. */
    complaints,
    async open({ url = server.url, sameProfile = false, screen = {}, ...wishes } = {}) {
      const page = await tabFor({ url, sameProfile, screen, wishes });
      [home] = url.split('#');
      await page.goto(url);
      await page.locator('.case-bar').waitFor();
      return page;
    },
    async stop() {
      server.stop();
      await browser.close();
    },
  };
}
