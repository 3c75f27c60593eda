import type { Picture } from './picture.ts';
import type { Projector } from './projector.ts';

/** In pixels. A narrower view, as on a phone, has little room beside the ship. */
export const SMALL_VIEW_WIDTH = 560;

export const isSmallView = ({ size }: Projector): boolean => size.width < SMALL_VIEW_WIDTH;

/** A presentation's labels are read from across a room, unless it is on a phone. */
export const hasLargeLabels = ({ look }: Picture, projector: Projector): boolean =>
  look.presented !== undefined && !isSmallView(projector);
