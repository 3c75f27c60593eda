import InlineWorker from '../workers/worker.ts?worker&inline';

export const startWorker = (): Worker => new InlineWorker();
