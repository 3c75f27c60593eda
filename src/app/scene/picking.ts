import { Box3, Vector3, type Ray } from 'three';
import { hullGeometry } from '../../design/hull.ts';
import { boxCentre, type Box } from '../../geometry/box.ts';
import { dot, type Vec3 } from '../../geometry/vector.ts';
import { selectedIds } from '../state/editor.ts';
import { fromScene, toScene } from './axes.ts';
import type { Picture } from './layer.ts';
import type { Pixel, Projector } from './projector.ts';
import { shownItems, type ShownItem } from './shown-items.ts';

/** The items that can be seen: not cut away, and not hidden in the hull unless they are selected. */
export function visibleItems({ state, section, inside }: Picture): ShownItem[] {
  const { depth } = hullGeometry(state.design.hull);
  const selected = new Set(selectedIds(state));
  const isCutAway = ({ min, max }: Box) =>
    section && Math.min(dot(section.normal, min), dot(section.normal, max)) > section.offset - 0.01;
  const isInSection = ({ min, max }: Box) =>
    section && min[section.axis] <= section.at && max[section.axis] >= section.at;
  return shownItems(state).filter(
    ({ item, box }) => !isCutAway(box) && (box.max[2] > depth || inside || isInSection(box) || selected.has(item.id)),
  );
}

export function itemUnder(ray: Ray, picture: Picture): { id: string; point: Vec3 } | undefined {
  const [bounds, hit] = [new Box3(), new Vector3()];
  let nearest: { id: string; point: Vec3; distance: number } | undefined;
  for (const { item, box, isExtra } of visibleItems(picture)) {
    toScene(box.min, bounds.min);
    toScene(box.max, bounds.max);
    if (isExtra || !ray.intersectBox(bounds, hit)) continue;
    const distance = hit.distanceTo(ray.origin);
    if (!nearest || distance < nearest.distance) nearest = { id: item.id, point: fromScene(hit), distance };
  }
  return nearest;
}

/** The items whose middles lie in the rectangle between two pixels. */
export function itemsWithin(from: Pixel, to: Pixel, picture: Picture, projector: Projector): string[] {
  return visibleItems(picture).flatMap(({ item, box, isExtra }) => {
    const at = projector.pixelOf(boxCentre(box));
    return at && !isExtra && (at.x - from.x) * (at.x - to.x) <= 0 && (at.y - from.y) * (at.y - to.y) <= 0
      ? item.id
      : [];
  });
}
