// Checks the built command against other people's hulls, which are not part of this project.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';

const path = join(process.argv[2] ?? '', 'dtmb5415.stl');
if (!existsSync(path)) {
  console.error(`There is no ${path}. Usage: npm run validate -- FOLDER`);
  process.exit(2);
}

function runOn(design, command, ...flags) {
  const folder = mkdtempSync(join(tmpdir(), 'fpso-'));
  try {
    writeFileSync(join(folder, 'design.json'), JSON.stringify(design));
    return JSON.parse(
      execFileSync(process.execPath, ['dist/lib/cli.js', command, join(folder, 'design.json'), '--json', ...flags]),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const points = new STLLoader().parse(new Uint8Array(readFileSync(path)).buffer).getAttribute('position').array;
const design = {
  format: 'fpso-design',
  version: 1,
  name: 'DTMB 5415',
  hull: {
    kind: 'mesh',
    length: 142,
    // Mesh files have y to port.
    vertices: Array.from(points, (value, k) => (k % 3 === 1 ? -value : value)),
    triangles: Array.from({ length: points.length / 3 }, (_, k) => k),
  },
  items: [{ id: 'ship', kind: 'structure', mass: 8386.465 * 1.025, centre: [70.2823, 0, 7.555] }],
  loadCases: [{ id: 'design' }],
};
const [row] = runOn(design, 'hydrostatics', '--drafts', '6.15').rows;
const [afloat] = runOn(design, 'check').cases;

// The published figures are for the true surface, which this coarse mesh falls short of by about 0.5 %.
const comparisons = [
  ['Volume, exact for the mesh', row.volume, 8386.465, 0.84],
  ['KB, exact for the mesh', row.kb, 3.663, 0.001],
  ['LCB, exact for the mesh', row.lcb, 70.2823, 0.001],
  ['BMt, exact for the mesh', row.bmt, 5.8224, 0.002],
  ['Draft at that weight', afloat.draft, 6.15, 0.001],
  ['Trim with G over B', afloat.trim, 0, 0.001],
  ['GM, exact for the mesh', afloat.gm, 3.663 + 5.8224 - 7.555, 0.002],
  ['Volume, published', row.volume, 8424, 84],
  ['Wetted area, published', row.wettedArea, 2972.6, 30],
  ['GM, published', afloat.gm, 1.95, 0.03],
];

console.log('DTMB 5415 at 6.15 m draft');
let failed = 0;
for (const [name, ours, reference, tolerance] of comparisons) {
  const agrees = Math.abs(ours - reference) <= tolerance;
  if (!agrees) failed++;
  const figures = [ours, reference, ours - reference].map((value) => value.toFixed(4).padStart(12)).join('');
  console.log(`  ${name.padEnd(28)}${figures}  ${agrees ? 'within' : 'NOT within'} ${tolerance}`);
}
console.log(`${comparisons.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
