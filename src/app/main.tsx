// First, so that a feature's styles can override these.
import { restoreUnits } from './shell/units.tsx';
import './styles/index.css';

import { createRoot } from 'react-dom/client';
import { startAutosave } from './editor/autosave.ts';
import { openEmbedded, openFirstDesign, openLink } from './editor/opening.ts';
import { FEATURES } from './features/index.ts';
import { presentShared, wasPresentingShared } from './features/review/presenting.ts';
import { App } from './shell/App.tsx';
import { installFeatures, startFeatures } from './shell/feature.ts';
import { listenToKeys } from './shell/keyboard.ts';
import { setView, useView, view } from './shell/view.ts';
import { HAS_WEBGL } from './webgl.ts';

// Last, so that they can override a feature's styles.
import './styles/devices/index.css';

const applyTheme = () => {
  if (document.documentElement.dataset.theme !== view().theme) document.documentElement.dataset.theme = view().theme;
};
applyTheme();
useView.subscribe(applyTheme);

restoreUnits();
installFeatures(FEATURES);
if (!HAS_WEBGL) setView({ workspace: 'loading' });
startAutosave();
addEventListener('hashchange', () => void openLink().then((isOpened) => isOpened && presentShared()));

async function openAtStart(): Promise<void> {
  await openFirstDesign();
  const isViewer = await openEmbedded();
  const isLink = await openLink();
  if (isViewer || isLink || wasPresentingShared()) presentShared();
}

void openAtStart().finally(() => {
  listenToKeys();
  startFeatures();
  createRoot(document.getElementById('app') as HTMLElement).render(<App />);
});
