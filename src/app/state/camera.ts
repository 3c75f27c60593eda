import { create } from 'zustand';

/** Present while the 3D view is. It gives a PNG of so many pixels. */
export const useCamera = create<{ photograph?: (width: number, height: number) => Promise<Blob> }>(() => ({}));
