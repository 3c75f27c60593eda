import { join } from 'node:path';
import { run, runOn, weighing } from './run.js';

const HEELS = [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60];
const EXACT = [0.168, 0.332, 0.497, 0.664, 0.837, 0.978, 1.051, 1.055, 1.0, 0.897, 0.758, 0.594];
const PUBLISHED = [0.171, 0.339, 0.505, 0.674, 0.848, 0.993, 1.069, 1.077, 1.025, 0.924, 0.789, 0.625];

export function stabilityComparisons(folder) {
  const hull = run('import', join(folder, 'dtmb5415.stl'), '--length', '142');
  const { gz } = runOn(weighing(hull, 8635, [70.26, 0, 7.555]), 'stability', `--heels=${HEELS}`);
  const against = (words, values, tolerance) =>
    HEELS.map((heel, k) => [`GZ at ${heel}°, ${words}`, gz[k].gz, values[k], tolerance]);
  return {
    'DTMB 5415 at 8,635 t': [...against('exact for the mesh', EXACT, 0.001), ...against('published', PUBLISHED, 0.035)],
  };
}
