// Lets the command show how far a long job has come. A script that calls the library sets no watcher, and sees nothing.

export interface Watcher {
  show: (share: number) => void;
  end: () => void;
}

let startWatcher: ((label: string) => Watcher) | undefined;

export function watchJobs(start: (label: string) => Watcher): void {
  startWatcher = start;
}

/** Runs a job, and gives it the function to which it reports the share that is done. */
export async function watched<Result>(
  label: string,
  job: (onProgress?: Watcher['show']) => Result | Promise<Result>,
): Promise<Result> {
  const watcher = startWatcher?.(label);
  try {
    return await job(watcher?.show);
  } finally {
    watcher?.end();
  }
}
