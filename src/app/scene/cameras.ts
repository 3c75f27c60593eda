import { OrthographicCamera, PerspectiveCamera, Vector3 } from 'three';
import { hullGeometry } from '../../design/hull.ts';
import { boxCorners } from '../../geometry/box.ts';
import type { CameraView } from '../state/view.ts';
import { toScene } from './axes.ts';
import type { Picture } from './layer.ts';
import { shownItems } from './shown-items.ts';

export type ViewCamera = PerspectiveCamera | OrthographicCamera;

/** From the ship toward the camera. Plan and profile have the bow to the right; the body view looks forward. */
const TOWARD_CAMERA: Record<CameraView, Vector3> = {
  perspective: new Vector3(0.5, 0.42, 1).normalize(),
  plan: new Vector3(0, 1, 1e-5).normalize(),
  profile: new Vector3(0, 0, 1),
  body: new Vector3(-1, 0, 0),
};

/** Pixels kept free for the view's buttons and the topmost labels. */
const MARGIN = { side: 36, top: 56, bottom: 38 };
const MOST_FRAMED = 2000;

export const newCamera = (view: CameraView): ViewCamera =>
  view === 'perspective' ? new PerspectiveCamera(24) : new OrthographicCamera();

/** Places the camera so that the whole ship fills the view. Returns the point that it looks at. */
export function frameShip(camera: ViewCamera, { state, look, pose }: Picture, width: number, height: number): Vector3 {
  const boxes = [
    hullGeometry(state.design.hull).solid.bounds,
    ...shownItems(state)
      .slice(0, MOST_FRAMED)
      .map(({ box }) => box),
  ];
  const points = boxes.flatMap(boxCorners).map((corner) => toScene(corner).applyMatrix4(pose.matrix));
  const radius = Math.max(...points.map((point) => point.length()));
  const toward = TOWARD_CAMERA[look.camera];
  const target = new Vector3();
  let distance = 4 * radius;
  Object.assign(camera, { near: radius / 20, far: 40 * radius, zoom: 1 });
  if (camera instanceof PerspectiveCamera) camera.aspect = width / height;
  else Object.assign(camera, { left: -width / 2, right: width / 2, top: height / 2, bottom: -height / 2 });
  const room = {
    x: Math.max(0.3, 1 - (2 * MARGIN.side) / width),
    y: Math.max(0.3, 1 - (MARGIN.top + MARGIN.bottom) / height),
  };

  const aim = () => {
    camera.position.copy(target).addScaledVector(toward, distance);
    camera.lookAt(target);
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
  };
  // Perspective makes this circular, so it is repeated until it settles.
  for (let pass = 0; pass < 8; pass++) {
    aim();
    const seen = points.map((point) => point.clone().project(camera));
    const [xs, ys] = [seen.map(({ x }) => x), seen.map(({ y }) => y)];
    const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const middle = new Vector3(
      (left + right) / 2,
      (bottom + top) / 2 + (MARGIN.top - MARGIN.bottom) / height,
      target.clone().project(camera).z,
    );
    target.copy(middle.unproject(camera));
    const overflow = Math.max((right - left) / 2 / room.x, (top - bottom) / 2 / room.y);
    if (camera instanceof PerspectiveCamera) distance = Math.max(1.2 * radius, distance * overflow ** 0.8);
    else camera.zoom /= overflow;
  }
  aim();
  return target;
}
