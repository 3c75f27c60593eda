// Freezes a built release: node test/release/freeze.js FOLDER_OF_THE_RELEASE FOLDER_TO_WRITE
// A frozen folder is never written again. A later release gets a folder of its own.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { commandLines, massesAndPositions, outputFields, schemaFields } from './surface.js';

const [release, folder] = process.argv.slice(2).map((path) => resolve(path));
mkdirSync(folder);
const schema = schemaFields(JSON.parse(readFileSync(join(release, 'docs/design.schema.json'), 'utf8')));

function fpso(...words) {
  const cli = join(release, 'dist/lib/cli.js');
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...words], { cwd: folder, encoding: 'utf8' });
  if (status !== 0 && (status !== 1 || stdout === '')) throw new Error(`fpso ${words.join(' ')}\n${stderr}`);
  return stdout;
}
const json = (...words) => JSON.parse(fpso(...words, '--json'));
const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
const write = (name, text) => writeFileSync(join(folder, name), text);
const writeJson = (name, value) => write(name, `${JSON.stringify(value, null, 1)}\n`);

/** Has the release save the design, so that the frozen bytes are its own. */
function save(name, design) {
  writeJson(name, design);
  fpso('import', name, '-o', name);
}

/** A chined hull with a raked stern and a fine bow, as x, keel height and half-breadth at each station. */
function hullObj() {
  const stations = [[0, 8, 17], [25, 0, 23], [120, 0, 23], [190, 0, 23], [220, 0, 15], [240, 3, 2]]; // prettier-ignore
  const lines = stations.flatMap(([x, keel, half]) =>
    [[-half, 24], [-half, keel + 3], [-0.8 * half, keel], [0.8 * half, keel], [half, keel + 3], [half, 24]] // prettier-ignore
      .map(([y, z]) => `v ${x} ${y} ${z}`),
  );
  for (let first = 1; first < 31; first += 6) {
    for (let k = 0; k < 6; k++) {
      const here = first + k;
      const next = first + ((k + 1) % 6);
      lines.push(`f ${here} ${next} ${next + 6}`, `f ${here} ${next + 6} ${here + 6}`);
    }
  }
  return [...lines, 'f 6 5 4 3 2 1', 'f 31 32 33 34 35 36', ''].join('\n');
}

function withEveryEstimator(design) {
  const drum = { count: 2, pull: 400, coreDiameter: 1.5, flangeDiameter: 3.2, width: 2.5 };
  const masses = {
    volume: { estimator: 'volume' },
    area: { estimator: 'area' },
    'hull-steel': { estimator: 'hull-steel' },
    'winch-totals': { estimator: 'winch', pull: 900, winches: 3 },
    'winch-wire': { estimator: 'winch', pullWireVolume: 5261 },
    'winch-drums': { estimator: 'winch', drums: [{ ...drum, wireLength: 2500, wireDiameter: 0.076 }] },
    engine: { estimator: 'engine', power: 4000, rpm: 750, cylinders: 8 },
    'engine-fast': { estimator: 'engine', power: 900, rpm: 1800 },
    genset: { estimator: 'genset', power: 3000, rpm: 720, cylinders: 6 },
    'genset-fast': { estimator: 'genset', power: 1200, rpm: 1500 },
    model: { estimator: 'model', model: 'skid', inputs: [{ name: 'duty', value: 30 }, { name: 'beam', from: 'breadth' }] }, // prettier-ignore
  };
  for (const method of ['fleet-ratio', 'watson', 'parent-ratio', 'sister', 'midship', 'mean'])
    masses[`hull-${method}`] = { estimator: 'hull-steel', method, ...(method === 'midship' && { perMetre: 170 }) };
  const systems = schema.flatMap((field) => /^items\[\]\.system = (.*)/.exec(field)?.[1] ?? []);
  const item = (id, mass, more) => ({ id, kind: 'module', mass, centre: [150, 0, 36], size: [8, 6, 5], ...more });
  const steel = { kind: 'structure', centre: [150, 0, 12], size: undefined };
  const ranges = [{ name: 'duty', least: 5, most: 50 }, { name: 'beam', least: 30, most: 70 }]; // prettier-ignore
  return {
    ...design,
    parent: { name: 'Parent', length: 280, breadth: 54, depth: 28, hullWeight: 41_000 },
    models: [{ id: 'skid', formula: '12 + 3 * duty + 0.5 * beam', ranges, intervalFactor: 1.3 }],
    items: [
      ...Object.entries(masses).map(([id, mass]) => item(id, mass, id.startsWith('hull') ? steel : {})),
      ...systems.flatMap((system) =>
        ['volume', 'area'].map((estimator) => item(`${system}-${estimator}`, { estimator }, { system })),
      ),
    ],
    loadCases: [{ id: 'light' }, { id: 'dry', dry: true }],
    tour: undefined,
  };
}

const TEMPLATES = ['spread-moored', 'turret', 'conversion', 'barge', 'elliza'];
for (const name of TEMPLATES) fpso('new', name, '-o', `${name}.json`);
fpso(...'size --storage 1.2 --oil 0.12 --gas 200 --water 0.1 --crew 120 -o sized.json'.split(' '));

