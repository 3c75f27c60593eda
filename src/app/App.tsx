import { lazy, Suspense, useState } from 'react';
import { CaseBar } from './panels/CaseBar.tsx';
import { CatalogueDialog } from './panels/CatalogueDialog.tsx';
import { Guard } from './panels/Guard.tsx';
import { Header } from './panels/Header.tsx';
import { Inspector } from './panels/inspector/Inspector.tsx';
import { KeysDialog } from './panels/KeysDialog.tsx';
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

const PANELS = {
  loading: Loading,
  hydrostatics: Hydrostatics,
  weights: Weights,
  stability: Stability,
  motions: Motions,
  studies: Studies,
};
const DIALOGS = {
  library: <LibraryDialog />,
  catalogue: <CatalogueDialog />,
  keys: <KeysDialog />,
  fit: <FitDialog />,
  import: <ImportDialog />,
  export: <ExportDialog />,
  requirements: <RequirementsDialog />,
};

function Drawer() {
  const workspace = useView((state) => state.workspace);
  const [isTall, setTall] = useState(false);
  if (workspace === 'layout') return null;
  const Panel = PANELS[workspace];
  return (
    <section className={isTall ? 'drawer tall' : 'drawer'} aria-label={WORKSPACES[workspace]}>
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
  return <Suspense>{dialog && DIALOGS[dialog]}</Suspense>;
}

export function App() {
  return (
    <>
      <Header />
      <Outline />
      <main>
        <TrialBar />
        <Viewport />
        <Drawer />
        <Notices />
      </main>
      <Inspector />
      <CaseBar />
      <OpenDialog />
    </>
  );
}
