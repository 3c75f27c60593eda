import { Box3, BufferAttribute, BufferGeometry, Sphere, Vector3, type Mesh } from 'three';
import { firstAtSamePlace } from '../../../geometry/mesh.ts';
import type { Solid } from '../../../geometry/solid.ts';
import { toScene, toSceneBuffer } from '../axes.ts';

/** Faces that meet at more than about 35° keep a sharp edge. */
const CREASE = 0.82;
/** A face whose normal rises this much is level, and is smoothed only with faces that are very nearly so. */
const LEVEL = 0.99999;
const LEVEL_CREASE = 0.9999;
/** On a finer mesh the facets are too small to see, and smoothing would only cost time. */
const MOST_SMOOTHED = 100_000;

/** The unit normal of each face. */
function faceNormals(points: Float32Array): Float32Array {
  const normals = new Float32Array(points.length / 3);
  const first = new Vector3();
  const second = new Vector3();
  const third = new Vector3();
  for (let at = 0; at < points.length; at += 9) {
    first.fromArray(points, at);
    second.fromArray(points, at + 3).sub(first);
    third.fromArray(points, at + 6).sub(first);
    second.cross(third).normalize();
    second.toArray(normals, at / 3);
  }
  return normals;
}

/** Where the normal of a corner's face begins in the faces' normals. */
const faceOf = (corner: number) => corner - (corner % 3);

/** The corners at each place, as linked lists: each corner's first, and its next or −1. */
interface Meetings {
  firsts: Int32Array;
  next: Int32Array;
}

function meetingsOf(positions: Float32Array): Meetings {
  const firsts = firstAtSamePlace(positions);
  const next = new Int32Array(firsts.length).fill(-1);
  for (let corner = 0; corner < firsts.length; corner++) {
    const first = firsts[corner];
    if (first === corner) continue;
    next[corner] = next[first];
    next[first] = corner;
  }
  return { firsts, next };
}

function writeSmoothNormals(positions: Float32Array, smooth: Float32Array): void {
  const { firsts, next } = meetingsOf(positions);
  const flat = faceNormals(positions);
  smooth.fill(0);
  for (let corner = 0; corner < firsts.length; corner++) {
    const own = faceOf(corner);
    // Flat decks and bottoms stay flat, however long their triangles are.
    const crease = Math.abs(flat[own + 1]) > LEVEL ? LEVEL_CREASE : CREASE;
    for (let other = firsts[corner]; other >= 0; other = next[other]) {
      const face = faceOf(other);
      const x = flat[face];
      const y = flat[face + 1];
      const z = flat[face + 2];
      if (x * flat[own] + y * flat[own + 1] + z * flat[own + 2] < crease) continue;
      smooth[3 * corner] += x;
      smooth[3 * corner + 1] += y;
      smooth[3 * corner + 2] += z;
    }
  }
}

/**
 * Gives a mesh the very triangles that are integrated, shaded smoothly except at creases. A resized hull mostly has as
 * many triangles as before, and then keeps its buffers. While it `isStretching`, it keeps its shading too.
 */
export function drawSurface(mesh: Mesh, { triangles, bounds }: Solid, isStretching = false): void {
  const fits =
    mesh.geometry.hasAttribute('position') && mesh.geometry.attributes.position.array.length === triangles.length;
  if (!fits) {
    mesh.geometry.dispose();
    mesh.geometry = new BufferGeometry();
    for (const name of ['position', 'normal'])
      mesh.geometry.setAttribute(name, new BufferAttribute(new Float32Array(triangles.length), 3));
  }
  const { geometry } = mesh;
  const { position, normal } = geometry.attributes;
  const positions = toSceneBuffer(triangles, 3, position.array as Float32Array);
  position.needsUpdate = true;
  if (!(fits && isStretching)) {
    if (triangles.length / 9 > MOST_SMOOTHED) geometry.computeVertexNormals();
    else writeSmoothNormals(positions, normal.array as Float32Array);
    normal.needsUpdate = true;
  }
  // Left to itself, three.js would read every corner twice to find these.
  geometry.boundingBox = new Box3(toScene(bounds.min), toScene(bounds.max));
  geometry.boundingSphere = geometry.boundingBox.getBoundingSphere(new Sphere());
}
