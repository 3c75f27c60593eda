import { groupIds } from '../../../design/bodies.ts';
import { itemsWithIds } from '../../../design/edits/items.ts';
import { boxCentre } from '../../../geometry/box.ts';
import { activeCase, editor, select, selectedIds, selectItems, toggleItems } from '../../editor/editor.ts';
import { announce } from '../../editor/notices.ts';
import { openMenu } from '../../shell/menu.ts';
import { view } from '../../shell/view.ts';
import type { Projection } from '../frame-source.ts';
import { addMeasuredPoint } from '../measuring.ts';
import type { Pixel } from '../projector.ts';
import { dragPress, type Press } from './drag-press.ts';
import { DEPTH_AXIS, gravityDrag, handleDrag, moveDrag } from './drags.ts';
import { dropOffers } from './drops.ts';
import { handledBox, HANDLES, type HandleName } from './handles.ts';
import { mooringPressAt } from './mooring-drags.ts';
import { itemNear, itemsWithin, itemUnder, pointUnder, type ItemHit } from './picking.ts';

function marqueePress(host: HTMLElement, start: Pixel, { picture, projector }: Projection): Press {
  const marquee = host.appendChild(Object.assign(document.createElement('div'), { className: 'marquee' }));
  return {
    move({ x, y }) {
      const left = Math.min(x, start.x);
      const top = Math.min(y, start.y);
      const width = Math.abs(x - start.x);
      const height = Math.abs(y - start.y);
      marquee.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
    },
    end(at) {
      marquee.remove();
      const enclosed = groupIds(editor().design.items, itemsWithin(start, at, picture, projector));
      selectItems([...new Set([...selectedIds(editor()), ...enclosed])]);
    },
  };
}

/** A drag on what is locked moves the view, and says why. */
const lockedPress = (start: Pixel): Press => ({
  end(at) {
    if (at === start) return;
    announce({ topic: 'edit', tone: 'info', title: 'A locked item stays put', detail: 'K unlocks it.', brief: true });
  },
});

const selection = () => ({ design: editor().design, ids: selectedIds(editor()) });
const isLocked = (ids: string[]) => itemsWithIds(editor().design, ids).some(({ pinned }) => pinned);

/** Selects the item with its group; with no item, the hull. */
const selectHit = (hit?: ItemHit) => selectItems(hit ? groupIds(editor().design.items, [hit.id]) : []);

function handlePress(name: string | undefined, start: Pixel, { projector }: Projection): Press | undefined {
  if (name === 'gravity') return dragPress(gravityDrag(selection(), view().camera), projector, [0, 0, 0]);
  const handled = handledBox(editor());
  if (!name || !handled) return undefined;
  const drag = handleDrag(selection(), HANDLES[name as HandleName], projector.rayThrough(start));
  return dragPress(drag, projector, boxCentre(handled.box));
}

/** Drags the item under the pointer, and with it the rest of the selection if it is part of that. */
function itemPress(hit: ItemHit, start: Pixel, { projector }: Projection): Press {
  const { camera } = view();
  const click = () => selectHit(hit);
  if (!selectedIds(editor()).includes(hit.id)) click();
  const dragged = selection();
  if (isLocked(dragged.ids)) return { ...lockedPress(start), click };
  const offers = DEPTH_AXIS[camera] === 2 ? dropOffers(dragged, activeCase(editor())?.loadCase.id) : undefined;
  return { ...dragPress(moveDrag(dragged, camera, hit.point), projector, hit.point, offers), click };
}

/** In a presentation a finger turns the view, unless it is on an item that was tapped first, and not for a comment. */
function mayFingerDrag({ id }: ItemHit): boolean {
  if (editor().mode !== 'presenting') return !isLocked([id]);
  return selectedIds(editor()).includes(id) && view().reviewPage !== 'comments';
}

/** A finger may be the first of a pinch, so nothing is selected until it lifts or moves. */
function fingerPress(start: Pixel, handle: string | undefined, projection: Projection): Press {
  const { picture, projector } = projection;
  const hit = itemUnder(projector.rayThrough(start), picture);
  // A handle's target is larger than it looks, and may reach over its own item.
  const isOnSelection = hit !== undefined && selectedIds(editor()).includes(hit.id) && handle !== 'gravity';
  const onHandle = isOnSelection ? undefined : handlePress(handle, start, projection);
  const click = () => selectHit(itemNear(start, picture, projector));
  if (onHandle) return { ...onHandle, click: () => hit && selectHit(hit) };
  if (!hit || !mayFingerDrag(hit)) return { click };
  let press: Press | undefined;
  return {
    move(at, event) {
      press ??= itemPress(hit, start, projection);
      press.move?.(at, event);
    },
    end: (at) => press?.end?.(at),
    click,
  };
}

/** A press with no `move` is left to the camera. */
export function pressAt(host: HTMLElement, start: Pixel, event: PointerEvent, projection: Projection): Press {
  const { picture, projector } = projection;
  if (view().measuring) return { click: () => addMeasuredPoint(pointUnder(start, picture, projector)) };
  const { handle } = (event.target as HTMLElement).dataset;
  if (event.pointerType === 'touch') return fingerPress(start, handle, projection);
  const onHandle = handlePress(handle, start, projection);
  if (onHandle) return onHandle;

  const ray = projector.rayThrough(start);
  const hit = itemUnder(ray, picture);
  if (event.shiftKey || event.ctrlKey || event.metaKey) {
    return {
      ...marqueePress(host, start, projection),
      click: () => hit && toggleItems(groupIds(editor().design.items, [hit.id])),
    };
  }
  const mooring = hit && isLocked([hit.id]) ? undefined : mooringPressAt(ray, picture, hit);
  if (mooring) return { ...dragPress(mooring.drag, projector, mooring.point), click: mooring.click };
  return hit ? itemPress(hit, start, projection) : { click: () => select({ type: 'hull' }) };
}

/** Opens the menu for what is under the pointer, or for the selection if that holds it. */
export function openMenuAt(at: Pixel, event: PointerEvent, { picture, projector }: Projection): void {
  const hit = itemUnder(projector.rayThrough(at), picture);
  openMenu(hit ? groupIds(editor().design.items, [hit.id]) : [], event);
}
