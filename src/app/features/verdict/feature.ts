import type { Feature } from '../../shell/feature.ts';
import { startAssessing } from './assessment.ts';
import { toggleMoments } from './columns.ts';

export const verdict: Feature = {
  commands: [{ label: 'Show or hide the trim and heel moments', keys: [], run: toggleMoments, isForEditing: true }],
  start: startAssessing,
};
