// Builds the app, the viewer and the library in turn, and the type declarations beside them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

async function run(...words) {
  const [status] = await once(spawn(process.execPath, words, { stdio: 'inherit' }), 'exit');
  if (status !== 0) process.exitCode = 1;
}

async function bundle() {
  // The app's build empties the folder that the viewer goes into.
  for (const mode of ['production', 'viewer', 'lib'])
    await run('node_modules/vite/bin/vite.js', 'build', '--mode', mode, '--logLevel', 'warn');
}

await Promise.all([bundle(), run('node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json')]);
