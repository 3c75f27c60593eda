import type { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Viewpoint } from '../../../design/schema.ts';
import { changeDetector } from '../../change-detector.ts';
import { settledDesign } from '../../editor/editor.ts';
import type { CameraView } from '../../shell/view.ts';
import { useCamera } from '../camera.ts';
import type { Picture } from '../picture.ts';
import { controlsFor, newCamera, viewpointOf, type ViewCamera } from './cameras.ts';
import { flightFrom, shotOf, type Shot } from './flight.ts';
import { farthestDistance, frameShips } from './framing.ts';

/** A flight's near and far planes lie this share of the camera's far distance to each side of the ship. */
const FLIGHT_DEPTH = 1 / 8;

/** The editor's camera. It keeps the ship in view until the user moves it, and flies between the steps of a tour. */
export class CameraRig {
  camera: ViewCamera = newCamera('perspective');
  private controls?: OrbitControls;
  /** A button or a finger is down on the controls. */
  private isHeld = false;
  /** The user has moved the camera since the ship was last framed. */
  private wasMoved = false;
  private lastShot?: Shot;
  private flight?: ReturnType<typeof flightFrom>;
  private readonly viewChanged = changeDetector();
  private readonly framingAsked = changeDetector();
  private readonly fitChanged = changeDetector();

  constructor(
    private readonly canvas: HTMLElement,
    private readonly redraw: () => void,
  ) {}

  get isBeingMoved(): boolean {
    return this.isHeld && this.wasMoved;
  }

  /** Undefined until the user moves the camera. */
  userViewpoint(): Viewpoint | undefined {
    return this.wasMoved && this.controls ? viewpointOf(this.camera, this.controls.target) : undefined;
  }

  /** Places the camera for a frame. During a flight to that place, returns the camera and shot to draw instead. */
  update(picture: Picture, { width, height }: { width: number; height: number }) {
    const { state, look, pose } = picture;
    if (this.viewChanged(look.camera) || !this.controls) this.controls = this.switchTo(look.camera);
    const { camera, controls } = this;
    if (this.framingAsked(look.camera, look.framing, state.opening)) {
      this.wasMoved = false;
      this.flight = look.aim?.flies && this.lastShot ? flightFrom(this.lastShot) : undefined;
    }
    if (useCamera.getState().wasMoved !== this.wasMoved) useCamera.setState({ wasMoved: this.wasMoved });
    const needsFit = this.fitChanged(camera, look.framing, state.opening, width, height, settledDesign(state).hull);
    if (needsFit && !this.wasMoved) {
      controls.target.copy(frameShips(camera, [picture], width, height));
      controls.maxDistance = farthestDistance(camera);
      controls.update();
    }
    const destination = shotOf(camera, controls.target, pose);
    const inFlight = state.gesture ? undefined : this.flight?.(destination, width / height, FLIGHT_DEPTH * camera.far);
    if (!inFlight) this.flight = undefined;
    this.lastShot = inFlight?.shot ?? destination;
    return inFlight;
  }

  dispose(): void {
    this.controls?.dispose();
  }

  private switchTo(view: CameraView): OrbitControls {
    this.controls?.dispose();
    this.camera = newCamera(view);
    const controls = controlsFor(this.camera, this.canvas);
    controls.addEventListener('start', () => {
      this.isHeld = true;
      this.flight = undefined;
    });
    controls.addEventListener('change', () => {
      if (this.isHeld) this.wasMoved = true;
      this.redraw();
    });
    controls.addEventListener('end', () => {
      this.isHeld = false;
      this.redraw();
    });
    return controls;
  }
}
