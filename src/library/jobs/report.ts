import { type UnitSystem, withUnits } from '../../base/unit-systems.ts';
import type { Design } from '../../design/schema.ts';
import { solveCase } from '../../hydrostatics/float.ts';
import { reportHtml } from '../../report/document/report.ts';
import { HEADINGS, usualFrequencies, type Hydrodynamics } from '../../seakeeping/hydrodynamics.ts';
import { waterlineOf } from '../../seakeeping/waterline.ts';
import { onThisThread, restOrRefusal, type WaveSolver } from './waves.ts';
import { watched } from './progress.ts';

/** `motionCases` names the load cases whose motions are shown. */
export async function reportJob(
  design: Design,
  motionCases: string[],
  units: UnitSystem = 'metric',
  solveWaves: WaveSolver = onThisThread,
): Promise<string> {
  // Every case is floated first, so that a wrong one is refused before any waves are solved.
  const cases = motionCases.map((name) => {
    const solved = solveCase(design, name);
    return { id: solved.loadCase.id, waterline: waterlineOf(design.hull, restOrRefusal(design, solved)) };
  });
  const waves = new Map<string, Hydrodynamics>();
  for (const { id, waterline } of cases) {
    const request = { waterline, quality: 'draft', headings: HEADINGS } as const;
    waves.set(id, await solveWaves(design, request, usualFrequencies(design.hull)));
  }
  return watched('Writing the report', (onProgress) =>
    withUnits(units, () => reportHtml(design, { waves }, onProgress)),
  );
}
