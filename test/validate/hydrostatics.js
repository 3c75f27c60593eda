import { join } from 'node:path';
import { run, runOn, weighing } from './run.js';

/** Each comparison is a name, our value, the reference and the tolerance. */
export function hydrostaticComparisons(folder) {
  const rowOf = (name, draft, ...flags) => run('hydrostatics', join(folder, name), '--drafts', draft, ...flags).rows[0];
  const dtmb = rowOf('dtmb5415.stl', '6.15');
  const hull = run('import', join(folder, 'dtmb5415.stl'), '--length', '142');
  const [afloat] = runOn(weighing(hull, 8386.465 * 1.025, [70.2823, 0, 7.555]), 'check').cases;
  const fpso = rowOf('fpso.gdf', '12', '--depth', '25');
  return {
    // The published figures are for the true surface, which this coarse mesh falls short of by about 0.5 %.
    'DTMB 5415 at 6.15 m draft': [
      ['Volume, exact for the mesh', dtmb.volume, 8386.465, 0.84],
      ['KB, exact for the mesh', dtmb.kb, 3.663, 0.001],
      ['LCB, exact for the mesh', dtmb.lcb, 70.2823, 0.001],
      ['BMt, exact for the mesh', dtmb.bmt, 5.8224, 0.002],
      ['Draft at that weight', afloat.draft, 6.15, 0.001],
      ['Trim with G over B', afloat.trim, 0, 0.001],
      ['GM, exact for the mesh', afloat.gm, 3.663 + 5.8224 - 7.555, 0.002],
      ['Volume, published', dtmb.volume, 8424, 84],
      ['Wetted area, published', dtmb.wettedArea, 2972.6, 30],
      ['GM, published', afloat.gm, 1.95, 0.03],
    ],
    "WAMIT's FPSO at 12 m draft": [
      ['Volume of the open panels', fpso.volume, 97_938, 98],
      ['Volume, WAMIT', fpso.volume, 97_961, 98],
      ['LCB from midships, WAMIT', fpso.lcb - 100, 0.789, 0.03],
      ['KB, WAMIT', fpso.kb, 6.077, 0.005],
      ['Waterplane, WAMIT', fpso.waterplaneArea, 8316.7, 8],
      ['GM at KG 11 m, WAMIT', fpso.kmt - 11, 7.954, 0.02],
    ],
    'Gunnerus at 2.787 m draft': [
      ['Volume, by a trapezoid sum', rowOf('gunnerus-offsets.csv', '2.787').volume, 485, 14],
    ],
  };
}
