import { nameOf } from '../design/name.ts';
import type { Design } from '../design/schema.ts';
import type { Attitude } from '../hydrostatics/equilibrium.ts';
import type { Solved } from '../hydrostatics/float.ts';
import { joined, MOST_WAVE_WORKERS, type Hydrodynamics, type WaveRequest } from '../seakeeping/hydrodynamics.ts';
import { restOf } from '../seakeeping/waterline.ts';
import { NoSolution } from '../studies/no-solution.ts';
import { onAllCores } from './pool.ts';

export function restOrRefusal(design: Design, solved: Solved): Attitude {
  const rest = restOf(design, solved);
  if (typeof rest === 'string') throw new NoSolution(`“${nameOf(solved.loadCase)}” has no motions: ${rest}.`);
  return rest;
}

export async function solveWaves(
  design: Design,
  request: Omit<WaveRequest, 'omega'>,
  frequencies: number[],
): Promise<Hydrodynamics> {
  const parts: Hydrodynamics[] = [];
  const inputs = [...new Set(frequencies)].map((omega) => ({ ...request, omega }));
  await onAllCores('wave', design, inputs, (part) => parts.push(part), MOST_WAVE_WORKERS);
  return joined(parts);
}
