import { create } from 'zustand';
import type { Viewpoint } from '../../design/schema.ts';

interface LiveCamera {
  /** A PNG of so many pixels. */
  photograph(width: number, height: number): Promise<Blob>;
  /** Undefined while the whole ship is kept in view. */
  viewpoint(): Viewpoint | undefined;
  /** The user has moved the camera since it was last aimed. */
  wasMoved: boolean;
}

/** Filled while there is a 3D view. */
export const useCamera = create<Partial<LiveCamera>>(() => ({}));
