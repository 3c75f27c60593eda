import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const CLI = resolve('dist/lib/cli.js');

export const fpso = (...words) => spawnSync(process.execPath, [CLI, ...words], { encoding: 'utf8', timeout: 30_000 });
export const fpsoJson = (...words) => JSON.parse(fpso(...words, '--json').stdout);

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'fpso-'));
  return {
    path: (name) => join(folder, name),
    write(name, content) {
      writeFileSync(
        join(folder, name),
        typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
      );
      return join(folder, name);
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** Runs `fpso open` on a free port of the loopback address. */
export function serve(words = [], cli = CLI) {
  const server = spawn(process.execPath, [cli, 'open', ...words, '--port', '0', '--no-browser'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return new Promise((done, fail) => {
    server.once('exit', (status) => fail(new Error(`fpso open ended with status ${status}`)));
    server.stdout.once('data', (text) => done({ url: /http:\S+/.exec(text)[0], stop: () => server.kill() }));
  });
}
