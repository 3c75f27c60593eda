import { type UnitSystem, setUnitSystem } from '../../base/unit-systems.ts';
import { expose } from 'comlink';
import type { Design } from '../../design/schema.ts';
import { JOBS } from '../features/jobs.ts';
import { withChanges, type Changes } from './changes.ts';
import type { JobName } from './jobs.ts';

let design = {} as Design;

interface Order {
  name: JobName;
  input: unknown;
  units: UnitSystem;
  /** Only what changed is sent, so the hull stays the same object here and its geometry is reused. */
  changes: Changes | undefined;
}

function run({ name, input, units, changes }: Order, report?: (share: number) => unknown) {
  setUnitSystem(units);
  if (changes) design = withChanges(design, changes);
  return JOBS[name](input as never, { design, progress: (share) => void report?.(share) });
}

export type Run = typeof run;
expose(run);
