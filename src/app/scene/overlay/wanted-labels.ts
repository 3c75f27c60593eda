import { nameOf } from '../../../design/name.ts';
import { dot } from '../../../geometry/vector.ts';
import { selectedIds } from '../../editor/editor.ts';
import { labelSetting } from '../../shell/view.ts';
import type { Picture } from '../picture.ts';
import { visibleItems } from '../pointer/picking.ts';
import { topOf, type ShownItem } from '../shown-items.ts';
import { chooseLabels, type Reason } from './label-choice.ts';

const LONGEST_NAME = 26;

/** A label's class in the style sheet. */
export type Emphasis = 'faulty' | 'selected' | '';

export function emphasisOf(id: string, { state }: Picture): Emphasis {
  if (state.analysis.faults.has(id)) return 'faulty';
  return selectedIds(state).includes(id) ? 'selected' : '';
}

export function labelName({ item }: ShownItem, emphasis: Emphasis): string {
  const name = `${emphasis === 'faulty' ? '⚠ ' : ''}${nameOf(item)}`;
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
}

/** The items of a picture that are to be labelled, and why. */
export function wantedLabels(picture: Picture, hovered?: string, setting = labelSetting(picture.look)) {
  // In the whole field the ship is too small to be labelled.
  if (picture.look.field) return new Map<ShownItem, Reason>();
  const { state, section } = picture;
  const selected = new Set(selectedIds(state));
  const failing = state.analysis.faults;
  // A section may leave a sliver of an item, and take away the point that its label would stand on.
  const hasAnchor = ({ item, box }: ShownItem) =>
    !section || selected.has(item.id) || failing.has(item.id) || dot(section.normal, topOf(box)) <= section.offset;
  return chooseLabels(visibleItems(picture).filter(hasAnchor), { selected, hovered, failing }, setting);
}
