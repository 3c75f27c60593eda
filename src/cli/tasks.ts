import type { Cost } from '../checks/family.ts';
import type { Design } from '../design/schema.ts';
import type { SweepPoint } from '../studies/sweep.ts';

/** What the pool can run. Each loads its own code, so that a worker starts with no more than it needs. */
export const TASKS = {
  async sweep() {
    const { sweepRow } = await import('../studies/sweep.ts');
    return (design: Design, { point, upTo }: { point: SweepPoint; upTo: Cost }) => sweepRow(design, point, upTo);
  },
  async case() {
    const { assessCaseAt } = await import('../checks/assess.ts');
    return assessCaseAt;
  },
  async wave() {
    const { solveWaveOn } = await import('../seakeeping/hydrodynamics.ts');
    const { greenTable } = await import('../seakeeping/green.ts');
    // It depends on no design, so a worker that has started early makes it while it waits.
    greenTable();
    return solveWaveOn;
  },
};

export type TaskName = keyof typeof TASKS;
type Task<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
/** What all inputs of a task are worked out on, such as the design. */
export type SubjectOf<Name extends TaskName> = Parameters<Task<Name>>[0];
export type InputOf<Name extends TaskName> = Parameters<Task<Name>>[1];
export type ResultOf<Name extends TaskName> = ReturnType<Task<Name>>;

/** What every thread is given. `next` is shared between them, and holds the index of the first input not yet taken. */
export interface Batch<Name extends TaskName = TaskName> {
  task: Name;
  subject: SubjectOf<Name>;
  inputs: InputOf<Name>[];
  next: Int32Array;
}

export interface Finished<Name extends TaskName = TaskName> {
  index: number;
  result: ResultOf<Name>;
}

/** Takes inputs from the batch until none is left. */
export async function* workThrough<Name extends TaskName>(batch: Batch<Name>): AsyncGenerator<Finished<Name>> {
  const { task, subject, inputs, next } = batch;
  const run = (await TASKS[task]()) as (subject: SubjectOf<Name>, input: InputOf<Name>) => ResultOf<Name>;
  for (let index = Atomics.add(next, 0, 1); index < inputs.length; index = Atomics.add(next, 0, 1))
    yield { index, result: run(subject, inputs[index]) };
}
