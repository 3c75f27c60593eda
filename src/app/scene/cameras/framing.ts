import { MathUtils, PerspectiveCamera, Vector3 } from 'three';
import { hullGeometry } from '../../../design/hull.ts';
import { rigOf } from '../../../design/rig/rig.ts';
import { boxCorners } from '../../../geometry/box.ts';
import type { CameraView } from '../../shell/view.ts';
import { toScene } from '../axes.ts';
import type { Picture } from '../picture.ts';
import { shownItems } from '../shown-items.ts';
import { SMALL_VIEW_WIDTH } from '../small-view.ts';
import { aimAt, type ViewCamera } from './cameras.ts';

/** From the ship toward the camera. Plan and profile have the bow to the right; the body view looks forward. */
const TOWARD_CAMERA: Record<CameraView, Vector3> = {
  perspective: new Vector3(0.5, 0.42, 1).normalize(),
  plan: new Vector3(0, 1, 1e-5).normalize(),
  profile: new Vector3(0, 0, 1),
  body: new Vector3(-1, 0, 0),
};

/** In an upright view the ship is seen more from ahead and above, so that it lies from corner to corner. */
const TOWARD_UPRIGHT_CAMERA = new Vector3(1.7, 1.35, 1).normalize();
/** And a presentation's plan has the bow at the top. */
const TOWARD_BOW_UP_PLAN = new Vector3(-1e-5, 1, 0).normalize();
/** Width over height: between these the camera swings from the one direction to the other. */
const ASPECT = { upright: 0.75, wide: 1.4 };

function towardCamera({ look }: Picture, aspect: number): Vector3 {
  const usual = TOWARD_CAMERA[look.camera];
  const isBowUp = look.camera === 'plan' && look.presented !== undefined && aspect < ASPECT.upright;
  if (isBowUp) return TOWARD_BOW_UP_PLAN;
  if (look.camera !== 'perspective' || look.field || aspect >= ASPECT.wide) return usual;
  const wideness = Math.max(0, MathUtils.inverseLerp(ASPECT.upright, ASPECT.wide, aspect));
  return TOWARD_UPRIGHT_CAMERA.clone().lerp(usual, wideness).normalize();
}

/** Pixels kept free for the view's buttons and the topmost labels. */
const MARGIN = { side: 36, top: 56, bottom: 38 };
export const SLIM_MARGIN = { side: 12, top: 10, bottom: 20 };
/** For a small view, where the buttons stand over the sea in a corner. */
const SMALL_MARGIN = { side: 16, top: 30, bottom: 36 };
const MOST_FRAMED = 2000;
/** However small the view, its margins leave the ship this share of it. */
const LEAST_ROOM = 0.3;
/** Distances from the camera, in radii of the sphere about midships that holds the ship. */
const RADII = { first: 4, nearest: 1.2, nearPlane: 0.05, farPlane: 40 };
/** Perspective makes the fit circular, so it is repeated, each pass correcting by this power of the misfit. */
const PASSES = 8;
const DAMPING = 0.8;

/** How far the user may back a framed camera away, with the ship still inside its far plane. */
export const farthestDistance = (camera: ViewCamera): number => camera.far / 2;

const FIELD_CORNERS = 12;

/** The circle on the bed that holds the anchors, whichever way the ship has swung. */
function fieldCorners({ state, look }: Picture): Vector3[] {
  const rig = look.field ? rigOf(state.design) : undefined;
  if (!rig) return [];
  const radius = Math.max(0, ...rig.lines.map(({ anchor: [x, y] }) => Math.hypot(x - rig.midships, y)));
  return Array.from({ length: FIELD_CORNERS }, (_, k) => {
    const angle = (2 * Math.PI * k) / FIELD_CORNERS;
    return toScene([radius * Math.cos(angle), radius * Math.sin(angle), -rig.waterDepth]);
  });
}

function cornersOf({ state, pose }: Picture): Vector3[] {
  const boxes = [
    hullGeometry(state.design.hull).solid.bounds,
    ...shownItems(state)
      .slice(0, MOST_FRAMED)
      .map(({ box }) => box),
  ];
  return boxes.flatMap(boxCorners).map((corner) => toScene(corner).applyMatrix4(pose.matrix));
}

/** Places the camera so that every ship fills the view, or as the first one's look asks. Returns the point that it looks at. */
export function frameShips(
  camera: ViewCamera,
  pictures: Picture[],
  width: number,
  height: number,
  margin = width < SMALL_VIEW_WIDTH ? SMALL_MARGIN : MARGIN,
): Vector3 {
  const [{ look }] = pictures;
  const points = pictures.flatMap((picture) => [...cornersOf(picture), ...fieldCorners(picture)]);
  const radius = Math.max(...points.map((point) => point.length()));
  const toward = towardCamera(pictures[0], width / height);
  const target = new Vector3();
  let distance = RADII.first * radius;
  Object.assign(camera, { near: RADII.nearPlane * radius, far: RADII.farPlane * radius, zoom: 1 });
  if (camera instanceof PerspectiveCamera) camera.aspect = width / height;
  else Object.assign(camera, { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 });
  const room = {
    x: Math.max(LEAST_ROOM, 1 - (2 * margin.side) / width),
    y: Math.max(LEAST_ROOM, 1 - (margin.top + margin.bottom) / height),
  };

  const aim = () => {
    camera.position.copy(target).addScaledVector(toward, distance);
    camera.lookAt(target);
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
  };
  for (let pass = 0; pass < PASSES; pass++) {
    aim();
    const seen = points.map((point) => point.clone().project(camera));
    const xs = seen.map(({ x }) => x);
    const ys = seen.map(({ y }) => y);
    const left = Math.min(...xs);
    const right = Math.max(...xs);
    const bottom = Math.min(...ys);
    const top = Math.max(...ys);
    const middle = new Vector3(
      (left + right) / 2,
      (bottom + top) / 2 + (margin.top - margin.bottom) / height,
      target.clone().project(camera).z,
    );
    target.copy(middle.unproject(camera));
    const overflow = Math.max((right - left) / 2 / room.x, (top - bottom) / 2 / room.y);
    if (camera instanceof PerspectiveCamera)
      distance = Math.max(RADII.nearest * radius, distance * overflow ** DAMPING);
    else camera.zoom /= overflow;
  }
  aim();
  return look.aim?.viewpoint ? aimAt(camera, look.aim.viewpoint) : target;
}
