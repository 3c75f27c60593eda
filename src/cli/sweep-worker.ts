import { parentPort, workerData } from 'node:worker_threads';
import type { Design } from '../design/schema.ts';
import { sweepRow, type SweepPoint } from '../studies/sweep.ts';

parentPort?.on('message', (point: SweepPoint) => parentPort?.postMessage(sweepRow(workerData as Design, point)));
