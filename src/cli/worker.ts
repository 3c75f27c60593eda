import { parentPort, workerData } from 'node:worker_threads';
import type { Design } from '../design/schema.ts';
import { solveWave, type WaveRequest } from '../seakeeping/hydrodynamics.ts';
import { sweepRow } from '../studies/sweep.ts';

const TASKS = { sweep: sweepRow, wave: ({ hull }: Design, request: WaveRequest) => solveWave(hull, request) };
export type Tasks = typeof TASKS;

const { task, design } = workerData as { task: keyof Tasks; design: Design };
parentPort?.on('message', (input: unknown) => parentPort?.postMessage(TASKS[task](design, input as never)));