write('hull.obj', hullObj());
const module = { kind: 'module', size: [20, 14, 10] };
save('mesh.json', {
  ...json('import', 'hull.obj'),
  limits: { maxDraft: 18, maxTrim: 3, maxHeel: 1, minGm: 1 },
  production: { oil: 0.06, gas: 60, water: 0.05, crew: 80 },
  arrangement: { cargoAft: 40, cargoFwd: 200, rows: 3, columns: 2, wingWidth: 4 },
  items: [
    { id: 'hull', kind: 'structure', mass: { estimator: 'hull-steel' }, centre: [116, 0, 12], size: [240, 46, 24] },
    { ...module, id: 'separation', mass: { estimator: 'volume' }, centre: [140, 10, 32] },
    { ...module, id: 'power', mass: 1200, centre: [70, -10, 32], comparedWith: { estimator: 'area' }, maturity: 'vendor' }, // prettier-ignore
  ],
  loadCases: [
    { id: 'half', fillsByUse: { cargo: 0.5, ballast: 0.2 } },
    { id: 'full', fillsByUse: { cargo: 0.95 } },
  ],
});

const estimators = withEveryEstimator(read('spread-moored.json'));
save('estimators.json', { ...estimators, name: 'Every estimator' });
save('assumptions.json', {
  ...estimators,
  name: 'Every estimator, with typed assumptions and no production',
  production: undefined,
  assumptions: { topsidesFactor: 1.1, operatingFactor: 1.2, allowances: { estimated: 0.1 } },
});

const turret = read('turret.json');
const said = { author: 'Reviewer', date: '2026-01-05T10:00:00Z' };
save('reviewed.json', {
  ...turret,
  comments: [
    { ...said, item: turret.items[1].id, text: 'Is this clear of the crane?', status: 'open', replies: [{ ...said, text: 'It is.' }] }, // prettier-ignore
    { ...said, text: 'State the wind.', status: 'resolved', statusBy: said.author, statusDate: said.date },
  ],
  revisions: [{ name: 'A', date: said.date, design: read('barge.json') }],
});

write('weights.csv', 'Name,Mass (t),LCG (m),TCG (m),VCG (m)\nPump,120,40,2,12\nCrane,80,60,-4,18\n');
const records = Array.from({ length: 16 }, (_, k) => {
  const power = 500 + 300 * k;
  const speed = 600 + 150 * ((5 * k) % 7);
  return [k % 2 ? 'odd' : 'even', power, speed, (4 + (9 * power) / speed + Math.sin(k)).toFixed(2)].join(',');
});
write('records.csv', ['make,power,speed,mass', ...records, ''].join('\n'));

const designs = [...TEMPLATES, 'sized', 'mesh', 'estimators', 'assumptions', 'reviewed'].map((name) => `${name}.json`);
const results = designs.map((name) => [
  name,
  massesAndPositions(json('weights', name), json('check', name, '--quick')),
]);
writeJson('results.json', Object.fromEntries(results));

const RUNS = [
  'new barge',
  'new barge -o OUT.json',
  'check mesh.json',
  'check barge.json --quick',
  'stability mesh.json --case full --heels=-20,0,10 --limiting-kg',
  'strength mesh.json --case full --stations 60,120',
  'damage mesh.json --case full --bottom',
  'motions barge.json',
  'motions barge.json --periods 8,10 --headings 90,180',
  'hydrostatics mesh.json --drafts 2,4',
  'hydrostatics hull.obj',
  'estimate topsides --length 300 --breadth 60 --depth 30 --draft 22 --deadweight 300000 --storage 2 --oil 0.2 --gas 400 --water 0.2 --crew 140 --hull-weight 50000 --vendor 30000',
  'estimate winch --pull 900 --winches 3 --volume 60 --pull-volume 20000 --drum-area 40 --flange-area 25 --wire-volume 20 --pull-wire-volume 5261',
  'estimate winch --drum 2,400,1.5,3.2,2.5',
  'estimate engine --power 4000 --rpm 750 --cylinders 8 --vendor 45',
  'estimate genset --power 3000 --rpm 720 --cylinders 6',
  'fit records.csv --target mass --using power,speed --method linear --predict records.csv --test-rows 3',
  'fit records.csv --target mass --using power,speed --method backward',
  'fit records.csv --target mass --using power,speed --method forward',
  'fit records.csv --target mass --using power --method curves --group make',
  'fit records.csv --target mass --using power,speed --method symbolic --seed 1 --population 50 --generations 3',
  'fit records.csv --target mass --using power,speed --population 50 --generations 3',
  'weights mesh.json',
  'weights spread-moored.json',
  'weights weights.csv',
  'uncertainty mesh.json --samples 100 --seed 1',
  'size --storage 1.2 --oil 0.12 --gas 200 --water 0.1 --crew 120',
  'ballast mesh.json --case half',
  'layout mesh.json',
  'cycle mesh.json',
  'sweep barge.json --vary length=100:110:2',
  'import hull.obj',
  'import weights.csv --into barge.json',
  'export mesh.json -o OUT.csv',
  'check turret.json --quick',
  'mooring turret.json',
  'mooring turret.json --offset 5,0,0',
  'process turret.json',
  'mend mesh.json',
  'comments reviewed.json --all',
  'merge turret.json reviewed.json',
  'report barge.json -o OUT.html',
  'share barge.json -o OUT.html',
];

const library = await import(pathToFileURL(join(release, 'dist/lib/index.js')).href);
writeJson('surface.json', {
  exports: Object.keys(library),
  evaluate: outputFields(library.evaluate(library.parseDesign(read('mesh.json')))),
  commands: commandLines((words) => fpso(...words, '--help')),
  schema,
  json: Object.fromEntries(RUNS.map((run) => [run, outputFields(json(...run.split(' ')))])),
});
for (const extension of ['json', 'csv', 'html']) rmSync(join(folder, `OUT.${extension}`));
