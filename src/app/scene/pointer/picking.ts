import { Box3, Vector3, type Ray } from 'three';
import { memoByIdentity } from '../../../base/memo.ts';
import { hullGeometry } from '../../../design/hull.ts';
import { boxCentre, boxCorners, type Box } from '../../../geometry/box.ts';
import { dot, perAxis, pointAt, type Vec3 } from '../../../geometry/vector.ts';
import { selectedIds } from '../../editor/editor.ts';
import type { MeasuredPoint } from '../../shell/view.ts';
import { fromScene, toScene } from '../axes.ts';
import { cutsThrough } from '../cutaway.ts';
import type { Picture } from '../picture.ts';
import type { Pixel, Projector } from '../projector.ts';
import { isUnhiddenIn, shownItems, type ShownItem } from '../shown-items.ts';

/** In metres. An item of which a section leaves less than this is gone. */
const SLIVER = 0.01;

/** The items that can be seen: not cut away, and not hidden or inside the hull unless they are selected. */
export const visibleItems = memoByIdentity((picture: Picture): readonly ShownItem[] => {
  const { state, section, inside } = picture;
  const { depth } = hullGeometry(state.design.hull);
  const selected = new Set(selectedIds(state));
  const isCutAway = ({ min, max }: Box) =>
    section && Math.min(dot(section.normal, min), dot(section.normal, max)) > section.offset - SLIVER;
  const isInSection = (box: Box) => section && cutsThrough(section, box);
  return shownItems(state)
    .filter(isUnhiddenIn(picture))
    .filter(
      ({ item, box }) => !isCutAway(box) && (box.max[2] > depth || inside || isInSection(box) || selected.has(item.id)),
    );
}, 1);

export interface ItemHit {
  id: string;
  point: Vec3;
}

export function itemUnder(ray: Ray, picture: Picture): ItemHit | undefined {
  const bounds = new Box3();
  const hit = new Vector3();
  let nearest: (ItemHit & { distance: number }) | undefined;
  for (const { item, box, isExtra } of visibleItems(picture)) {
    toScene(box.min, bounds.min);
    toScene(box.max, bounds.max);
    if (isExtra || !ray.intersectBox(bounds, hit)) continue;
    const distance = hit.distanceTo(ray.origin);
    if (!nearest || distance < nearest.distance) nearest = { id: item.id, point: fromScene(hit), distance };
  }
  return nearest;
}

/** In pixels: the rings about a tap on which an item is looked for, and the number of points on each. */
const FINGER_RINGS = [6, 12];
const RING_POINTS = 8;

/** The item under a finger, or else one that it has just missed. */
export function itemNear(at: Pixel, picture: Picture, projector: Projector): ItemHit | undefined {
  const around = FINGER_RINGS.flatMap((radius) =>
    Array.from({ length: RING_POINTS }, (_, k) => {
      const angle = (2 * Math.PI * k) / RING_POINTS;
      return { x: at.x + radius * Math.cos(angle), y: at.y + radius * Math.sin(angle) };
    }),
  );
  for (const pixel of [at, ...around]) {
    const hit = itemUnder(projector.rayThrough(pixel), picture);
    if (hit) return hit;
  }
  return undefined;
}

/** A corner within this many pixels takes the point. */
const CORNER_PIXELS = 7;

function hullUnder(ray: Ray, { state, section }: Picture): Vec3 | undefined {
  const { triangles } = hullGeometry(state.design.hull).solid;
  const a = new Vector3();
  const b = new Vector3();
  const c = new Vector3();
  const hit = new Vector3();
  let nearest: Vector3 | undefined;
  for (let at = 0; at < triangles.length; at += 9) {
    toScene(pointAt(triangles, at), a);
    toScene(pointAt(triangles, at + 3), b);
    toScene(pointAt(triangles, at + 6), c);
    if (!ray.intersectTriangle(a, b, c, false, hit)) continue;
    if (section && dot(section.normal, fromScene(hit)) > section.offset) continue;
    if (!nearest || hit.distanceTo(ray.origin) < nearest.distanceTo(ray.origin)) nearest = hit.clone();
  }
  return nearest && fromScene(nearest);
}

/** The point of an item's box or of the hull that is drawn at a pixel. */
export function pointUnder(at: Pixel, picture: Picture, projector: Projector): MeasuredPoint | undefined {
  const ray = projector.rayThrough(at);
  const onItem = itemUnder(ray, picture);
  const onHull = hullUnder(ray, picture);
  const away = (point: Vec3) => toScene(point).distanceTo(ray.origin);
  const box = shownItems(picture.state).find(({ item }) => item.id === onItem?.id)?.box;
  if (!onItem || !box || (onHull && !picture.inside && away(onHull) < away(onItem.point)))
    return onHull && { hull: picture.state.design.hull, point: onHull };
  const isNear = (corner: Vec3) => {
    const pixel = projector.pixelOf(corner);
    return pixel && Math.hypot(pixel.x - at.x, pixel.y - at.y) < CORNER_PIXELS;
  };
  const point =
    boxCorners(box)
      .filter(isNear)
      .sort((p, q) => away(p) - away(q))
      .at(0) ?? onItem.point;
  return {
    itemId: onItem.id,
    shares: perAxis((axis) => (point[axis] - box.min[axis]) / (box.max[axis] - box.min[axis])),
  };
}

/** The items whose middles lie in the rectangle between two pixels. */
export function itemsWithin(from: Pixel, to: Pixel, picture: Picture, projector: Projector): string[] {
  const isEnclosed = ({ box }: ShownItem) => {
    const at = projector.pixelOf(boxCentre(box));
    return at && (at.x - from.x) * (at.x - to.x) <= 0 && (at.y - from.y) * (at.y - to.y) <= 0;
  };
  return visibleItems(picture)
    .filter((shown) => !shown.isExtra && isEnclosed(shown))
    .map(({ item }) => item.id);
}
