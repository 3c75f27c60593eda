import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';
import { waveKernel } from './assembly/vite-plugin.ts';
import { compiledSource } from './test/support/compiled-source.ts';

/** The app by default; `--mode viewer` builds it as one file, `lib` the library and the command, and `bench` the benchmarks. */
const NODE_ENTRIES: Record<string, Record<string, string>> = {
  lib: { index: 'src/index.ts', cli: 'src/cli/main.ts', worker: 'src/cli/worker.ts' },
  bench: { index: 'bench/index.ts' },
};

/** Several libraries name Node's modules on paths that the app never takes. */
const UNREACHED = { external: [/^node:/, 'fs', 'path', 'crypto', 'ws'] };

/** Open CASCADE and its wrapper are under the LGPL. They stay files of their own, and their licences go with them. */
const lgplNotices = (): Plugin => ({
  name: 'lgpl-notices',
  applyToEnvironment: ({ name }) => name === 'client',
  generateBundle() {
    for (const name of ['license.occt.txt', 'license.occt-import-js.txt']) {
      const source = readFileSync(fileURLToPath(import.meta.resolve(`occt-import-js/dist/${name}`)));
      this.emitFile({ type: 'asset', fileName: `licenses/${name}`, source });
    }
  },
});

/**
 * Vite bundles a worker on its own, so the page and the worker would each load the hull, the weights and the solver.
 * As a second entry of the page's bundle, the worker shares those files.
 */
const workerInSameBundle = (): Plugin => ({
  name: 'worker-in-same-bundle',
  apply: 'build',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith('/workers/start-worker.ts')) return undefined;
    const worker = this.emitFile({ type: 'chunk', id: id.replace(/start-worker\.ts$/, 'worker.ts') });
    return `export const startWorker = () => new Worker(import.meta.ROLLUP_FILE_URL_${worker}, { type: 'module' });`;
  },
});

/** Both pages test the browser before any module is parsed. */
const browserCheck = (): Plugin => ({
  name: 'browser-check',
  transformIndexHtml: () => [
    {
      tag: 'script',
      children: readFileSync(new URL('src/app/browser-check.js', import.meta.url), 'utf8'),
      injectTo: 'head',
    },
  ],
});

const inViewer = (name: string) => fileURLToPath(new URL(`src/app/viewer/${name}`, import.meta.url));

/** A page that is opened from disk can load nothing, so its worker is a classic script inside it. */
const VIEWER: ViteUserConfig = {
  plugins: [waveKernel(), browserCheck(), viteSingleFile()],
  resolve: {
    alias: {
      './start-worker.ts': inViewer('start-worker.ts'),
      highs: inViewer('no-highs.ts'),
      './cad-libraries.ts': inViewer('no-hull-libraries.ts'),
      './manifold-library.ts': inViewer('no-hull-libraries.ts'),
    },
  },
  worker: {
    format: 'iife',
    plugins: () => [waveKernel()],
    rolldownOptions: { ...UNREACHED, output: { codeSplitting: false } },
  },
  build: { outDir: 'dist/app', emptyOutDir: false, rolldownOptions: { ...UNREACHED, input: 'viewer.html' } },
};

/** Browsers are greedy. The projects share their workers, so that unit tests fill the time that browser tests leave. */
const WORKERS = Math.min(4, availableParallelism());

const IN_BROWSER = {
  testTimeout: 180_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 30_000 } },
  // The files of one worker share its browser.
  isolate: false,
  maxWorkers: WORKERS,
};

/** One long test that visits every screen. `npm run journey` runs it, and so does CI. */
const JOURNEY = 'test/e2e/journey.test.ts';

export default defineConfig(({ mode }) => ({
  // Relative addresses let the app run from any folder of a static host.
  base: './',
  plugins: [waveKernel(), lgplNotices(), workerInSameBundle(), browserCheck()],
  worker: { format: 'es', plugins: () => [waveKernel()], rolldownOptions: UNREACHED },
  build:
    mode in NODE_ENTRIES
      ? {
          ssr: true,
          copyPublicDir: false,
          outDir: `dist/${mode}`,
          target: 'node20',
          rolldownOptions: { input: NODE_ENTRIES[mode], output: { chunkFileNames: '[name]-[hash].js' } },
        }
      : // Preloading needs a document, which the worker lacks.
        { outDir: 'dist/app', modulePreload: false, chunkSizeWarningLimit: 1200, rolldownOptions: UNREACHED },
  ...(mode === 'viewer' && VIEWER),
  test: {
    projects: [
      {
        plugins: [compiledSource()],
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**', 'test/firefox/**', 'test/pictures/**'],
          testTimeout: 180_000,
          maxWorkers: WORKERS,
          // Both cores are at work, so collecting garbage seldom and on one thread costs least.
          execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=32', '--single-threaded-gc'],
          // The code under test is pure, so the files can share its compiled modules.
          isolate: false,
        },
      },
      { test: { ...IN_BROWSER, name: 'browser', include: ['test/e2e/*.test.ts'], exclude: [JOURNEY] } },
      { test: { ...IN_BROWSER, name: 'journey', include: [JOURNEY] } },
      { test: { ...IN_BROWSER, name: 'firefox', include: ['test/firefox/*.test.ts'] } },
      // `npm run pictures` follows the tutorial, and rewrites the manual's pictures.
      { test: { ...IN_BROWSER, name: 'pictures', include: ['test/pictures/*.test.ts'], testTimeout: 600_000 } },
    ],
  },
}));
