import { type UnitSystem, unitSystem } from '../../base/unit-systems.ts';
import { create } from 'zustand';
import type { Design } from '../../design/schema.ts';
import { Cancelled, jobRunner } from './job-runner.ts';
import type { JobInput, JobName, JobResult } from './jobs.ts';

interface Request<Name extends JobName> {
  input: JobInput<Name>;
  design?: Design;
  /** It repeats an earlier request, only to have the result's sentences in other units. */
  isRewording?: boolean;
}

export interface StudyState<Name extends JobName> {
  /** The latest result, and what it answers. It may be older than the design on show. */
  done?: Request<Name> & { result: JobResult<Name>; units: UnitSystem };
  /** Present while the job runs. */
  progress?: number;
  error?: string;
}

/**
 * A job with its latest result. Only the newest request counts. A `brief` job is left to finish first, since that
 * costs less than a new worker. A `silent` job does not report the share that is done.
 */
export function study<Name extends JobName>(name: Name, { brief = false, silent = false } = {}) {
  const worker = jobRunner();
  const use = create<StudyState<Name>>(() => ({}));
  let running: Request<Name> | undefined;
  let next: Request<Name> | undefined;

  async function begin(request: Request<Name>): Promise<void> {
    running = request;
    next = undefined;
    use.setState({ progress: 0, error: undefined });
    const units = unitSystem();
    const report = (progress: number) => running === request && use.setState({ progress });
    const outcome = await worker.run(name, request.input, request.design, silent ? undefined : report).then(
      (result): StudyState<Name> => ({ done: { ...request, result, units } }),
      (error: Error) => (error instanceof Cancelled ? undefined : { done: undefined, error: error.message }),
    );
    if (running !== request) return;
    running = undefined;
    use.setState({ ...outcome, progress: undefined });
    if (next && !running) void begin(next);
  }

  function cancel(): void {
    if (!running) return;
    running = undefined;
    next = undefined;
    worker.cancel();
    use.setState({ progress: undefined });
  }

  return {
    use,
    cancel,
    request(input: JobInput<Name>, design?: Design): void {
      if (brief && running) {
        next = { input, design };
        return;
      }
      cancel();
      void begin({ input, design });
    },
    /** Runs the job again if its result was written in other units. */
    reword(): void {
      const { done } = use.getState();
      if (done && !running && done.units !== unitSystem())
        void begin({ input: done.input, design: done.design, isRewording: true });
    },
    forget(): void {
      cancel();
      use.setState({ done: undefined, error: undefined });
    },
  };
}

export type Study<Name extends JobName> = ReturnType<typeof study<Name>>;
