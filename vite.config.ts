import { defineConfig } from 'vitest/config';

/** The app by default; `--mode lib` builds the library and the command, and `--mode bench` the benchmarks. */
const NODE_ENTRIES: Record<string, Record<string, string>> = {
  lib: { index: 'src/index.ts', cli: 'src/cli/main.ts', worker: 'src/cli/worker.ts' },
  bench: { index: 'bench/index.ts' },
};

/** The glTF library and HiGHS name Node's modules on paths that the app never takes. */
const UNREACHED = { external: [/^node:/] };

export default defineConfig(({ mode }) => ({
  // Relative addresses let the app run from any folder of a static host.
  base: './',
  worker: { format: 'es', rolldownOptions: UNREACHED },
  build:
    mode in NODE_ENTRIES
      ? {
          ssr: true,
          outDir: `dist/${mode}`,
          target: 'node20',
          rolldownOptions: { input: NODE_ENTRIES[mode], output: { chunkFileNames: '[name]-[hash].js' } },
        }
      : { outDir: 'dist/app', chunkSizeWarningLimit: 1200, rolldownOptions: UNREACHED },
  test: {
    projects: [
      { test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/e2e/**'], testTimeout: 60_000 } },
      {
        test: {
          name: 'browser',
          include: ['test/e2e/*.test.ts'],
          testTimeout: 180_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
          // Software rendering takes every core, so these run one file at a time, after the rest.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
}));
