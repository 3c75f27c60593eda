// Vitest reaches every import through a getter, which makes the solver half as slow again. So the unit tests get the
// source compiled file by file, and Node loads that itself. The app's files stay with Vitest.
import { readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'vite';
import { waveKernel } from '../../assembly/vite-plugin.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const COMPILED = join(ROOT, 'dist', 'tested');

/** A path from the project's root. */
const isCompiled = (path: string) =>
  path.startsWith(`src${sep}`) && !path.startsWith(join('src', 'app', sep)) && /(?<!\.d)\.ts$/.test(path);

async function compile(): Promise<void> {
  const paths = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' }).map((name) => join('src', name));
  await build({
    configFile: false,
    root: ROOT,
    logLevel: 'error',
    plugins: [waveKernel()],
    build: {
      ssr: true,
      copyPublicDir: false,
      outDir: COMPILED,
      sourcemap: true,
      target: 'node20',
      rolldownOptions: {
        input: paths.filter(isCompiled).map((path) => join(ROOT, path)),
        preserveEntrySignatures: 'strict',
        output: { preserveModules: true, preserveModulesRoot: ROOT, entryFileNames: '[name].js' },
      },
    },
  });
}

export function compiledSource(): Plugin {
  let compiling: Promise<void> | undefined;
  return {
    name: 'compiled-source',
    enforce: 'pre',
    config: () => ({ test: { server: { deps: { external: [/\/dist\/tested\//] } } } }),
    async resolveId(source, importer) {
      if (!importer || !source.startsWith('.')) return undefined;
      const path = relative(ROOT, resolve(dirname(importer), source));
      if (!isCompiled(path)) return undefined;
      await (compiling ??= compile());
      return join(COMPILED, path.replace(/ts$/, 'js'));
    },
  };
}
