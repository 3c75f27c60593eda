import { lazy } from 'react';
import type { Picture } from '../../scene/picture.ts';
import { showWorkspace } from '../../shell/commands.ts';
import type { Feature } from '../../shell/feature.ts';
import { setView } from '../../shell/view.ts';
import { present } from './presenting.ts';
import './review.css';
import './present.css';

declare module '../../shell/ids.ts' {
  interface Workspaces {
    review: true;
  }
  interface Dialogs {
    share: true;
    compare: true;
    merge: true;
  }
}

declare module '../../shell/view.ts' {
  interface ViewState {
    /** The presentation is of a link or a viewer. */
    isShared?: boolean;
    /** The page of the Review workspace. In a presentation, `comments` takes the place of the step's figures. */
    reviewPage?: 'tour' | 'comments' | 'revisions';
    /** Only the editor's own view has this, so comparisons and the pictures in documents have no pins. */
    showsPins?: boolean;
    /** Counts presses on pins, each of which scrolls the list to its comment. */
    pinPresses?: number;
  }
}

/** With the whole field in view, the pins would lie in one heap. */
const hasPins = ({ state, look }: Picture) => Boolean(look.showsPins && !look.field && state.review.comments?.length);

function showComments(): void {
  showWorkspace('review');
  setView({ reviewPage: 'comments' });
}

export const review: Feature = {
  workspaces: [{ id: 'review', label: 'Review', Panel: lazy(() => import('./Review.tsx')) }],
  dialogs: {
    share: lazy(() => import('./ShareDialog.tsx')),
    compare: lazy(() => import('./CompareDialog.tsx')),
    merge: lazy(() => import('./comments/MergeDialog.tsx')),
  },
  layers: [{ isShown: hasPins, load: () => import('./comments/Pins.tsx') }],
  commands: [
    { label: 'Share', keys: [], button: 'quiet', run: () => setView({ dialog: 'share' }) },
    { label: 'Comments', keys: [], isForEditing: true, run: showComments },
    {
      label: 'Present',
      keys: ['P'],
      button: 'primary',
      help: 'The tour, on the whole screen',
      isForEditing: true,
      run: () => present(),
    },
  ],
  start: () => setView({ showsPins: true }),
};
