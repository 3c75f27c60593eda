import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The command's JSON. A failed check is a result too. */
export function run(...words) {
  const { stdout, stderr, status } = spawnSync(process.execPath, ['dist/lib/cli.js', ...words, '--json'], {
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return JSON.parse(stdout);
}

export function runOn(design, command, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'fpso-'));
  try {
    writeFileSync(join(folder, 'design.json'), JSON.stringify(design));
    return run(command, join(folder, 'design.json'), ...flags);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const weighing = (design, mass, centre) => ({
  ...design,
  items: [{ id: 'ship', kind: 'structure', mass, centre }],
});
