import type { Vec3 } from '../../../geometry/vector.ts';
import { controlGesture, editor } from '../../editor/editor.ts';
import type { DropOffer } from '../../shell/deck-view.ts';
import { setView, view, type ViewState } from '../../shell/view.ts';
import type { Pixel, Projector } from '../projector.ts';
import type { Drag } from './drags.ts';
import type { DropOffers } from './drops.ts';

const SNAP_PIXELS = 6;
/** However far out the view is, nothing jumps more than this many metres to a neighbour. */
const LONGEST_SNAP = 1.5;

/** What one press does as it moves and when it ends. */
export interface Press {
  move?(at: Pixel, event: PointerEvent): void;
  click?(): void;
  end?(at: Pixel): void;
}

/** Guides that have not changed keep their identity, so that they are not drawn again. */
function showDrag(guides: ViewState['guides'], drag?: ViewState['drag']): void {
  const isSame = JSON.stringify(guides) === JSON.stringify(view().guides);
  setView({ guides: isSame ? view().guides : guides, drag });
}

/** The ship's pose is frozen in `projector`, so that its heeling does not feed back into the drag. */
export function dragPress(drag: Drag, projector: Projector, near: Vec3, offers?: DropOffers): Press {
  const gesture = controlGesture({ trusted: true });
  const reach = Math.min(LONGEST_SNAP, SNAP_PIXELS * projector.metresPerPixel(near));
  let offer: DropOffer | undefined;
  return {
    move(at, event) {
      // Alt reverses the snapping switch for as long as it is held, and drops a module just where it is.
      const snaps = view().snapping !== event.altKey;
      const step = drag(projector.rayThrough(at), snaps ? reach : undefined);
      if (!step) return;
      gesture.move(step.edit);
      offer = step.box && !event.altKey ? offers?.(step.box) : undefined;
      if (editor().gesture) showDrag(offer?.edit ? [] : step.guides, { at, offer, isMoving: step.box !== undefined });
      else showDrag([]);
    },
    end() {
      if (offer?.edit) gesture.move(offer.edit);
      gesture.end();
      showDrag([]);
    },
  };
}
