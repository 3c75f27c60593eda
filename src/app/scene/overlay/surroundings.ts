import { lazy } from '../../../base/memo.ts';
import { radians } from '../../../base/numbers.ts';
import { hullGeometry } from '../../../design/hull.ts';
import { boundsOf, boxSize, type Box } from '../../../geometry/box.ts';
import { add, scale } from '../../../geometry/vector.ts';
import { activeCase } from '../../editor/editor.ts';
import type { SceneFrame } from '../frame-source.ts';
import type { Picture } from '../picture.ts';
import { visibleItems } from '../pointer/picking.ts';
import { topOf, type ShownItem } from '../shown-items.ts';
import type { Surroundings } from './label-placing.ts';
import { silhouetteOf } from './silhouette.ts';

/** In pixels: kept free at the view's edges, for its toolbar at the top and its caption at the foot. */
const MARGIN = { top: 44, bottom: 30, side: 4 };
/** Of a longer list, the tallest items make the outline. */
const MOST_OUTLINED = 150;
/** How far a boom's tip stands above its crane, as a share of the crane's height. */
const BOOM_RISE = 0.08;

/** In perspective, a label may cover what lies under water. */
function hullToAvoid({ state, look, inside }: Picture): Box {
  const { min, max } = hullGeometry(state.design.hull).solid.bounds;
  const draft = look.camera === 'perspective' && !inside ? activeCase(state)?.position?.draft : undefined;
  return { min: [min[0], min[1], draft ?? min[2]], max };
}

/** A crane's boom reaches out of its box, by about the crane's height. */
function outlinedBoxes({ item, box }: ShownItem): Box[] {
  if (item.system !== 'crane') return [box];
  const heading = radians(item.rotation ?? 0);
  const [, , height] = boxSize(box);
  const head = topOf(box);
  const tip = add(head, scale([Math.cos(heading), Math.sin(heading), BOOM_RISE], height));
  return [box, boundsOf([...head, ...tip])];
}

/** What anything that is written on the view must keep clear of. */
export function surroundingsOf({ picture, projector, reserved }: SceneFrame): Surroundings {
  const { width, height } = projector.size;
  const outline = lazy(() => {
    const tallestFirst = visibleItems(picture).toSorted((a, b) => b.box.max[2] - a.box.max[2]);
    return silhouetteOf(
      [hullToAvoid(picture), ...tallestFirst.slice(0, MOST_OUTLINED).flatMap(outlinedBoxes)],
      projector,
    );
  });
  return {
    view: { left: MARGIN.side, right: width - MARGIN.side, top: MARGIN.top, bottom: height - MARGIN.bottom },
    ship: (left, right) => outline()(left, right),
    taken: reserved,
    isFromAbove: picture.look.camera === 'plan',
  };
}
