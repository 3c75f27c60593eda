import { selectedIds } from '../../editor/editor.ts';
import type { FrameListener, SceneFrame } from '../frame-source.ts';
import { useOverlay } from '../frames.tsx';
import { itemUnder } from '../pointer/picking.ts';
import { shownItems } from '../shown-items.ts';
import { isSmallView } from '../small-view.ts';
import { ItemLabels } from './item-labels.ts';
import { textMeasure } from './label.ts';
import { NamesInside } from './names-inside.ts';
import { wantedLabels } from './wanted-labels.ts';

/** A small view labels only this many items for their weight. */
const FEW_HEAVY = 2;

function labelOverlay(host: HTMLElement, signal: AbortSignal): FrameListener {
  const widthOf = textMeasure(host);
  const names = new NamesInside(host, widthOf);
  const labels = new ItemLabels(host, widthOf);
  let latest: SceneFrame | undefined;
  let hovered: string | undefined;

  function place(frame: SceneFrame, isCameraStill: boolean): void {
    names.place(frame);
    const wanted = [...wantedLabels(frame.picture, hovered)].filter(
      ([{ item }, reason]) => !names.suffices(item.id, reason),
    );
    const spare = isSmallView(frame.projector) ? wanted.filter(([, why]) => why === 'heavy').slice(FEW_HEAVY) : [];
    labels.place(
      wanted.filter((label) => !spare.includes(label)),
      frame,
      isCameraStill,
    );
  }

  function show(frame: SceneFrame): void {
    const { state, look } = frame.picture;
    const items = shownItems(state);
    const carriedIds = new Set(state.gesture && look.drag?.isMoving ? selectedIds(state) : []);
    const carried = items.find(({ item }) => carriedIds.has(item.id));
    for (const shown of items) {
      names.show(shown, frame, carried);
      labels.show(shown, frame, carriedIds.has(shown.item.id));
    }
  }

  /** The ship need not be drawn again for a label, so this works on the latest frame. */
  function hover(id: string | undefined): void {
    if (id === hovered) return;
    hovered = id;
    if (!latest || latest.picture.state.gesture) return;
    place(latest, true);
    show(latest);
  }

  // Reading the pointer's offset lays the page out, so a drag does not.
  function onMove(event: PointerEvent): void {
    if (!latest || latest.picture.look.carried) return;
    if (event.buttons !== 0) hovered = undefined;
    else if (event.target instanceof HTMLCanvasElement)
      hover(itemUnder(latest.projector.rayThrough({ x: event.offsetX, y: event.offsetY }), latest.picture)?.id);
  }

  const stage = host.closest<HTMLElement>('.stage');
  stage?.addEventListener('pointermove', onMove, { signal });
  stage?.addEventListener('pointerleave', () => hover(undefined), { signal });

  return (frame) => {
    const { gesture } = frame.picture.state;
    const isCameraStill = latest !== undefined && frame.projector.hasCameraOf(latest.projector);
    // Nothing is chosen or placed during a gesture, unless the camera moves.
    if (!isCameraStill || !gesture) place(frame, isCameraStill);
    show(frame);
    latest = { ...frame, reserved: [...frame.reserved] };
    frame.reserved.push(...labels.rooms);
  };
}

/** The names, tonnes and notes of the items that are selected, pointed at, failing or heavy. */
export function Labels() {
  useOverlay(labelOverlay, { isLast: true });
  return null;
}
