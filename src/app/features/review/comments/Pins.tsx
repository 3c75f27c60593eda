import { mix } from '../../../../base/numbers.ts';
import { itemBox } from '../../../../design/layout.ts';
import { isOpen, itemOfComment } from '../../../../design/review/comments.ts';
import type { DesignComment, Item } from '../../../../design/schema.ts';
import { dot, type Vec3 } from '../../../../geometry/vector.ts';
import { editor, selectItems } from '../../../editor/editor.ts';
import type { FrameListener } from '../../../scene/frame-source.ts';
import { useOverlay } from '../../../scene/frames.tsx';
import { Pin } from '../../../scene/overlay/pin.ts';
import type { Picture } from '../../../scene/picture.ts';
import { showWorkspace } from '../../../shell/commands.ts';
import { setView, view } from '../../../shell/view.ts';
import './comments.css';

/** In pixels: the room that a pin takes, above and to the right of its point. */
const SIZE = 20;

/** The numbers of each item's open comments. */
function numbersByItem(items: Item[], comments: readonly DesignComment[]): Map<Item, number[]> {
  const numbers = new Map<Item, number[]>();
  comments.forEach((comment, k) => {
    const item = isOpen(comment) ? itemOfComment(items, comment) : undefined;
    if (item) numbers.set(item, [...(numbers.get(item) ?? []), k + 1]);
  });
  return numbers;
}

/** On the roof, forward and to port of its middle, which leaves that to the item's label and to a finger that drags it. */
function pinPoint(item: Item, { look, section }: Picture): Vec3 | undefined {
  const { min, max } = itemBox(item);
  const point: Vec3 = [mix(min[0], max[0], 0.75), mix(min[1], max[1], 0.25), max[2]];
  const isCutAway = section !== undefined && dot(section.normal, point) > section.offset;
  return isCutAway || look.hidden?.has(item.id) ? undefined : point;
}

function showCommentsOn(itemId: string): void {
  if (editor().mode !== 'presenting') showWorkspace('review');
  selectItems([itemId]);
  setView({ reviewPage: 'comments', pinPresses: (view().pinPresses ?? 0) + 1 });
}

function commentPins(host: HTMLElement): FrameListener {
  const pins = new Map<string, Pin>();
  function pinOf(itemId: string): Pin {
    const known = pins.get(itemId);
    if (known) return known;
    const pin = new Pin(host, 'comment-pin');
    pin.element.title = 'Show the comments on this item';
    pin.element.addEventListener('click', () => showCommentsOn(itemId));
    pins.set(itemId, pin);
    return pin;
  }

  return ({ picture, projector, reserved }) => {
    const { design, review } = picture.state;
    const unused = new Set(pins.values());
    for (const [item, [first, ...others]] of numbersByItem(design.items, review.comments ?? [])) {
      const point = pinPoint(item, picture);
      const at = point && projector.pixelOf(point);
      if (!at) continue;
      const pin = pinOf(item.id);
      const text = others.length > 0 ? `${first}+` : String(first);
      if (pin.element.textContent !== text) pin.element.textContent = text;
      pin.moveTo(at);
      unused.delete(pin);
      reserved.push({ left: at.x, right: at.x + SIZE, top: at.y - SIZE, bottom: at.y });
    }
    for (const pin of unused) pin.moveTo(undefined);
  };
}

/** A small numbered pin on each item that has an open comment. */
export default function Pins() {
  useOverlay(commentPins);
  return null;
}
