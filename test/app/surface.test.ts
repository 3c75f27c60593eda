import { Mesh } from 'three';
import { expect, it } from 'vitest';
import { drawSurface } from '../../src/app/scene/layers/surface.ts';
import { boxTriangles } from '../../src/geometry/box.ts';
import { makeSolid } from '../../src/geometry/solid.ts';

it('redraws a resized box in the same buffers, with its new bounds and sharp outward normals', () => {
  const mesh = new Mesh();
  drawSurface(mesh, makeSolid(boxTriangles({ min: [-1, -1, -1], max: [1, 1, 1] })));
  const { geometry } = mesh;
  geometry.computeBoundingSphere();
  drawSurface(mesh, makeSolid(boxTriangles({ min: [-2, -3, -4], max: [2, 3, 4] })));
  expect(mesh.geometry).toBe(geometry);
  expect(geometry.boundingSphere.radius).toBeCloseTo(Math.hypot(2, 3, 4), 12);

  const { position, normal } = geometry.attributes;
  const halfSizes = [2, 4, 3];
  for (let corner = 0; corner < position.count; corner++) {
    const axes = [0, 1, 2].filter((axis) => normal.getComponent(corner, axis) !== 0);
    expect(axes).toHaveLength(1);
    const outward = Math.sign(normal.getComponent(corner, axes[0]));
    expect(position.getComponent(corner, axes[0])).toBe(outward * halfSizes[axes[0]]);
  }
});
