import { lazy } from 'react';
import type { Feature } from '../../shell/feature.ts';
import { basisForm } from './basis-form.ts';
import './weights.css';

declare module '../../shell/ids.ts' {
  interface Workspaces {
    weights: true;
  }
  interface Selections {
    basis: object;
  }
}

export const weights: Feature = {
  workspaces: [{ id: 'weights', label: 'Weights', followsGestures: true, Panel: lazy(() => import('./Weights.tsx')) }],
  headings: [{ label: 'Weight basis', selects: { type: 'basis' } }],
  forms: { basis: ({ design }) => basisForm(design) },
};
