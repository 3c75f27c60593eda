import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { driftComparisons } from './drift.js';
import { run, runOn, weighing } from './run.js';

/** Near resonance a lightly damped roll is s/|ω₀² − ω²|, so slope over roll passes through zero along a line in ω². */
function impliedPeriod(beam) {
  const peak = beam.findIndex(({ roll }) => roll === Math.max(...beam.map((each) => each.roll)));
  const other = beam[peak - 1].roll > beam[peak + 1].roll ? peak - 1 : peak + 1;
  const [a, b] = [peak, other].map((k) => ({
    square: beam[k].period ** -2,
    inverse: beam[k].period ** -2 / beam[k].roll,
  }));
  return (a.square + ((b.square - a.square) * a.inverse) / (a.inverse + b.inverse)) ** -0.5;
}

export function motionComparisons(folder) {
  const wamit = readFileSync(join(folder, 'fpso-wamit-rao.csv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number))
    .map(([period, heading, heave, , roll, , pitch]) => ({ period, heading, heave, roll, pitch }))
    .filter(({ period }) => period >= 8 && period <= 25);
  const hull = run('import', join(folder, 'fpso.gdf'), '--depth', '25');
  const [{ displacement, lcb }] = run('hydrostatics', join(folder, 'fpso.gdf'), '--depth', '25', '--drafts', '12').rows;
  const design = {
    ...weighing(hull, displacement, [lcb, 0, 11]),
    loadCases: [{ id: 'wamit', gyradii: [16.3, 54, 54], rollDamping: 0 }],
  };
  const headings = [180, 140, 130, 90, 50];
  const { raos } = runOn(
    design,
    'motions',
    '--periods',
    [...new Set(wamit.map(({ period }) => period))].join(),
    '--headings',
    headings.join(),
  );
  const ours = (row) => raos.find(({ period, heading }) => period === row.period && heading === row.heading);
  const worst = (rows, miss) => rows.reduce((a, b) => (miss(b) > miss(a) ? b : a));

  const heaveAndPitch = ['heave', 'pitch'].flatMap((mode) =>
    headings.map((heading) => {
      const rows = wamit.filter((row) => row.heading === heading);
      // In a beam sea there is almost no pitch, so its peak is taken over all headings.
      const peak = Math.max(...(mode === 'pitch' && heading === 90 ? wamit : rows).map((row) => row[mode]));
      const row = worst(rows, (each) => Math.abs(ours(each)[mode] - each[mode]));
      return [
        `Worst ${mode} at ${heading}°, ${row.period} s`,
        ours(row)[mode],
        row[mode],
        Number((0.05 * peak).toPrecision(2)),
      ];
    }),
  );
  const beam = wamit.filter(({ heading }) => heading === 90);
  const resonance = impliedPeriod(beam);
  const roll = worst(
    beam.filter(({ period }) => Math.abs(period - resonance) > 2.5),
    (row) => Math.abs(ours(row).roll / row.roll - 1),
  );
  return {
    "WAMIT's FPSO in waves of 8 to 25 s": [
      ...heaveAndPitch,
      [
        `Worst roll off resonance, ${roll.period} s`,
        ours(roll).roll,
        roll.roll,
        Number((0.1 * roll.roll).toPrecision(2)),
      ],
      [
        'Natural period of roll',
        runOn(design, 'motions').naturalPeriods.roll,
        resonance,
        Number((0.03 * resonance).toPrecision(2)),
      ],
    ],
    "The same ship's mean drift, by Capytaine": driftComparisons(design),
  };
}
