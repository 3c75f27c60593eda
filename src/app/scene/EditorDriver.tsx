import { useFrame, useThree, type RootState } from '@react-three/fiber';
import { useLayoutEffect, useRef, type RefObject } from 'react';
import { editor, useEditor } from '../editor/editor.ts';
import { setView, useView, view } from '../shell/view.ts';
import { useCamera } from './camera.ts';
import { CameraRig } from './cameras/camera-rig.ts';
import { classSwitch } from '../page-writers.ts';
import { drawsItemsFlat } from './drawing.ts';
import type { FrameSource, Projection } from './frame-source.ts';
import { photograph } from './photograph.ts';
import { pictureOf } from './picture.ts';
import { listenToPointer } from './pointer/listen.ts';
import { Projector } from './projector.ts';
import { adaptiveQuality } from './quality.ts';

function driveCanvas(three: () => RootState, host: HTMLElement, source: FrameSource) {
  const { gl, invalidate } = three();
  const redraw = () => invalidate();
  const rig = new CameraRig(gl.domElement, redraw);
  const setFlying = classSwitch(host, 'flying');
  const adaptQuality = adaptiveQuality(three());

  function projection(): Projection {
    const picture = pictureOf(editor(), view());
    return { picture, projector: new Projector(rig.camera, picture.pose.matrix, three().size) };
  }

  function beforeFrame(): void {
    const { size, set, camera: previous } = three();
    const picture = pictureOf(editor(), view());
    const { state, look, pose } = picture;
    const flight = rig.update(picture, size);
    const camera = flight?.camera ?? rig.camera;
    if (camera !== previous) set({ camera });

    // The ship turns to its new attitude while the camera flies, and the overlays wait out of sight.
    const drawn =
      flight && pose.water ? pictureOf(state, { ...look, held: { ...flight.shot.attitude, words: '' } }) : picture;
    setFlying(flight !== undefined);
    source.publish(drawn, new Projector(rig.camera, pose.matrix, size));

    const isAnimated = pose.sea !== undefined || flight !== undefined;
    if (isAnimated) redraw();
    // The drawing is cheap to paint, and its thin lines need every pixel.
    adaptQuality(!drawsItemsFlat(picture) && (isAnimated || state.gesture !== undefined || rig.isBeingMoved));
  }

  host.append(source.overlay);
  gl.domElement.addEventListener('webglcontextrestored', redraw);
  const subscriptions = [
    useEditor.subscribe(redraw),
    useEditor.subscribe(({ opening }, before) => {
      if (opening !== before.opening)
        setView({ aim: undefined, measuring: undefined, hidden: undefined, gravityOf: undefined });
    }),
    useView.subscribe(redraw),
    listenToPointer(host, projection),
  ];
  useCamera.setState({
    photograph: (width, height) => photograph({ ...three(), camera: rig.camera }, host, width, height).finally(redraw),
    viewpoint: () => rig.userViewpoint() ?? view().aim?.viewpoint,
  });
  redraw();

  function stop(): void {
    useCamera.setState({}, true);
    for (const unsubscribe of subscriptions) unsubscribe();
    gl.domElement.removeEventListener('webglcontextrestored', redraw);
    rig.dispose();
    source.overlay.remove();
  }
  return { beforeFrame, stop };
}

/**
 * Joins the editor's stores, the camera and the pointer to the canvas. A change only asks for a frame, and the frame
 * reads the newest state, so a drag bypasses React and never queues work.
 */
export function EditorDriver({ host, source }: { host: RefObject<HTMLElement | null>; source: FrameSource }) {
  const three = useThree((state) => state.get);
  const driver = useRef<ReturnType<typeof driveCanvas>>(null);
  useLayoutEffect(() => {
    driver.current = host.current && driveCanvas(three, host.current, source);
    return driver.current?.stop;
  }, [three, host, source]);
  useFrame(() => driver.current?.beforeFrame());
  return null;
}
