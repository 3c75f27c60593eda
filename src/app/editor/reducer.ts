import type { Review } from '../../design/review/review.ts';
import type { Design } from '../../design/schema.ts';
import type { Selection } from '../shell/ids.ts';
import { analyse } from './analysis.ts';
import { amend, cancel, commit, preview } from './gestures.ts';
import { redo, undo } from './history.ts';
import { freshState, type Edit, type EditorState, type Outcome, type Proposal } from './state.ts';
import { accept, discard, propose, startPresenting, stopPresenting } from './trials.ts';

export type Action =
  | { type: 'edit'; change: Edit }
  | { type: 'preview'; change: Edit; trusted?: boolean }
  | { type: 'commit' | 'cancel' | 'undo' | 'redo' }
  | { type: 'amend'; original: Design; amended: Design }
  | { type: 'propose'; proposal: Proposal; change: Edit; isByHand?: boolean }
  | { type: 'accept' | 'discard' | 'present' | 'stop-presenting' }
  | { type: 'select'; selection: Selection }
  | { type: 'show-case'; caseId: string }
  | { type: 'review'; changes: Review }
  /** The units have changed, so the findings' sentences are written again. */
  | { type: 'reword' }
  | { type: 'open'; design: Design };

/** Commits a gesture in progress first, so that an action which interrupts it does not lose it. */
function afterCommit(state: EditorState, next: (state: EditorState) => Outcome): Outcome {
  const committed = commit(state);
  const outcome = next(committed.state);
  return { state: outcome.state, message: outcome.message ?? committed.message };
}

function edit(state: EditorState, change: Edit): Outcome {
  const previewed = preview(state, change);
  return previewed.message ? previewed : commit(previewed.state);
}

/**
 * Every change to the editor. An action that is refused leaves the state as it was, and gives a message. Only `open`
 * throws, if its design cannot be worked out.
 */
export function reduce(state: EditorState, action: Action): Outcome {
  switch (action.type) {
    case 'edit':
      return afterCommit(state, (settled) => edit(settled, action.change));
    case 'preview':
      return preview(state, action.change, action.trusted);
    case 'commit':
      return commit(state);
    case 'cancel':
      return { state: cancel(state) };
    case 'undo':
      return state.gesture ? { state: cancel(state) } : undo(state);
    case 'redo':
      return state.gesture ? { state } : redo(state);
    case 'amend':
      return amend(state, action.original, action.amended);
    case 'propose':
      return afterCommit(state, (settled) => propose(settled, action.proposal, action.change, action.isByHand));
    case 'accept':
      return afterCommit(state, (settled) => ({ state: accept(settled) }));
    case 'discard':
      return afterCommit(state, discard);
    case 'present':
      return afterCommit(state, (settled) => ({ state: startPresenting(settled) }));
    case 'stop-presenting':
      return afterCommit(state, stopPresenting);
    case 'select':
      return { state: { ...state, selection: action.selection } };
    case 'show-case':
      return { state: { ...state, caseId: action.caseId } };
    case 'review':
      return { state: { ...state, review: { ...state.review, ...action.changes } } };
    case 'reword':
      return afterCommit(state, (settled) => ({ state: { ...settled, analysis: analyse(settled.design) } }));
    case 'open':
      return { state: freshState(action.design, state.opening + 1) };
  }
}
