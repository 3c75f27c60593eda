import { fromTemplate } from '../src/design/templates.ts';
import { importFile } from '../src/files/import.ts';
import { scratchFolder } from '../test/support/command.ts';
import { binaryStl, wedge } from '../test/support/meshes.ts';
import { wigleyIges } from '../test/support/surfaces.ts';
import { CURRENT_CLI, runCommand } from './release.ts';
import { seconds } from './timing.ts';

/** Forty modules in two rows, above those of the default design. */
export function longWeightList(rows) {
  const line = (k) => [
    `Part ${k}`,
    `M${k % 40}`,
    0.05 + (k % 7) / 100,
    50 + 11 * (k % 20) + (k % 9),
    (k % 40 < 20 ? 12 : -26) + (k % 13),
    56 + (k % 3) * 2,
  ];
  return ['Name,Module,Mass (t),LCG,TCG,VCG', ...Array.from({ length: rows }, (_, k) => line(k))].join('\n');
}

/** The whole command, in a process of its own, so that its memory can be told. */
function load(path) {
  const start = performance.now();
  const { megabytes } = runCommand(CURRENT_CLI, ['hydrostatics', path, '--drafts', '5']);
  return { time: (performance.now() - start) / 1000, memory: megabytes / 1000 };
}

export async function fileFigures() {
  const folder = scratchFolder();
  const loadOf = (along, up, without) => load(folder.write('hull.stl', binaryStl(wedge({ along, up }, without))));
  const small = loadOf(250, 50);
  const large = loadOf(1000, 125);
  const open = loadOf(1000, 125, ['deck']);
  const iges = load(folder.write('hull.igs', wigleyIges({ stern: -0.7, along: 10, up: 5, spans: 26, unit: 'MM' })));
  folder.remove();
  const list = Buffer.from(longWeightList(20_000));
  const design = fromTemplate('spread-moored');
  return [
    { name: 'A binary STL of a million triangles', value: large.time, unit: 's', most: 15 },
    { name: 'Its peak memory', value: large.memory, unit: 'GB', most: 1.5 },
    { name: 'The same with no deck', value: open.time, unit: 's', most: 15 },
    { name: 'An IGES half hull of 3 MB, in 50 patches', value: iges.time, unit: 's', most: 10 },
    { name: 'Ten times the triangles', value: large.time / small.time, unit: 'times', most: 15 },
    {
      name: 'A weight list of 20,000 rows, into a design',
      value: await seconds(() => importFile('list.csv', list, {}, design)),
      unit: 's',
      most: 2,
    },
  ];
}
