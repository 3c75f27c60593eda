import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { explainTerms } from './panels/help/glossary.ts';
import { startAssessing } from './state/assessment.ts';
import { startAutosave } from './state/autosave.ts';
import { startBallasting } from './state/ballasting.ts';
import { listenForFiles } from './state/incoming.ts';
import { listenToKeys } from './state/keyboard.ts';
import { openEmbedded, openFirstDesign, openLink } from './state/opening.ts';
import { present } from './state/presenting.ts';
import { setView, useView, view } from './state/view.ts';
import { HAS_WEBGL } from './webgl.ts';
import './styles/base.css';
import './styles/controls.css';
import './styles/dialogs.css';
import './styles/frame.css';
import './styles/inspector.css';
import './styles/review.css';
import './styles/stability.css';
import './styles/studies.css';
import './styles/viewport.css';
import './styles/workspaces.css';
// Last, since it overrides the others.
import './styles/present.css';

const applyTheme = () => {
  if (document.documentElement.dataset.theme !== view().theme) document.documentElement.dataset.theme = view().theme;
};
applyTheme();
useView.subscribe(applyTheme);

listenForFiles();
explainTerms();
if (!HAS_WEBGL) setView({ workspace: 'loading' });
startAutosave();
addEventListener('hashchange', () => void openLink());

async function openAtStart(): Promise<void> {
  await openFirstDesign();
  if ((await openEmbedded()) && HAS_WEBGL) present();
  await openLink();
}

void openAtStart().finally(() => {
  listenToKeys();
  startAssessing();
  startBallasting();
  createRoot(document.getElementById('app') as HTMLElement).render(<App />);
});
