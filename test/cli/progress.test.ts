import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { startProgress, startWatcher } from '../../src/cli/progress.ts';
import { sampleWeights } from '../../src/index.ts';
import { watched, watchJobs } from '../../src/library/jobs/progress.ts';
import { barge, weight } from '../support/designs.ts';

beforeEach(() => vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => vi.useRealTimers());

/** What four steps of so many milliseconds each write. */
function written(terminal, milliseconds) {
  const texts = [];
  const progress = startProgress('Solving', 4, { ...terminal, write: (text) => texts.push(text) });
  for (let step = 0; step < 4; step++) {
    vi.advanceTimersByTime(milliseconds);
    progress.advance();
  }
  return texts;
}

it('a long job is counted on a terminal, and its line is cleared at the end', () => {
  const texts = written({ isTTY: true, columns: 80 }, 1000);
  expect(texts[1]).toContain('Solving [##########----------] 2 of 4');
  expect(texts.at(-1)).toBe('\r\x1b[K');
});

it('a pipe gets nothing, and neither does a short job', () => {
  expect(written({ isTTY: false }, 1000)).toEqual([]);
  expect(written({ isTTY: true, columns: 80 }, 10)).toEqual([]);
});

it('a job that reports shares is counted in hundredths, and its line goes even if it fails', async () => {
  const texts = [];
  watchJobs((label) => startWatcher(label, { isTTY: true, columns: 80, write: (text) => texts.push(text) }));
  const failing = watched('Sizing', (onProgress) => {
    onProgress(0.1);
    vi.advanceTimersByTime(1000);
    onProgress(0.25);
    throw new Error('No hull');
  });
  await expect(failing).rejects.toThrow('No hull');
  expect(texts).toEqual(['\r\x1b[KSizing [#####---------------] 25 of 100', '\r\x1b[K']);
});

it("the library's long jobs report to the watcher", async () => {
  const watcher = { show: vi.fn(), end: vi.fn() };
  watchJobs(() => watcher);
  await sampleWeights(barge({ items: [weight(5000, [50, 0, 5])] }), { samples: 200 });
  expect(watcher.show).toHaveBeenCalled();
  expect(watcher.end).toHaveBeenCalledOnce();
});
