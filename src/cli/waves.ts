import type { WaveSolver } from '../library/jobs/waves.ts';
import { joined, keptBodyAt, MOST_WAVE_THREADS, type Hydrodynamics } from '../seakeeping/hydrodynamics.ts';
import { onAllCores } from './pool.ts';
import { startProgress } from './progress.ts';

export const solveWaves: WaveSolver = async ({ hull }, { waterline, quality, headings }, frequencies) => {
  const body = keptBodyAt(hull, waterline, quality);
  const parts: Hydrodynamics[] = [];
  const inputs = [...new Set(frequencies)].map((omega) => ({ omega, headings }));
  const progress = startProgress('Solving the waves', inputs.length);
  function take(part: Hydrodynamics): void {
    parts.push(part);
    progress.advance();
  }
  await onAllCores('wave', body, inputs, take, MOST_WAVE_THREADS[quality]).finally(progress.clear);
  return joined(parts);
};
