import { mergedFindings, type Findings } from '../../../checks/family.ts';
import type { Design } from '../../../design/schema.ts';
import { settledDesign, useEditor, type EditorState } from '../../editor/editor.ts';
import { useUnits } from '../../shell/units.tsx';
import { study } from '../../workers/study.ts';

// The instant family runs in the editor's own analysis. Each other cost has a worker, which is left to finish its job,
// since it remembers the tanks' liquids or the waves that it has solved.
export const quickStudy = study('findings', { brief: true, silent: true });
export const slowStudy = study('findings', { brief: true, silent: true });
export const waveStudy = study('findings', { brief: true, silent: true });

/** In a gesture the quick families are asked for at most once in this many milliseconds. */
const LIVE_INTERVAL = 40;
/** The slow families wait this many milliseconds for the pointer to pause, and the waves for the edits to. */
const DAMAGE_PAUSE = 120;
const WAVE_PAUSE = 400;
/** A slow job that has run for this many milliseconds is ended by a newer one, which should not wait so long again. */
const LONG_JOB = 2000;

type Timer = ReturnType<typeof setTimeout> | undefined;

/** The first design goes at once, and of those that follow too closely only the last. */
function followQuickly(): (design: Design) => void {
  let askedAt = -Infinity;
  let waiting: Timer;
  function ask(design: Design): void {
    askedAt = performance.now();
    quickStudy.request('quick', design);
  }
  return (design) => {
    clearTimeout(waiting);
    const rest = askedAt + LIVE_INTERVAL - performance.now();
    if (rest > 0) waiting = setTimeout(ask, rest, design);
    else ask(design);
  };
}

function afterPause(pause: number, request: (design: Design) => void): (design: Design) => void {
  let timer: Timer;
  return (design) => {
    clearTimeout(timer);
    timer = setTimeout(() => request(design), pause);
  };
}

/** Keeps stability, strength and damage in step with the design on show, and the mooring with the settled design. */
export function startAssessing(): void {
  let busySince = 0;
  const requestQuick = followQuickly();
  const requestSlow = afterPause(DAMAGE_PAUSE, (design) => {
    const isBusy = slowStudy.use.getState().progress !== undefined;
    if (!isBusy || performance.now() - busySince > LONG_JOB) {
      slowStudy.cancel();
      busySince = performance.now();
    }
    slowStudy.request('slow', design);
  });
  const requestWaves = afterPause(WAVE_PAUSE, (design) => {
    if (design.stationKeeping) waveStudy.request('waves', design);
  });

  function follow(state: EditorState, before?: EditorState): void {
    if (state.design !== before?.design) {
      requestQuick(state.design);
      requestSlow(state.design);
    }
    if (!before || settledDesign(state) !== settledDesign(before)) requestWaves(settledDesign(state));
  }
  useEditor.subscribe(follow);
  useUnits.subscribe(() => follow(useEditor.getState()));
  follow(useEditor.getState());
}

export interface LaterFindings extends Findings {
  /** `stale` findings are those of an earlier design. */
  standing: 'current' | 'stale' | 'error';
  error?: string;
}

const useQuick = quickStudy.use;
const useSlow = slowStudy.use;
/** The mooring's findings by case, which its workspace shows too. */
export const useWaveFindings = waveStudy.use;

/** What the workers have found in a case of the design on show. `unchecked` is of every family, the instant one too. */
export function useLaterFindings(design: Design | undefined, caseId: string): LaterFindings {
  const isMoored = useEditor((state) => state.design.stationKeeping !== undefined);
  const ofWaves = useWaveFindings();
  const studies = [useQuick(), useSlow(), ...(isMoored ? [ofWaves] : [])];
  const instant = useEditor(({ analysis }) => analysis.cases.find(({ loadCase }) => loadCase.id === caseId));
  const later = studies.map(({ done }) => done?.result.get(caseId) ?? {});
  const findings = mergedFindings([{ unchecked: instant?.unchecked }, ...later]);
  const error = studies.find((each) => each.error)?.error;
  if (error) return { ...findings, standing: 'error', error };
  const isCurrent = design !== undefined && studies.every(({ done }) => done?.design === design);
  return { ...findings, standing: isCurrent ? 'current' : 'stale' };
}
