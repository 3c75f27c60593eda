import { hullGeometry } from '../../design/hull.ts';
import type { Review } from '../../design/review/review.ts';
import type { Design } from '../../design/schema.ts';
import { usualCase } from '../../design/tour.ts';
import type { Selection, TrialId } from '../shell/ids.ts';
import { analyse, type AnalysedCase, type Analysis } from './analysis.ts';
import { partsOfFile, wholeFile } from './whole-file.ts';

export type Edit = (design: Design) => Design;

/** What is tried out. Code knows it by `id`; `words` are for the user. */
export interface Proposal {
  id: TrialId;
  words: string;
  /** Which one, where a study offers several. */
  variant?: number;
}

/** A design on show that is not the user's own until it is accepted. */
export interface Trial extends Proposal {
  /** What Discard goes back to. A what-if may stand on another trial. */
  base: Snapshot;
  /** What could be redone from there. */
  baseFuture: Snapshot[];
  /** The user has changed this proposal, or one that it followed. */
  hasHandEdits: boolean;
  /** The design on show is the study's own work, so nothing is lost if another proposal takes its place. */
  isAsProposed: boolean;
}

/** One step of the history. */
export interface Snapshot {
  design: Design;
  trial?: Trial;
  /** An edit or a proposal made this design, and automatic ballast has not had its turn at it. */
  awaitsAmendment: boolean;
}

/**
 * - `editing`: an edit changes the user's own design, which is saved.
 * - `trying`: an edit changes the trial. The user's own design waits until Accept or Discard.
 * - `presenting`: an edit is a what-if, which leaving discards. Only Accept changes the user's own design.
 */
export type Mode = 'editing' | 'trying' | 'presenting';

/** A drag, a slider or a held key. Each move is an edit of the design as it was when the gesture began. */
export interface Gesture {
  design: Design;
  analysis: Analysis;
  /** Whether the design on show has been validated. */
  isValidated: boolean;
}

export interface EditorState extends Snapshot {
  mode: Mode;
  /** The file's comments and revisions. They are no part of `design`, nor of the history. */
  review: Review;
  analysis: Analysis;
  past: Snapshot[];
  future: Snapshot[];
  gesture?: Gesture;
  /** The results before the present or latest gesture, from which changes are shown. */
  baseline?: Analysis;
  selection: Selection;
  caseId?: string;
  /** Counts the designs opened, so that the view can frame each new one. */
  opening: number;
}

/** What the user must be told about an action. */
export type Message =
  | { type: 'edit-refused' | 'proposal-refused'; cause: unknown }
  | { type: 'edits-discarded' | 'edits-superseded' | 'history-locked' | 'proposal-while-presenting' };

export interface Outcome {
  state: EditorState;
  message?: Message;
}

export const NOTHING_SELECTED: Selection = { type: 'hull' };
const NO_IDS: string[] = [];

/** Throws DesignError if the design cannot be worked out. */
export function freshState(file: Design, opening = 0): EditorState {
  const { design, review } = partsOfFile(file);
  return {
    mode: 'editing',
    design,
    review,
    analysis: analyse(design),
    awaitsAmendment: false,
    past: [],
    future: [],
    selection: NOTHING_SELECTED,
    caseId: usualCase(design)?.id,
    opening,
  };
}

export const activeCase = ({ analysis, caseId }: EditorState): AnalysedCase | undefined =>
  analysis.cases.find(({ loadCase }) => loadCase.id === caseId) ?? analysis.cases.at(0);

export const selectedIds = ({ selection }: EditorState): string[] =>
  selection.type === 'items' ? selection.ids : NO_IDS;

/** The design without any gesture in progress. */
export const settledDesign = ({ gesture, design }: EditorState): Design => gesture?.design ?? design;

/** Whether a gesture is changing the hull's main dimensions, which moves everything on board with each step. */
export function isStretchingHull({ gesture, design }: EditorState): boolean {
  if (!gesture || gesture.design.hull === design.hull) return false;
  const before = hullGeometry(gesture.design.hull);
  const now = hullGeometry(design.hull);
  return now.length !== before.length || now.breadth !== before.breadth || now.depth !== before.depth;
}

/** The step under all trials. */
export const ownSnapshot = (snapshot: Snapshot): Snapshot =>
  snapshot.trial ? ownSnapshot(snapshot.trial.base) : snapshot;

/** The design without a gesture or a trial. */
export const ownDesign = (state: EditorState): Design =>
  state.trial ? ownSnapshot(state).design : settledDesign(state);

/** The user's own design with its comments and revisions: what is saved. */
export const ownFile = (state: EditorState): Design => wholeFile(ownDesign(state), state.review);

/** The design on show with the comments and revisions: what is exported or shared. */
export const shownFile = (state: EditorState): Design => wholeFile(settledDesign(state), state.review);

/** Only the parts that an edit replaced are compared, so a large mesh costs nothing. */
export const sameContent = (a: Design, b: Design): boolean =>
  (Object.keys({ ...a, ...b }) as (keyof Design)[]).every(
    (field) => a[field] === b[field] || JSON.stringify(a[field]) === JSON.stringify(b[field]),
  );
