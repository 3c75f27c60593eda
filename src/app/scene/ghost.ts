import { Group, LineBasicMaterial, LineSegments, Mesh, MeshBasicMaterial } from 'three';
import { isPlaced } from '../../design/bodies.ts';
import { hullGeometry } from '../../design/hull.ts';
import type { Design } from '../../design/schema.ts';
import { boxTriangles } from '../../geometry/box.ts';
import { axisHalfSpace, outlineOf } from '../../geometry/clip.ts';
import { itemChanges } from '../../studies/changes.ts';
import { drawPatches } from './layer.ts';
import { shownBox } from './shown-items.ts';
import { boxEdges } from './surface.ts';

const MOST_GHOSTS = 1000;

function hullLines({ hull }: Design): number[] {
  const { outer, length, depth } = hullGeometry(hull);
  const cuts = [
    axisHalfSpace(1, 1, 1e-4),
    ...[0.02, 0.5, 0.98].map((share) => axisHalfSpace(2, 1, share * depth)),
    ...[0.05, 0.25, 0.5, 0.75, 0.95].map((share) => axisHalfSpace(0, 1, share * length)),
  ];
  return cuts.flatMap((cut) => outlineOf(outer().triangles, cut).flat(2));
}

/** What stands elsewhere in `other` than in `base`, and its hull if that differs, on the same aft perpendicular and baseline. */
export function ghostOf(base: Design, other: Design, colour: string): Group {
  const changes = itemChanges(base, other)
    .filter(({ before, after }) => [before, after].every((each) => !each || isPlaced(each.item)))
    .slice(0, MOST_GHOSTS);
  const placed = changes.flatMap(({ before, after, moved, isResized }) =>
    after && (!before || moved || isResized) ? shownBox(after.item) : [],
  );
  // A removed item is struck through.
  const strikes = changes.flatMap(({ before, after }) => {
    if (after || !before) return [];
    const { min, max } = shownBox(before.item);
    return [min[0], min[1], max[2], ...max, min[0], max[1], max[2], max[0], min[1], max[2]];
  });
  const isSameHull = JSON.stringify(base.hull) === JSON.stringify(other.hull);
  const seenThrough = { vertexColors: true, transparent: true, depthTest: false };
  const faces = new Mesh(undefined, new MeshBasicMaterial({ ...seenThrough, opacity: 0.3 }));
  const lines = new LineSegments(undefined, new LineBasicMaterial(seenThrough));
  const coloured = (coordinates: ArrayLike<number>) => ({ coordinates, colour });
  drawPatches(faces, placed.map(boxTriangles).map(coloured), 3);
  drawPatches(lines, [...placed.map(boxEdges), strikes, isSameHull ? [] : hullLines(other)].map(coloured), 2);
  return Object.assign(new Group().add(faces, lines), { name: 'ghost', renderOrder: 9 });
}
