import { cancelGesture } from '../../editor/editor.ts';
import { view } from '../../shell/view.ts';
import type { Projection } from '../frame-source.ts';
import type { Pixel } from '../projector.ts';
import { carryPress } from './carrying.ts';
import type { Press } from './drag-press.ts';
import { itemUnder } from './picking.ts';
import { openMenuAt, pressAt } from './presses.ts';

/** A press that moves fewer pixels than this is a click. A finger rolls as it lands, and needs more. */
const CLICK_SLOP = { mouse: 4, finger: 9 };

const RIGHT_BUTTON = 2;

/** Page elements over the canvas that answer a press themselves. */
const OWN_CONTROLS = '.gap, .comment-pin';

const isFinger = (event: PointerEvent) => event.pointerType === 'touch';

const isDrag = (from: Pixel, to: Pixel, event: PointerEvent) =>
  Math.hypot(to.x - from.x, to.y - from.y) > CLICK_SLOP[isFinger(event) ? 'finger' : 'mouse'];

function cursorAt(at: Pixel, { picture, projector }: Projection): string {
  if (view().measuring) return 'crosshair';
  return itemUnder(projector.rayThrough(at), picture) ? 'move' : '';
}

/** The camera's controls never saw this finger land. They are told of it, so that it can be half of a pinch. */
function handToCamera(host: HTMLElement, { pointerId, pointerType, clientX, clientY }: PointerEvent): void {
  const landing = new PointerEvent('pointerdown', { pointerId, pointerType, clientX, clientY });
  host.querySelector('canvas')?.dispatchEvent(landing);
}

interface ActivePress {
  press: Press;
  start: Pixel;
  /** The latest event of its pointer. */
  latest: PointerEvent;
  moved: boolean;
}

/** Selecting and dragging in the view. Returns a function that stops listening. */
export function listenToPointer(host: HTMLElement, currentProjection: () => Projection): () => void {
  const stopped = new AbortController();
  const { signal } = stopped;
  let active: ActivePress | undefined;
  /** Where the right button went down. A right drag pans, and only a right click opens the menu. */
  let rightPress: Pixel | undefined;
  let bounds = host.getBoundingClientRect();
  const pixelOf = (event: PointerEvent) => ({ x: event.clientX - bounds.left, y: event.clientY - bounds.top });

  /** Takes back all that the press has done. */
  function abandon({ press, start, moved }: ActivePress): void {
    active = undefined;
    if (moved && press.move) cancelGesture();
    press.end?.(start);
  }

  /** Two fingers always move the camera, whatever the first had begun. */
  function onSecondFinger(): void {
    if (!active || !isFinger(active.latest)) return;
    const { press, latest } = active;
    abandon(active);
    if (press.move) handToCamera(host, latest);
  }

  function onDown(event: PointerEvent): void {
    if (isFinger(event) && !event.isPrimary) return onSecondFinger();
    if (active || (event.target as Element).closest(OWN_CONTROLS)) return;
    // A field that is being typed in must finish with the old selection.
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    bounds = host.getBoundingClientRect();
    const start = pixelOf(event);
    if (event.button === RIGHT_BUTTON) rightPress = start;
    if (event.button !== 0) return;
    active = { press: pressAt(host, start, event, currentProjection()), start, latest: event, moved: false };
    if (!active.press.move) return;
    event.stopPropagation();
    host.setPointerCapture(event.pointerId);
  }

  function onMove(event: PointerEvent): void {
    const { carried } = view();
    if (carried && !active) {
      bounds = host.getBoundingClientRect();
      active = { press: carryPress(carried, currentProjection()), start: pixelOf(event), latest: event, moved: true };
      host.setPointerCapture(event.pointerId);
    }
    if (!active) {
      if (!isFinger(event)) host.style.cursor = cursorAt({ x: event.offsetX, y: event.offsetY }, currentProjection());
    } else if (event.pointerId === active.latest.pointerId) {
      const at = pixelOf(event);
      active.latest = event;
      active.moved ||= isDrag(active.start, at, event);
      if (active.moved) active.press.move?.(at, event);
    }
  }

  /** A drag's moves are taken on their way down the page, where React and every overlay would look at each. */
  function onMoveAnywhere(event: PointerEvent): void {
    if (!active?.press.move || event.pointerId !== active.latest.pointerId) return;
    event.stopPropagation();
    onMove(event);
  }

  function onUp(event: PointerEvent): void {
    if (rightPress && !isDrag(rightPress, pixelOf(event), event)) openMenuAt(rightPress, event, currentProjection());
    rightPress = undefined;
    if (event.pointerId !== active?.latest.pointerId) return;
    if (event.type === 'pointercancel') return abandon(active);
    const { press, moved, start } = active;
    active = undefined;
    press.end?.(moved ? pixelOf(event) : start);
    if (!moved) press.click?.();
  }

  // In the capture phase, so that a press on an item never reaches the camera's controls.
  host.addEventListener('pointerdown', onDown, { capture: true, signal });
  host.addEventListener('pointermove', onMove, { signal });
  addEventListener('pointermove', onMoveAnywhere, { capture: true, signal });
  addEventListener('mousemove', (event) => active?.press.move && event.stopPropagation(), { capture: true, signal });
  addEventListener('pointerup', onUp, { signal });
  addEventListener('pointercancel', onUp, { signal });
  return () => stopped.abort();
}
