import { lazy, Suspense } from 'react';
import { CaseBar } from './panels/CaseBar.tsx';
import { CatalogueDialog } from './panels/CatalogueDialog.tsx';
import { Guard } from './panels/Guard.tsx';
import { Header } from './panels/Header.tsx';
import { Inspector } from './panels/inspector/Inspector.tsx';
import { KeysDialog } from './panels/KeysDialog.tsx';
import { LibraryDialog } from './panels/LibraryDialog.tsx';
import { Notices } from './panels/Notices.tsx';
import { Outline } from './panels/Outline.tsx';
import { Viewport } from './panels/Viewport.tsx';
import Loading from './panels/workspaces/Loading.tsx';
import Weights from './panels/workspaces/Weights.tsx';
import { useView, WORKSPACES } from './state/view.ts';

// The chart library is large, and only this workspace needs it.
const Hydrostatics = lazy(() => import('./panels/workspaces/Hydrostatics.tsx'));

const PANELS = { loading: Loading, hydrostatics: Hydrostatics, weights: Weights };
const DIALOGS = { library: <LibraryDialog />, catalogue: <CatalogueDialog />, keys: <KeysDialog /> };

function Drawer() {
  const workspace = useView((state) => state.workspace);
  if (workspace === 'layout') return null;
  const Panel = PANELS[workspace];
  return (
    <section className="drawer" aria-label={WORKSPACES[workspace]}>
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
  return dialog && DIALOGS[dialog];
}

export function App() {
  return (
    <>
      <Header />
      <Outline />
      <main>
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
