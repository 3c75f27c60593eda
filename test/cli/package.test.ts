import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { scratchFolder, serve } from '../support/command.ts';
import { barge } from '../support/designs.ts';

// The package as another project gets it: its published folders, beside its runtime dependencies and no others.
const folder = scratchFolder();
afterAll(folder.remove);
const { name, files, dependencies, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
for (const path of ['package.json', ...files.filter((each) => each.startsWith('dist'))]) {
  cpSync(path, folder.path(`node_modules/${name}/${path}`), { recursive: true });
}
for (const each of Object.keys(dependencies)) {
  const link = folder.path(`node_modules/${each}`);
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(resolve('node_modules', each), link, 'junction');
}
const run = (...words) => spawnSync(process.execPath, words, { cwd: folder.path('.'), encoding: 'utf8' });

it('the installed library runs, and its types catch a misspelling', () => {
  const script = `import { evaluate, parseDesign, setFill } from '${name}';
    const design = parseDesign(${JSON.stringify(barge())});
    const [only] = evaluate({ ...design, items: design.items.map((item) => ({ ...item, mass: 4100 })) }).cases;
    if (only.status === 'floats') console.log(only.draft.toFixed(3));`;
  expect(run(folder.write('use.mjs', script)).stdout).toBe('2.000\n');
  folder.write('use.mts', `${script}\nonly.draught;\ndesign.hull.lenght;\nsetFill(design, 'only', 'C1', 'full');`);
  const { stdout } = run(
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--skipDefaultLibCheck',
    '--module',
    'nodenext',
    'use.mts',
  );
  expect(stdout.match(/error TS.*/g)).toEqual([
    expect.stringContaining("'draught'"),
    expect.stringContaining("'lenght'"),
    expect.stringContaining("parameter of type 'number'"),
  ]);
});

it('the installed command serves the app', async () => {
  const { url, stop } = await serve([], folder.path(`node_modules/${name}/${bin.fpso}`));
  try {
    expect(await (await fetch(url)).text()).toContain('FPSO Configurator');
  } finally {
    stop();
  }
});
