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

/** The colour and size of each patch that a geometry holds. A drag mostly moves them and changes neither. */
const paintings = new WeakMap<BufferGeometry, string>();

function paint(geometry: BufferGeometry, patches: readonly Patch[]): void {
  const painting = patches.map(({ colour, coordinates }) => `${colour} ${coordinates.length}`).join();
  if (paintings.get(geometry) === painting) return;
  paintings.set(geometry, painting);
  const colours = geometry.getAttribute('color');
  let at = 0;
  for (const { coordinates, colour } of patches) {
    const { r, g, b } = colourOf(colour);
    for (const end = at + coordinates.length; at < end; at += 3) colours.setXYZ(at / 3, r, g, b);
  }
  colours.needsUpdate = true;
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
  const position = object.geometry.getAttribute('position');
  let at = 0;
  for (const { coordinates } of patches) {
    toSceneBuffer(coordinates, corners, (position.array as Float32Array).subarray(at));
    at += coordinates.length;
  }
  position.needsUpdate = true;
  paint(object.geometry, patches);
  object.geometry.setDrawRange(0, length / 3);
  object.visible = length > 0;
  object.frustumCulled = false;
}
