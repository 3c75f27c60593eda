import type { RootState } from '@react-three/fiber';
import { MOUSE, TOUCH } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { editor, settledDesign, useEditor } from '../state/editor.ts';
import { useView, view } from '../state/view.ts';
import { frameShip, newCamera, type ViewCamera } from './cameras.ts';
import { changeDetector } from '../change-detector.ts';
import { useCamera } from '../state/camera.ts';
import { createOverlay } from './overlay/overlay.ts';
import { photograph } from './photograph.ts';
import { listenToPointer, type Sight } from './pointer.ts';
import { Projector } from './projector.ts';
import { pictureOf, shipScene } from './ship-scene.ts';

/** Software renderers draw a few frames a second, so while something moves they get fewer pixels and still shadows. */
const COARSE_PIXEL_RATIO = 0.6;

function isSoftware({ gl }: RootState): boolean {
  const context = gl.getContext();
  const info = context.getExtension('WEBGL_debug_renderer_info');
  return /swiftshader|llvmpipe|software|basic render/i.test(
    String(context.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER)),
  );
}

/**
 * Joins the stores, the camera, the pointer and the scene. A change only asks for a frame, and the frame reads the
 * newest state, so a drag bypasses React and never queues work.
 */
export function direct(three: () => RootState, host: HTMLElement) {
  const { scene: world, gl, invalidate } = three();
  const scene = shipScene();
  const overlay = createOverlay(host);
  const [viewChanged, reframeAsked, roomChanged, paceChanged] = [
    changeDetector(),
    changeDetector(),
    changeDetector(),
    changeDetector(),
  ];
  const software = isSoftware(three());
  let camera: ViewCamera = newCamera(view().camera);
  let controls: OrbitControls | undefined;
  let [steering, steered] = [false, false];
  world.add(scene.root);

  function takeCamera(): OrbitControls {
    controls?.dispose();
    camera = newCamera(view().camera);
    three().set({ camera });
    const next = new OrbitControls(camera, gl.domElement);
    next.zoomToCursor = true;
    if (view().camera !== 'perspective') {
      next.enableRotate = false;
      next.mouseButtons.LEFT = MOUSE.PAN;
      next.touches.ONE = TOUCH.PAN;
    }
    next.addEventListener('start', () => (steering = true));
    next.addEventListener('change', () => {
      steered ||= steering;
      invalidate();
    });
    next.addEventListener('end', () => {
      steering = false;
      invalidate();
    });
    return next;
  }

  function sight(): Sight {
    const picture = pictureOf(editor(), view());
    return { picture, projector: new Projector(camera, picture.pose.matrix, three().size) };
  }

  function beforeFrame(): void {
    const { width, height } = three().size;
    const picture = pictureOf(editor(), view());
    const { state, look } = picture;
    if (viewChanged(look.camera) || !controls) controls = takeCamera();
    if (reframeAsked(look.camera, look.framing, state.opening)) steered = false;
    // The ship is kept in view until the user takes the camera.
    if (roomChanged(camera, look.framing, state.opening, width, height, settledDesign(state).hull) && !steered) {
      controls.target.copy(frameShip(camera, picture, width, height));
      controls.maxDistance = camera.far / 2;
      controls.update();
    }
    scene.update(picture);
    overlay.place({ picture, projector: new Projector(camera, picture.pose.matrix, { width, height }) });
    if (picture.pose.sea) invalidate();
    const coarse = software && (state.gesture !== undefined || picture.pose.sea !== undefined || (steering && steered));
    if (!paceChanged(coarse)) return;
    three().setDpr(coarse ? COARSE_PIXEL_RATIO : [1, 2]);
    gl.shadowMap.autoUpdate = !coarse;
  }

  const redraw = () => invalidate();
  gl.domElement.addEventListener('webglcontextrestored', redraw);
  const stops = [useEditor.subscribe(redraw), useView.subscribe(redraw), listenToPointer(host, sight)];
  useCamera.setState({ photograph: (width, height) => photograph(three(), host, width, height) });
  redraw();

  function stop(): void {
    useCamera.setState({ photograph: undefined });
    for (const each of stops) each();
    gl.domElement.removeEventListener('webglcontextrestored', redraw);
    controls?.dispose();
    overlay.remove();
    world.remove(scene.root);
    scene.dispose();
  }
  return { beforeFrame, stop };
}
