import { lazy, Suspense, useMemo } from 'react';
import { bodiesOf, groupIds, MOST_SINGLE_ITEMS } from '../../../design/bodies.ts';
import { nameOf } from '../../../design/name.ts';
import { isOpen } from '../../../design/review/comments.ts';
import type { TourPanel } from '../../../design/schema.ts';
import { tourOf } from '../../../design/tour.ts';
import { panelChart } from '../../../report/review/tour-charts.ts';
import { activeCase, selectedIds, selectItems, settledDesign, useEditor } from '../../editor/editor.ts';
import { useCamera } from '../../scene/camera.ts';
import { UnitsChoice } from '../../shell/units.tsx';
import { setView, useView, view } from '../../shell/view.ts';
import { MeasureButton } from '../../shell/ViewBar.tsx';
import { Chart } from '../../widgets/Chart.tsx';
import { TextTable } from '../../widgets/TextTable.tsx';
import { study } from '../../workers/study.ts';
import { useStudy } from '../../workers/use-study.ts';
import { fillScreen, goToStep, stopPresenting } from './presenting.ts';
import { useComments } from './reviewing.ts';

const ReviewerPanel = lazy(() => import('./comments/ReviewerPanel.tsx'));

/** A caption of more characters than this is set in smaller type. */
const LONG_CAPTION = 60;

const panels = study('panel', { brief: true });

function Panel({ panel }: { panel: TourPanel }) {
  const caseId = useEditor((state) => activeCase(state)?.loadCase.id);
  const { done, error, look } = useStudy(panels, { panel, caseId });
  const shown = done?.input.panel === panel ? done : undefined;
  const chart = useMemo(() => shown?.design && panelChart(shown.design, shown.result), [shown]);
  const table = shown?.result.table;
  return (
    <aside className={`tour-panel ${table ? look : ''}`} aria-label="Figures" tabIndex={0}>
      <h3>{table?.title ?? error ?? 'Working it out…'}</h3>
      {chart && <Chart title="" label={table?.title} options={chart} />}
      {table && <TextTable label={table.title} {...table} />}
      {table?.note && <p className="muted">{table.note}</p>}
    </aside>
  );
}

/** Picks an item without a pointer. */
function WhatIf() {
  const items = useEditor((state) => settledDesign(state).items);
  const selected = useEditor((state) => selectedIds(state).at(0) ?? '');
  return (
    <select
      className="what-if"
      aria-label="Item to move"
      title="Drag an item, or choose one here and move it with Shift and the arrows"
      value={selected}
      onChange={({ target }) => selectItems(groupIds(items, [target.value]))}
    >
      <option value="">What if…</option>
      {bodiesOf(items)
        .slice(0, MOST_SINGLE_ITEMS)
        .map(({ item }) => (
          <option key={item.id} value={item.id}>
            {nameOf(item)}
          </option>
        ))}
    </select>
  );
}

function CommentsButton({ isOn }: { isOn: boolean }) {
  const open = useComments().filter(isOpen).length;
  return (
    <button aria-pressed={isOn} onClick={() => setView({ reviewPage: isOn ? 'tour' : 'comments' })}>
      {open > 0 ? `Comments (${open})` : 'Comment'}
    </button>
  );
}

/** A finger has no F key. */
function ResetView() {
  if (!useCamera((state) => state.wasMoved)) return null;
  return (
    <button className="reset-view" onClick={() => setView({ framing: view().framing + 1 })}>
      Reset view
    </button>
  );
}

/** What stands around the view while the tour is presented. */
export default function Presentation() {
  const design = useEditor(settledDesign);
  const steps = tourOf(design);
  const at = useView((state) => Math.min(state.presented ?? 0, steps.length - 1));
  const { caption, panel } = steps[at];
  const isShared = useView((state) => state.isShared);
  const showsComments = useView((state) => state.reviewPage === 'comments');
  return (
    <>
      <header className="tour-head">
        <title>{`${design.name} · FPSO Configurator`}</title>
        <div>
          <h1>{design.name || 'Untitled'}</h1>
          <h2 aria-live="polite" className={caption.length > LONG_CAPTION ? 'long' : undefined}>
            {caption}
          </h2>
        </div>
        <nav aria-label="Tour">
          <WhatIf />
          <span className="measure">
            <MeasureButton />
          </span>
          <CommentsButton isOn={showsComments} />
          <UnitsChoice />
          <button aria-label="Previous step" disabled={at === 0} onClick={() => goToStep(at - 1)}>
            ←
          </button>
          <span role="status">
            {at + 1} / {steps.length}
          </span>
          <button
            className="primary"
            aria-label="Next step"
            disabled={at === steps.length - 1}
            onClick={() => goToStep(at + 1)}
          >
            →
          </button>
          {document.fullscreenEnabled && (
            <button className="fill-screen" onClick={fillScreen}>
              Full screen
            </button>
          )}
        </nav>
        <button className="leave" title={isShared ? 'Work on your own copy (Esc)' : 'Esc'} onClick={stopPresenting}>
          {isShared ? 'Edit' : 'Leave'}
        </button>
      </header>
      <ResetView />
      {showsComments ? (
        <Suspense fallback={<div className="tour-panel reviewer" />}>
          <ReviewerPanel />
        </Suspense>
      ) : (
        panel && <Panel panel={panel} />
      )}
    </>
  );
}
