import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { HAS_WEBGL } from './panels/Viewport.tsx';
import { startAssessing } from './state/assessment.ts';
import { startAutosave } from './state/autosave.ts';
import { startBallasting } from './state/ballasting.ts';
import { listenForFiles } from './state/incoming.ts';
import { listenToKeys } from './state/keyboard.ts';
import { openFirstDesign } from './state/opening.ts';
import { setView, useView, view } from './state/view.ts';
import './styles/base.css';
import './styles/controls.css';
import './styles/frame.css';
import './styles/inspector.css';
import './styles/stability.css';
import './styles/studies.css';
import './styles/viewport.css';
import './styles/workspaces.css';

const applyTheme = () => {
  if (document.documentElement.dataset.theme !== view().theme) document.documentElement.dataset.theme = view().theme;
};
applyTheme();
useView.subscribe(applyTheme);

listenForFiles();
if (!HAS_WEBGL) setView({ workspace: 'loading' });
startAutosave();
void openFirstDesign().finally(() => {
  listenToKeys();
  startAssessing();
  startBallasting();
  createRoot(document.getElementById('app') as HTMLElement).render(<App />);
});
