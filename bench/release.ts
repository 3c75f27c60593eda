// Measures today's code beside the first release. The two take turns, so that a busy machine slows both alike.
import { unzipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lazy } from '../src/base/memo.ts';

const RELEASE_COMMIT = '97b47df';
const MOST_OUTPUT_BYTES = 2 ** 30;

export const CURRENT_CLI = resolve('dist/lib/cli.js');

/** Unpacks the release into a temporary folder that borrows our packages. Undefined without git or the commit. */
function unpackRelease() {
  const archive = spawnSync('git', ['archive', '--format=zip', RELEASE_COMMIT], { maxBuffer: MOST_OUTPUT_BYTES });
  if (archive.status !== 0) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'fpso-release-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, bytes] of Object.entries(unzipSync(archive.stdout))) {
    if (name.endsWith('/')) continue;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

function build(folder, mode) {
  const words = [resolve('node_modules/vite/bin/vite.js'), 'build', '--mode', mode, '--logLevel', 'error'];
  const { status, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(`The release did not build:\n${stderr}`);
}

/**
 * The built release: its folder, the paths of its command and library, and its own default design.
 * `FPSO_RELEASE` may name a folder in which it is already built. Undefined, after a message, if it cannot be had.
 */
export const release = lazy(() => {
  const given = process.env.FPSO_RELEASE;
  const folder = given ? resolve(given) : unpackRelease();
  if (!folder) {
    console.log(`Comparisons with the release are skipped: they need git and commit ${RELEASE_COMMIT}.`);
    return undefined;
  }
  const cli = join(folder, 'dist/lib/cli.js');
  if (!given) for (const mode of ['production', 'lib']) build(folder, mode);
  else if (!existsSync(cli)) throw new Error(`FPSO_RELEASE names ${folder}, which has no dist/lib/cli.js`);
  const defaultDesign = JSON.parse(runCommand(cli, ['new']).stdout);
  return { folder, cli, library: join(folder, 'dist/lib/index.js'), defaultDesign };
});

/** The release's checks, which its library does not export. They are bundled from its source into our own `dist`. */
export const releaseInternals = lazy(async () => {
  const { build: bundle } = await import('vite');
  const outDir = resolve('dist/bench/release');
  const input = { checks: 'src/checks/assess.ts', float: 'src/hydrostatics/float.ts', library: 'src/index.ts' };
  await bundle({
    root: release().folder,
    configFile: false,
    logLevel: 'error',
    build: { ssr: true, outDir, emptyOutDir: true, rolldownOptions: { input } },
  });
  const modules = await Promise.all(
    Object.keys(input).map((name) => import(pathToFileURL(join(outDir, `${name}.js`)))),
  );
  return Object.assign({}, ...modules);
});

/**
 * Loaded into a command, to write what it used to file descriptor 3 as it ends. On Linux `maxRSS` starts at the size of
 * the process that ran the command, so the command's own peak is read from its status.
 */
const USAGE_REPORTER = `data:text/javascript,${encodeURIComponent(`
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  function usage() {
    const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
    const [, peak = process.resourceUsage().maxRSS] = /VmHWM:[^0-9]*([0-9]+)/.exec(status) ?? [];
    return { ...process.resourceUsage(), maxRSS: Number(peak) };
  }
  if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(usage())));`)}`;

/** Runs an `fpso` command to its end. Its processor seconds and peak megabytes include its worker threads. */
export function runCommand(cli, words) {
  const { status, stdout, stderr, output } = spawnSync(process.execPath, ['--import', USAGE_REPORTER, cli, ...words], {
    encoding: 'utf8',
    maxBuffer: MOST_OUTPUT_BYTES,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  // Status 1 with output is a failed check, which is still a whole run.
  const isWhole = status === 0 || (status === 1 && stdout !== '');
  if (!isWhole) throw new Error(`fpso ${words.join(' ')} ended with status ${status}:\n${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return { stdout, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: (maxRSS * 1024) / 1e6 };
}

async function measure(work) {
  const cpuBefore = process.cpuUsage();
  const start = performance.now();
  const result = await work();
  const wall = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpuBefore);
  return { wall, cpu: result?.cpuSeconds ?? (user + system) / 1e6, megabytes: result?.megabytes };
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

const summaryOf = (runs) => ({
  wall: median(runs.map(({ wall }) => wall)),
  cpu: median(runs.map(({ cpu }) => cpu)),
  megabytes: Math.max(...runs.map(({ megabytes }) => megabytes ?? 0)),
});

/**
 * Runs two pieces of work in turn. Gives each one's median wall and processor seconds, and the medians of the turns'
 * ratios, current over reference. Work that runs in another process returns its `cpuSeconds`, as `runCommand` does.
 */
export async function inTurns(current, reference, turns = 3) {
  const pairs = [];
  for (let turn = 0; turn < turns; turn++)
    pairs.push({ current: await measure(current), reference: await measure(reference) });
  return {
    current: summaryOf(pairs.map((pair) => pair.current)),
    reference: summaryOf(pairs.map((pair) => pair.reference)),
    wallRatio: median(pairs.map((pair) => pair.current.wall / pair.reference.wall)),
    cpuRatio: median(pairs.map((pair) => pair.current.cpu / pair.reference.cpu)),
  };
}

/** The two rows that `npm run bench` prints for a comparison. The target is on the wall time. */
export const ratioFigures = (name, { wallRatio, cpuRatio }, most) => [
  { name: `${name}, over the release`, value: wallRatio, unit: 'times', most },
  { name: 'The same in processor time', value: cpuRatio, unit: 'times' },
];
