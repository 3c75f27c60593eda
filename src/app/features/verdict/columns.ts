import { create } from 'zustand';
import { metres, roughly, tonnes } from '../../../base/units.ts';
import type { CheckId } from '../../../checks/kinds.ts';
import {
  draftChange,
  heelChange,
  heelMomentChange,
  lengthChange,
  massChange,
  trimChange,
  trimMomentChange,
  type ChangeWords,
} from '../../../report/changes.ts';
import { heelMomentWords, heelWords, trimMomentWords, trimWords } from '../../../report/words.ts';
import type { AnalysedCase } from '../../editor/analysis.ts';
import { prefer, preference } from '../../shell/preferences.ts';

/** A figure of the case rows. */
export interface Column {
  field: 'displacement' | 'draft' | 'trim' | 'heel' | 'gm' | 'freeboard' | 'trimMoment' | 'heelMoment';
  label: string;
  help: string;
  words: (value: number) => string;
  change: ChangeWords;
  /** The checks whose failure turns the figure red. */
  checks: CheckId[];
}

export const USUAL_COLUMNS: Column[] = [
  {
    field: 'displacement',
    label: 'Displacement',
    help: 'All weights on board, and the pull of any lines and risers',
    words: tonnes,
    change: massChange,
    checks: ['buoyancy'],
  },
  {
    field: 'draft',
    label: 'Draft',
    help: 'At midships',
    words: metres,
    change: draftChange,
    checks: ['max-draft', 'min-draft'],
  },
  {
    field: 'trim',
    label: 'Trim',
    help: 'The difference between the drafts at the two perpendiculars',
    words: trimWords,
    change: trimChange,
    checks: ['max-trim'],
  },
  {
    field: 'heel',
    label: 'Heel',
    help: 'In still water, without wind',
    words: heelWords,
    change: heelChange,
    checks: ['max-heel', 'damage-heel'],
  },
  {
    field: 'gm',
    label: 'GM',
    help: 'Metacentric height, with free surfaces',
    words: metres,
    change: lengthChange,
    checks: ['min-gm'],
  },
  {
    field: 'freeboard',
    label: 'Freeboard',
    help: 'From the water to the lowest point of the deck edge',
    words: metres,
    change: lengthChange,
    checks: [],
  },
];

/** A presentation's larger type leaves room for fewer. */
export const PRESENTED_COLUMNS = USUAL_COLUMNS.filter(({ field }) => field !== 'freeboard');

const MOMENT_FIGURES = 4;
const rounded = (moment: number) => roughly(moment, 't·m', MOMENT_FIGURES);
const roundedChange =
  (change: ChangeWords): ChangeWords =>
  (before, after) =>
    change(before, before + rounded(after - before));

export const COLUMNS_WITH_MOMENTS: Column[] = [
  ...USUAL_COLUMNS,
  {
    field: 'trimMoment',
    label: 'Trim moment',
    help: 'About midships, of all that makes up the displacement',
    words: (moment) => trimMomentWords(rounded(moment)),
    change: roundedChange(trimMomentChange),
    checks: [],
  },
  {
    field: 'heelMoment',
    label: 'Heel moment',
    help: 'About the centreline, of all that makes up the displacement',
    words: (moment) => heelMomentWords(rounded(moment)),
    change: roundedChange(heelMomentChange),
    checks: [],
  },
];

export const valueIn = ({ result, moments }: AnalysedCase, { field }: Column): number | undefined =>
  field === 'trimMoment' || field === 'heelMoment' ? moments[field] : result[field];

export const useShowsMoments = create(() => preference('moments') === 'shown');

export function toggleMoments(): void {
  useShowsMoments.setState((isShown) => !isShown, true);
  prefer('moments', useShowsMoments.getState() ? 'shown' : 'hidden');
}
