import { useEffect, useMemo, useState } from 'react';
import { figure } from '../../../base/units.ts';
import { freeName, idsOf, patched } from '../../../design/edits/fields.ts';
import { nameOf } from '../../../design/name.ts';
import type { Design } from '../../../design/schema.ts';
import { cycleCharts } from '../../../report/studies/charts.ts';
import { cycleTable } from '../../../report/studies/tables.ts';
import type { CycleStep } from '../../../studies/ballast/cycle.ts';
import { activeCase, discardTrial, editor, ownDesign, showCase, tryOut, useEditor } from '../../editor/editor.ts';
import { Chart } from '../../widgets/Chart.tsx';
import { Page } from '../../widgets/Page.tsx';
import { Progress } from '../../widgets/Progress.tsx';
import { Titled } from '../../widgets/TextTable.tsx';
import { study } from '../../workers/study.ts';

const cycling = study('cycle');
const useCycle = cycling.use;
const STEP_TIME = 700;
const PROPOSAL = { id: 'cycle-step', words: 'A step of the cycle, as a new load case' } as const;

function showStep(design: Design, { phase, cargo, loadCase }: CycleStep): void {
  const id = freeName('cycle', idsOf(design.loadCases));
  const name = `${phase === 'production' ? 'Filling' : 'Offloading'}, ${figure(100 * cargo)} %`;
  const added = patched(loadCase, { id, name, keepBallasted: undefined });
  if (tryOut(PROPOSAL, () => ({ ...design, loadCases: [...design.loadCases, added] }))) showCase(id);
}

function run(): void {
  if (editor().trial?.id === PROPOSAL.id) discardTrial();
  const base = activeCase(editor());
  if (base) cycling.request(base.loadCase.id, editor().design);
}

export function CyclePage() {
  const { done, progress, error } = useCycle();
  const [at, setAt] = useState<number>();
  const [isPlaying, setPlaying] = useState(false);
  const isStepping = useEditor((state) => state.trial?.id === PROPOSAL.id);
  const isCurrent = useEditor(
    (state) => done?.design === (isStepping ? ownDesign(state) : state.design) && (isStepping || !state.trial),
  );
  const shown = isStepping ? at : undefined;
  const charts = useMemo(() => done?.design && cycleCharts(done.result, done.design.limits, shown), [done, shown]);
  const last = (done?.result.steps.length ?? 0) - 1;
  // An edit by hand holds the film, or the next step would take its place at once.
  const isEdited = useEditor(({ trial, gesture }) => gesture !== undefined || trial?.isAsProposed === false);
  const playing = isPlaying && !isEdited && shown !== undefined && shown < last;

  function go(step: number): void {
    setAt(step);
    if (done?.design) showStep(done.design, done.result.steps[step]);
  }
  useEffect(() => {
    const timer = playing ? setTimeout(() => go(shown + 1), STEP_TIME) : undefined;
    return () => clearTimeout(timer);
  });
  function playOrPause(): void {
    setPlaying(!playing);
    if (shown === undefined || shown === last) go(0);
    else if (isEdited) go(shown + 1);
  }

  const base = done?.design?.loadCases.find(({ id }) => id === done.input);
  return (
    <Page>
      <div className="toolbar">
        <button className={isCurrent ? undefined : 'primary'} disabled={progress !== undefined} onClick={run}>
          Run the cycle
        </button>
        <Progress share={progress} label="Ballasting each step" cancel={cycling.cancel} />
        {done && isCurrent && (
          <>
            <button className="primary" onClick={playOrPause}>
              {playing ? 'Pause' : 'Play'}
            </button>
            <input
              type="range"
              aria-label="Step"
              min={0}
              max={last}
              value={shown ?? 0}
              onChange={({ target }) => go(target.valueAsNumber)}
            />
            <button onClick={() => go(done.result.worst)}>Worst step</button>
            <span className="muted">Solid is filling, and dashed is offloading</span>
          </>
        )}
      </div>
      {error && <p role="alert">{error}</p>}
      {done && charts ? (
        <div className={isCurrent || done.design === editor().design ? undefined : 'stale'}>
          <div className="plots low">
            {charts.map(({ title, options }) => (
              <Chart key={title} title={title} options={options} />
            ))}
          </div>
          <Titled table={cycleTable(done.result)} />
          {base && <p className="muted">Fuel, water and slops are those of “{nameOf(base)}”.</p>}
        </div>
      ) : (
        <p className="intro">
          Fills the cargo tanks step by step and then offloads every other row, with the minimum ballast at each step.
          Fuel, water and slops are those of the case on show.
        </p>
      )}
    </Page>
  );
}
