import type { Watcher } from '../library/jobs/progress.ts';

/** A job that ends sooner than this shows nothing. */
const QUIET_MS = 400;
const REDRAW_MS = 100;
const BAR_CELLS = 20;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  /** Counts finished steps. */
  advance: (steps?: number) => void;
  /** Takes the line away. Call it before printing anything; a later step draws it again. */
  clear: () => void;
}

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write: (text: string) => unknown };

/**
 * One line that counts a long job's steps, and goes when the last is done. It is drawn only on a terminal, so pipes and
 * logs never hold it. It needs no timer, and so works inside a loop that never yields.
 */
export function startProgress(label: string, total: number, terminal: Terminal = process.stderr): Progress {
  let done = 0;
  let nextDraw = performance.now() + QUIET_MS;
  let isShown = false;

  function clear(): void {
    if (isShown) terminal.write(CLEAR_LINE);
    isShown = false;
  }

  function advance(steps = 1): void {
    done += steps;
    if (done >= total) return clear();
    if (!terminal.isTTY || performance.now() < nextDraw) return;
    const bar = '#'.repeat(Math.floor((BAR_CELLS * done) / total)).padEnd(BAR_CELLS, '-');
    const line = `${label} [${bar}] ${done} of ${total}`;
    // A line that wraps could not be cleared.
    terminal.write(CLEAR_LINE + line.slice(0, (terminal.columns || Infinity) - 1));
    isShown = true;
    nextDraw = performance.now() + REDRAW_MS;
  }

  return { advance, clear };
}

const PER_CENT = 100;

/** The same line for a job that knows only the share that it has done. */
export function startWatcher(label: string, terminal?: Terminal): Watcher {
  const { advance, clear } = startProgress(label, PER_CENT, terminal);
  let counted = 0;
  function show(share: number): void {
    const reached = Math.floor(PER_CENT * share);
    advance(reached - counted);
    counted = reached;
  }
  return { show, end: clear };
}
