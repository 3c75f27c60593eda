// Installs the locked packages if any is missing or at another version, so that each npm script works in a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { dependencies, devDependencies } = read('package.json');
const { packages } = read('package-lock.json');

const isInstalled = (name) => {
  const folder = `node_modules/${name}`;
  return existsSync(`${folder}/package.json`) && read(`${folder}/package.json`).version === packages[folder].version;
};

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  // This may run inside `npm install --global` or `npm pack --dry-run`, whose settings would be inherited.
  const flags = '--include=dev --global=false --location=project --prefix=. --dry-run=false --ignore-scripts';
  process.exit(spawnSync(`npm ci ${flags}`, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1);
}
