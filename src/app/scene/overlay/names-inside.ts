import { boxSize, type Box } from '../../../geometry/box.ts';
import { drawsItemsFlat } from '../drawing.ts';
import type { Projection } from '../frame-source.ts';
import { visibleItems } from '../pointer/picking.ts';
import type { Pixel, Projector } from '../projector.ts';
import type { ShownItem } from '../shown-items.ts';
import { fitName, type FittedName } from './fit-name.ts';
import { Lettering } from './label.ts';
import type { Reason } from './label-choice.ts';
import { middleOf, overlap, rectangleAround, sizeOf, uncoveredParts, type Rectangle } from './rectangles.ts';
import { emphasisOf, labelName, wantedLabels } from './wanted-labels.ts';

/** The largest lettering, as a share of the labels' usual size. */
const LARGEST = { editing: 1, presenting: 1.15 };

/** An item this many times as long as it is wide, such as the pipe rack, has its name in this share of its length. */
const LONG_ITEM = { slenderness: 12, share: 0.6 };

/** In pixels: a name gives way to a dragged item that comes this near its middle. */
const NAME_CORE = { width: 24, height: 12 };

function footprintOf({ min, max }: Box, projector: Projector): Rectangle | undefined {
  const from = projector.pixelOf(min);
  const to = projector.pixelOf(max);
  if (!from || !to) return undefined;
  return {
    left: Math.min(from.x, to.x),
    right: Math.max(from.x, to.x),
    top: Math.min(from.y, to.y),
    bottom: Math.max(from.y, to.y),
  };
}

/** A long item's name keeps aft of midships, where the ship's G is marked. */
function roomForName(box: Box, footprint: Rectangle): Rectangle {
  const [length, width] = boxSize(box);
  if (length <= LONG_ITEM.slenderness * width) return footprint;
  return { ...footprint, right: footprint.left + LONG_ITEM.share * sizeOf(footprint).width };
}

interface Name extends FittedName {
  lettering: Lettering;
  /** From the middle of its item's footprint. */
  offset: Pixel;
}

/** The names that are written inside their items on the plan. */
export class NamesInside {
  private names = new Map<string, Name>();

  constructor(
    private readonly host: HTMLElement,
    private readonly widthOf: (text: string) => number,
  ) {}

  /** Whether an item needs no other label. An abbreviated name is spelled out when the user asks for it. */
  suffices(id: string, reason: Reason): boolean {
    const name = this.names.get(id);
    return name !== undefined && !(name.isAbbreviated && (reason === 'hovered' || reason === 'selected'));
  }

  /** Fits each name into a part of its item that no higher item covers, since there it would seem to be the other's. */
  place({ picture, projector }: Projection): void {
    const before = this.names;
    this.names = new Map();
    if (drawsItemsFlat(picture) && picture.look.labels) {
      const largest = picture.look.presented === undefined ? LARGEST.editing : LARGEST.presenting;
      // Lowest first. Of two roofs at one height, the later item's counts as the higher.
      const stack = visibleItems(picture).toSorted((a, b) => a.box.max[2] - b.box.max[2]);
      const footprints = stack.map(({ box }) => footprintOf(box, projector));
      for (const shown of wantedLabels(picture, undefined, 'all').keys()) {
        const { item, box } = shown;
        const footprint = footprintOf(box, projector);
        if (!footprint || item.note) continue;
        const covers = footprints.slice(stack.indexOf(shown) + 1).filter((cover) => cover !== undefined);
        const words = { name: labelName(shown, emphasisOf(item.id, picture)), weight: shown.weighed().words };
        for (const part of uncoveredParts(roomForName(box, footprint), covers)) {
          const fitted = fitName(words, sizeOf(part), this.widthOf, largest);
          if (!fitted) continue;
          const offset = { x: middleOf(part).x - middleOf(footprint).x, y: middleOf(part).y - middleOf(footprint).y };
          const lettering = before.get(item.id)?.lettering ?? new Lettering(this.host);
          this.names.set(item.id, { ...fitted, offset, lettering });
          break;
        }
      }
    }
    for (const [id, { lettering }] of before) if (!this.names.has(id)) lettering.element.remove();
  }

  /** Writes an item's name, if it has one, as it was fitted. It gives way to a `carried` item that passes over it. */
  show(shown: ShownItem, { picture, projector }: Projection, carried?: ShownItem): void {
    const name = this.names.get(shown.item.id);
    const footprint = name && footprintOf(shown.box, projector);
    if (!footprint) return;
    const { x, y } = middleOf(footprint);
    const at = { x: x + name.offset.x, y: y + name.offset.y };
    const cover = carried && carried !== shown ? footprintOf(carried.box, projector) : undefined;
    const isPassedOver = cover && overlap(cover, rectangleAround(at, NAME_CORE));
    name.lettering.show(isPassedOver ? undefined : at, name.lines, {
      weight: name.weight && shown.weighed().words,
      scale: name.scale,
      emphasis: emphasisOf(shown.item.id, picture),
    });
  }
}
