import { BufferAttribute, BufferGeometry, Color, DynamicDrawUsage, type Object3D } from 'three';
import { toSceneBuffer } from './axes.ts';

export interface Patch {
  /** The x, y, z of each corner of some triangles or line segments, in ship axes or sea axes. */
  coordinates: ArrayLike<number>;
  colour: string;
}

/** A new buffer is this many times the size that is needed, so that a drag seldom outgrows it. */
const HEADROOM = 1.5;

const parsed = new Map<string, Color>();

export function colourOf(css: string): Color {
  const colour = parsed.get(css) ?? new Color(css);
  parsed.set(css, colour);
  return colour;
}

/** Rewrites an object's geometry from coloured patches, in the same buffers while they are large enough. */
export function drawPatches(
  object: Object3D & { geometry: BufferGeometry },
  patches: readonly Patch[],
  corners: 2 | 3,
): void {
  const length = patches.reduce((total, patch) => total + patch.coordinates.length, 0);
  if (!object.geometry.hasAttribute('position') || object.geometry.getAttribute('position').array.length < length) {
    object.geometry.dispose();
    object.geometry = new BufferGeometry();
    const vertices = Math.ceil((HEADROOM * length) / 3) + corners;
    for (const name of ['position', 'color']) {
      const attribute = new BufferAttribute(new Float32Array(3 * vertices), 3);
      object.geometry.setAttribute(name, attribute.setUsage(DynamicDrawUsage));
    }
  }
  const { position, color } = object.geometry.attributes;
  const colours = color.array;
  let at = 0;
  for (const { coordinates, colour } of patches) {
    toSceneBuffer(coordinates, corners, (position.array as Float32Array).subarray(at));
    const { r, g, b } = colourOf(colour);
    for (const end = at + coordinates.length; at < end; at += 3) {
      colours[at] = r;
      colours[at + 1] = g;
      colours[at + 2] = b;
    }
  }
  position.needsUpdate = color.needsUpdate = true;
  object.geometry.setDrawRange(0, length / 3);
  object.visible = length > 0;
  object.frustumCulled = false;
}
