import { round } from '../../../base/numbers.ts';
import { systemOf } from '../../../design/catalogue.ts';
import { hullGeometry, type HullGeometry } from '../../../design/hull.ts';
import type { Item } from '../../../design/schema.ts';
import { boxSize, type Box } from '../../../geometry/box.ts';
import { perAxis, type Vec3 } from '../../../geometry/vector.ts';
import { unitsByModule } from '../../../process/units.ts';
import { isStretchingHull, type EditorState } from '../../editor/state.ts';
import { cantileverStruts } from '../parts/cantilever.ts';
import { itemModel } from '../parts/item-model.ts';
import type { Model } from '../parts/kit.ts';
import { baseOf, type ShownItem } from '../shown-items.ts';
import type { Placed } from './instances.ts';

/** In metres. An item whose top is this little above another's base still carries it. */
const RESTING = 0.01;

/** A model, and the shape that it was built for. */
interface Built {
  item: Item;
  size: Vec3;
  key: string;
  units?: number;
  model: Model;
}

const roundedSize = (box: Box) => boxSize(box).map((side) => round(side)) as Vec3;

/** The gap from an item down to the deck, or to another item under its middle. */
function stoolHeight(box: Box, shown: ShownItem[], hull: HullGeometry): number {
  const [x, y, z] = baseOf(box);
  let floor = hull.deckAt(x, y) ?? z;
  for (const other of shown) {
    const { min, max } = other.box;
    const isUnder = max[2] <= z + RESTING && x > min[0] && x < max[0] && y > min[1] && y < max[1];
    if (isUnder) floor = Math.max(floor, max[2]);
  }
  return Math.max(0, round(z - floor, 1));
}

/** An item's model, and the factors that fit it to a size that it was not built for. */
type Fitted = Pick<Placed, 'model' | 'stretch'>;

function stretchedTo({ model, size }: Built, box: Box): Fitted {
  const wanted = roundedSize(box);
  const isSame = wanted.every((side, axis) => side === size[axis]);
  return { model, stretch: isSame ? undefined : perAxis((axis) => (size[axis] > 0 ? wanted[axis] / size[axis] : 1)) };
}

/** Makes a function that gives each item its model, and builds only those whose shape is new since the last call. */
export function detailedModels() {
  let built: Built[] = [];

  return (shown: ShownItem[], state: EditorState): Fitted[] => {
    const { design, gesture } = state;
    // Every item moves with a main dimension, and keeps its height above the deck. The models wait for the slider's end.
    const areSameItems = built.length === shown.length && shown.every(({ item }, k) => item.id === built[k].item.id);
    if (areSameItems && isStretchingHull(state)) return shown.map(({ box }, k) => stretchedTo(built[k], box));

    const hull = hullGeometry(design.hull);
    const unitsById = unitsByModule(design);
    const previous = built;
    const build = ({ item, box }: ShownItem): Built => {
      const size = roundedSize(box);
      const units = unitsById.get(item.id);
      const struts =
        item.system === 'helideck'
          ? cantileverStruts(
              box,
              shown.map((other) => other.box),
            )
          : undefined;
      const shape = [systemOf(item), size, item.rotation ?? 0, struts ?? stoolHeight(box, shown, hull), units] as const;
      const key = shape.join();
      const model = previous.find((each) => each.key === key)?.model ?? itemModel(...shape);
      return { item, size, key, units, model };
    };
    built = shown.map((each, k) => {
      // Within a gesture, an item that stays put keeps its model, stools and all.
      const kept = gesture && areSameItems && previous[k].item === each.item ? previous[k] : undefined;
      return kept && kept.units === unitsById.get(each.item.id) ? kept : build(each);
    });
    return built;
  };
}
