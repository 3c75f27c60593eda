import { classSwitch } from '../page-writers.ts';
import type { Rectangle } from './overlay/rectangles.ts';
import type { Picture } from './picture.ts';
import type { Projector } from './projector.ts';
import { hasLargeLabels } from './small-view.ts';

/** A picture, and where its points fall on the screen. */
export interface Projection {
  picture: Picture;
  projector: Projector;
}

/** What each layer is given before a frame is drawn. */
export interface SceneFrame extends Projection {
  /** An overlay adds the room that it takes, and the items' labels keep out of it. */
  reserved: Rectangle[];
}

export type FrameListener = (frame: SceneFrame) => void;

/** Hands each frame of one canvas to its layers, without rendering anything in React. */
export class FrameSource {
  /** Holds the overlays' page elements. The canvas's owner puts it on the page before the layers mount. */
  readonly overlay = Object.assign(document.createElement('div'), { className: 'overlay', ariaHidden: 'true' });
  private readonly setLarge = classSwitch(this.overlay, 'large');
  private readonly listeners = new Set<FrameListener>();
  private readonly lastListeners = new Set<FrameListener>();

  /** Returns the function that unsubscribes. */
  subscribe(listener: FrameListener, isLast: boolean): () => void {
    const listeners = isLast ? this.lastListeners : this.listeners;
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  publish(picture: Picture, projector: Projector): void {
    this.setLarge(hasLargeLabels(picture, projector));
    const frame = { picture, projector, reserved: [] };
    for (const listener of this.listeners) listener(frame);
    for (const listener of this.lastListeners) listener(frame);
  }
}
