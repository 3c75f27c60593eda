import { activeCase } from '../../editor/editor.ts';
import type { Feature } from '../../shell/feature.ts';
import { caseForm } from './case-form.ts';
import Loading from './Loading.tsx';
import './loading.css';

declare module '../../shell/ids.ts' {
  interface Workspaces {
    loading: true;
  }
  interface Selections {
    case: object;
  }
}

export const loading: Feature = {
  // Without WebGL this is the first screen, so it is not lazy.
  workspaces: [{ id: 'loading', label: 'Loading', followsGestures: true, Panel: Loading, selects: { type: 'case' } }],
  forms: {
    case(state) {
      const active = activeCase(state);
      return active && caseForm(state.design, active);
    },
  },
};
