import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { HAS_WEBGL } from './panels/Viewport.tsx';
import { startAutosave } from './state/autosave.ts';
import { listenToKeys } from './state/keyboard.ts';
import { openFile, openFirstDesign } from './state/opening.ts';
import { setView, useView, view } from './state/view.ts';
import './styles/base.css';
import './styles/controls.css';
import './styles/frame.css';
import './styles/inspector.css';
import './styles/viewport.css';
import './styles/workspaces.css';

const applyTheme = () => {
  if (document.documentElement.dataset.theme !== view().theme) document.documentElement.dataset.theme = view().theme;
};
applyTheme();
useView.subscribe(applyTheme);

// Left to itself, the browser would leave the page for a dropped file.
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files.item(0);
  if (!file) return;
  event.preventDefault();
  void openFile(file);
});

if (!HAS_WEBGL) setView({ workspace: 'loading' });
startAutosave();
void openFirstDesign().finally(() => {
  listenToKeys();
  createRoot(document.getElementById('app') as HTMLElement).render(<App />);
});
