import { Matrix4, Raycaster, Vector2, Vector3, type Camera, type Ray } from 'three';
import type { Vec3 } from '../../geometry/vector.ts';
import { toScene } from './axes.ts';

export interface Pixel {
  x: number;
  y: number;
}

/** Between ship axes and the view's pixels, for one camera and one pose. */
export class Projector {
  /** From sea axes, and from ship axes. */
  private readonly seaToClip: Matrix4;
  private readonly toClip: Matrix4;
  private readonly point = new Vector3();

  constructor(
    private readonly camera: Camera,
    private readonly ship: Matrix4,
    readonly size: { width: number; height: number },
  ) {
    camera.updateMatrixWorld();
    this.seaToClip = new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
    this.toClip = this.seaToClip.clone().multiply(ship);
  }

  /** Whether the sea falls on the same pixels in both, however the ship lies. */
  hasCameraOf({ seaToClip, size }: Projector): boolean {
    return this.seaToClip.equals(seaToClip) && this.size.width === size.width && this.size.height === size.height;
  }

  /** Undefined behind the camera. */
  pixelOf(point: Vec3): Pixel | undefined {
    const { x, y, z } = toScene(point, this.point).applyMatrix4(this.toClip);
    return Math.abs(z) > 1 ? undefined : { x: ((1 + x) * this.size.width) / 2, y: ((1 - y) * this.size.height) / 2 };
  }

  /** The line of sight through a pixel, in the ship's own scene axes. */
  rayThrough({ x, y }: Pixel): Ray {
    const caster = new Raycaster();
    caster.setFromCamera(new Vector2((2 * x) / this.size.width - 1, 1 - (2 * y) / this.size.height), this.camera);
    return caster.ray.applyMatrix4(this.ship.clone().invert());
  }

  /** How many metres one pixel spans at a point. */
  metresPerPixel(point: Vec3): number {
    const pixel = this.pixelOf(point);
    return pixel ? this.rayThrough({ x: pixel.x + 1, y: pixel.y }).distanceToPoint(toScene(point)) : 0;
  }
}
