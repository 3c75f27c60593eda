import { lazy } from 'react';
import {
  FLOODED_POSITION_CHECKS,
  idsIn,
  INTACT_CHECKS,
  RESIDUAL_CHECKS,
  SIDE_DAMAGE_CHECKS,
  STRENGTH_CHECKS,
} from '../../../checks/kinds.ts';
import { showWorkspace } from '../../shell/commands.ts';
import type { Feature } from '../../shell/feature.ts';
import { chooseCriterion, showStabilityPage, showStrengthCurve, type StabilityPage } from './pages.ts';
import { openingForm, safetyForm } from './safety-form.ts';
import './stability.css';

declare module '../../shell/ids.ts' {
  interface Workspaces {
    stability: true;
  }
  interface Selections {
    safety: object;
    opening: { id: string };
  }
}

function open(page: StabilityPage): void {
  showStabilityPage(page);
  showWorkspace('stability');
}

export const stability: Feature = {
  workspaces: [
    { id: 'stability', label: 'Stability', followsGestures: true, Panel: lazy(() => import('./Stability.tsx')) },
  ],
  headings: [{ label: 'Stability and strength', selects: { type: 'safety' } }],
  explains: [
    {
      checks: idsIn({ ...INTACT_CHECKS, ...RESIDUAL_CHECKS }),
      show(id) {
        chooseCriterion(id);
        open('gz');
      },
    },
    { checks: idsIn({ ...FLOODED_POSITION_CHECKS, ...SIDE_DAMAGE_CHECKS }), show: () => open('damage') },
    {
      checks: idsIn(STRENGTH_CHECKS),
      show(id) {
        showStrengthCurve(id === 'shear' ? 'shear' : 'moment');
        open('strength');
      },
    },
  ],
  forms: {
    safety: ({ design }) => safetyForm(design),
    opening({ design }, { id }) {
      const opening = design.openings?.find((each) => each.id === id);
      return opening ? openingForm(opening) : safetyForm(design);
    },
  },
};
