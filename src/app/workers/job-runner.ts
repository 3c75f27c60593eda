import { unitSystem } from '../../base/unit-systems.ts';
import { proxy, wrap, type Remote } from 'comlink';
import type { Design } from '../../design/schema.ts';
import { changesBetween } from './changes.ts';
import type { JobInput, JobName, JobResult } from './jobs.ts';
import { startWorker } from './start-worker.ts';
import type { Run } from './worker.ts';

export class Cancelled extends Error {}

/** One worker, started when it is first wanted. Cancelling ends it, since a busy worker reads no messages. */
export function jobRunner() {
  let live: { worker: Worker; run: Remote<Run>; sent: Partial<Design> } | undefined;
  const waiting = new Set<(reason: Error) => void>();

  function stop(reason: Error): void {
    live?.worker.terminate();
    live = undefined;
    for (const reject of waiting) reject(reason);
    waiting.clear();
  }

  function start() {
    const worker = startWorker();
    worker.addEventListener('error', () =>
      stop(new Error('The background calculation stopped; reload the page to try again')),
    );
    const sent: Partial<Design> = {};
    return { worker, run: wrap<Run>(worker), sent };
  }

  return {
    cancel: () => stop(new Cancelled()),
    run<Name extends JobName>(
      name: Name,
      input: JobInput<Name>,
      design?: Design,
      onProgress?: (share: number) => void,
    ) {
      live ??= start();
      const { run, sent } = live;
      const changes = design && changesBetween(sent, design);
      live.sent = design ?? sent;
      return new Promise<JobResult<Name>>((resolve, reject) => {
        waiting.add(reject);
        // A callback costs a message channel of its own.
        const report = onProgress && proxy((share: number) => onProgress(share));
        void run({ name, input, units: unitSystem(), changes }, report)
          .then((result) => resolve(result as JobResult<Name>), reject)
          .finally(() => waiting.delete(reject));
      });
    },
  };
}

export type JobRunner = ReturnType<typeof jobRunner>;

/** More than this many workers cost more in memory than they save. */
const MOST_WORKERS = 16;

/** A runner for each core. */
export const jobRunners = (most = MOST_WORKERS): JobRunner[] =>
  Array.from({ length: Math.min(most, navigator.hardwareConcurrency || 2) }, jobRunner);

/** Each runner takes the next of `count` tasks when it is free. Resolves to false if they were cancelled. */
export async function shareOut(
  workers: JobRunner[],
  count: number,
  task: (worker: JobRunner, k: number) => Promise<void>,
) {
  let next = 0;
  try {
    await Promise.all(
      workers.map(async (worker) => {
        while (next < count) await task(worker, next++);
      }),
    );
    return true;
  } catch (error) {
    next = count;
    if (error instanceof Cancelled) return false;
    throw error;
  }
}
