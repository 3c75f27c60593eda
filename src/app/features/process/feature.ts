import { lazy } from 'react';
import type { Feature } from '../../shell/feature.ts';
import { productionForm } from './production-form.ts';

declare module '../../shell/ids.ts' {
  interface Workspaces {
    process: true;
  }
  interface Selections {
    production: object;
  }
  interface Trials {
    duty: true;
  }
}

export const processPlant: Feature = {
  workspaces: [
    {
      id: 'process',
      label: 'Process',
      followsGestures: true,
      Panel: lazy(() => import('./Process.tsx')),
      selects: { type: 'production' },
    },
  ],
  headings: [{ label: 'Production', selects: { type: 'production' } }],
  forms: { production: ({ design }) => productionForm(design) },
};
