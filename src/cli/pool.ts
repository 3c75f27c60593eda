import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { DesignError, type DesignIssue } from '../design/design-error.ts';
import {
  workThrough,
  type Batch,
  type Finished,
  type InputOf,
  type ResultOf,
  type SubjectOf,
  type TaskName,
} from './tasks.ts';

// Joined at run time, so that the bundler does not take the file for an asset.
const WORKER_FILE = new URL(['.', 'worker.js'].join('/'), import.meta.url);

const startWorker = (task: TaskName) => new Worker(WORKER_FILE, { workerData: task });
const startedEarly = new Map<TaskName, Worker>();

/** Lets one worker load a task while this thread reads the design. It does not keep the command from ending. */
export function startEarly(task: TaskName): void {
  if (availableParallelism() < 2) return;
  const worker = startWorker(task).on('error', () => startedEarly.delete(task));
  worker.unref();
  startedEarly.set(task, worker);
}

function workerOn(batch: Batch): Worker {
  const worker = startedEarly.get(batch.task) ?? startWorker(batch.task);
  startedEarly.delete(batch.task);
  worker.ref();
  worker.postMessage(batch);
  return worker;
}

/**
 * This thread, and a worker on each other core, takes the next input whenever it is free. The results are given in the
 * inputs' order. The work stops early if the reader of standard output has gone.
 */
export async function onAllCores<Name extends TaskName>(
  task: Name,
  subject: SubjectOf<Name>,
  inputs: InputOf<Name>[],
  take: (result: ResultOf<Name>) => void,
  mostThreads = Infinity,
): Promise<void> {
  const batch: Batch<Name> = { task, subject, inputs, next: new Int32Array(new SharedArrayBuffer(4)) };
  const early = new Map<number, Finished<Name>>();
  let given = 0;
  let failure: Error | undefined;
  const isWanted = () => given < inputs.length && process.stdout.writable && !failure;

  function receive(finished: Finished<Name>): void {
    early.set(finished.index, finished);
    for (let due = early.get(given); due; due = early.get(given)) {
      early.delete(given++);
      take(due.result);
    }
  }

  const threads = Math.min(availableParallelism(), inputs.length, mostThreads);
  const news = new EventTarget();
  const workers = Array.from({ length: threads - 1 }, () =>
    workerOn(batch)
      .on('message', (finished: Finished<Name>) => {
        receive(finished);
        news.dispatchEvent(new Event('news'));
      })
      .on('error', (error) => {
        // An error loses its class on the way from a worker.
        failure = 'issues' in error ? new DesignError(error.issues as DesignIssue[]) : error;
        news.dispatchEvent(new Event('news'));
      }),
  );
  try {
    for await (const finished of workThrough(batch)) {
      receive(finished);
      // Lets the workers' messages in.
      await setImmediate();
      if (!isWanted()) break;
    }
    while (isWanted()) await once(news, 'news');
    if (failure) throw failure;
  } finally {
    for (const worker of workers) void worker.terminate();
  }
}
