import { lazy, memoByIdentity } from '../../base/memo.ts';
import { bodiesOf } from '../../design/bodies.ts';
import { itemBox } from '../../design/layout.ts';
import type { Item } from '../../design/schema.ts';
import { boxAround, boxCentre, boxSize, type Box } from '../../geometry/box.ts';
import { perAxis, type Vec3 } from '../../geometry/vector.ts';
import { activeCase, selectedIds, type EditorState } from '../editor/editor.ts';
import { weighedBody } from '../features/weights/item-weights.ts';
import type { ViewState } from '../shell/view.ts';

export interface ShownItem {
  item: Item;
  box: Box;
  /** Most frames need the masses of only the few items that have labels. */
  weighed: () => { mass: number; words: string };
  /** An extra weight of the case on show; it is edited with its case, not dragged. */
  isExtra: boolean;
}

/** A point weight is drawn this large, in metres, so that it can be seen and picked. */
const POINT_SIZE = 1.5;

export function shownBox(item: Item): Box {
  const box = itemBox(item);
  const size = boxSize(box);
  if (!size.includes(0)) return box;
  const shownSize = perAxis((axis) => size[axis] || POINT_SIZE);
  return boxAround(boxCentre(box), shownSize);
}

/** The middles of a box's bottom and top. */
export const baseOf = ({ min, max }: Box): Vec3 => [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, min[2]];
export const topOf = ({ min, max }: Box): Vec3 => [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, max[2]];

/** The items in the picture, for drawing, labelling and picking alike. */
export const shownItems = memoByIdentity((state: EditorState): ShownItem[] => {
  const { design } = state;
  const shown = (items: Item[] | undefined, isExtra: boolean) =>
    (items ? bodiesOf(items) : []).map((body) => ({
      item: body.item,
      box: shownBox(body.item),
      weighed: lazy(() => weighedBody(body, design)),
      isExtra,
    }));
  return [...shown(design.items, false), ...shown(activeCase(state)?.loadCase.items, true)];
}, 1);

/** A hidden item shows while it is selected, so that nothing is edited unseen. */
export function isUnhiddenIn({ state, look }: { state: EditorState; look: ViewState }): (shown: ShownItem) => boolean {
  const { hidden } = look;
  const selected = new Set(hidden && selectedIds(state));
  return ({ item }) => !hidden?.has(item.id) || selected.has(item.id);
}

export const heaviestOf = (shown: readonly ShownItem[]): number =>
  shown.reduce((most, { weighed }) => Math.max(most, weighed().mass), 0);
