import { once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { TASKS, workThrough, type Batch, type TaskName } from './tasks.ts';

if (parentPort) {
  // The task loads while its batch is on the way.
  const arriving = once(parentPort, 'message') as Promise<[Batch]>;
  await TASKS[workerData as TaskName]();
  const [batch] = await arriving;
  for await (const finished of workThrough(batch)) parentPort.postMessage(finished);
}
