import { lazy, Suspense, useState } from 'react';
import { CaseBar } from './panels/CaseBar.tsx';
import { CatalogueDialog } from './panels/CatalogueDialog.tsx';
import { Dialog } from './panels/Dialog.tsx';
import { Guard } from './panels/Guard.tsx';
import { Header } from './panels/Header.tsx';
import { Hints } from './panels/help/Hints.tsx';
import { Inspector } from './panels/inspector/Inspector.tsx';
import { Notices } from './panels/Notices.tsx';
import { Outline } from './panels/Outline.tsx';
import { TrialBar } from './panels/TrialBar.tsx';
import { Viewport } from './panels/Viewport.tsx';
import Loading from './panels/workspaces/Loading.tsx';
import { useView, WORKSPACES } from './state/view.ts';

// What the first screen does not show is loaded when it is wanted.
const Weights = lazy(() => import('./panels/workspaces/Weights.tsx'));
const ImportDialog = lazy(() => import('./panels/files/ImportDialog.tsx'));
const ExportDialog = lazy(() => import('./panels/files/ExportDialog.tsx'));
const Stability = lazy(() => import('./panels/stability/Stability.tsx'));
const FitDialog = lazy(() => import('./panels/fit/FitDialog.tsx'));
const LibraryDialog = lazy(() => import('./panels/LibraryDialog.tsx'));
const RequirementsDialog = lazy(() => import('./panels/studies/RequirementsDialog.tsx'));
const Motions = lazy(() => import('./panels/motions/Motions.tsx'));
const Studies = lazy(() => import('./panels/studies/Studies.tsx'));
const Hydrostatics = lazy(() => import('./panels/workspaces/Hydrostatics.tsx'));
const HelpDialog = lazy(() => import('./panels/help/HelpDialog.tsx'));
const Review = lazy(() => import('./panels/review/Review.tsx'));
const Presentation = lazy(() => import('./panels/review/Presentation.tsx'));
const ShareDialog = lazy(() => import('./panels/review/ShareDialog.tsx'));
const CompareDialog = lazy(() => import('./panels/review/CompareDialog.tsx'));

const PANELS = {
  loading: Loading,
  hydrostatics: Hydrostatics,
  weights: Weights,
  stability: Stability,
  motions: Motions,
  studies: Studies,
  review: Review,
};
const DIALOGS = {
  library: <LibraryDialog />,
  catalogue: <CatalogueDialog />,
  help: <HelpDialog />,
  fit: <FitDialog />,
  import: <ImportDialog />,
  export: <ExportDialog />,
  requirements: <RequirementsDialog />,
  share: <ShareDialog />,
  compare: <CompareDialog />,
};

function Drawer() {
  const workspace = useView((state) => state.workspace);
  const [isTall, setTall] = useState(false);
  if (workspace === 'layout') return null;
  const Panel = PANELS[workspace];
  return (
    <section className={isTall ? 'drawer tall' : 'drawer'} aria-label={WORKSPACES[workspace]}>
      <h2 className="unseen">{WORKSPACES[workspace]}</h2>
      <button
        className="grip"
        aria-label="Enlarge the panel"
        aria-pressed={isTall}
        title={isTall ? 'Show more of the ship' : 'Show more of this panel'}
        onClick={() => setTall(!isTall)}
      />
      <Guard key={workspace} fallback={(cause) => <p role="alert">This panel could not be shown: {cause}</p>}>
        <Suspense>
          <Panel />
        </Suspense>
      </Guard>
    </section>
  );
}

function OpenDialog() {
  const dialog = useView((state) => state.dialog);
  const failed = (cause: string) => (
    <Dialog title="This could not be shown">
      <p role="alert">{cause}</p>
    </Dialog>
  );
  return (
    <Guard key={dialog} fallback={failed}>
      <Suspense>{dialog && DIALOGS[dialog]}</Suspense>
    </Guard>
  );
}

export function App() {
  const isEditing = useView((state) => state.presented === undefined);
  return (
    <div className={isEditing ? 'frame' : 'frame presenting'}>
      {isEditing ? (
        <Header />
      ) : (
        <Suspense>
          <Presentation />
        </Suspense>
      )}
      {isEditing && <Outline />}
      <main>
        {isEditing && <Hints />}
        <TrialBar />
        <Viewport />
        {isEditing && <Drawer />}
        <Notices />
      </main>
      {isEditing && <Inspector />}
      <CaseBar />
      <OpenDialog />
    </div>
  );
}
