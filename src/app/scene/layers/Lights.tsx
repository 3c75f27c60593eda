import { useRef } from 'react';
import { Vector3, type DirectionalLight } from 'three';
import { hullGeometry } from '../../../design/hull.ts';
import { changeDetector } from '../../change-detector.ts';
import { useEachFrame } from '../frames.tsx';

const TOWARD_SUN = new Vector3(0.35, 0.8, 0.62).normalize();
const SHADOW_PIXELS = 2048;
/** In ship's lengths: half the width of what can be shaded, and the offset that keeps a face from shading itself. */
const SHADOW_REACH = 0.6;
const SHADOW_BIAS = 0.0008;

/** The sun stands two lengths away, and its shadows cover one length to each side of the ship. */
function aimSun(sun: DirectionalLight, size: number): void {
  sun.position.copy(TOWARD_SUN).multiplyScalar(2 * size);
  const half = SHADOW_REACH * size;
  Object.assign(sun.shadow.camera, { left: -half, right: half, top: half, bottom: -half, near: size, far: 3 * size });
  sun.shadow.camera.updateProjectionMatrix();
  sun.shadow.normalBias = SHADOW_BIAS * size;
}

/** The sun, a cool fill from the other side, and the sky. */
export function Lights() {
  const sun = useRef<DirectionalLight>(null);
  const resized = changeDetector();
  useEachFrame(({ picture }) => {
    const { length, breadth } = hullGeometry(picture.state.design.hull);
    if (sun.current && resized(length, breadth)) aimSun(sun.current, Math.max(length, breadth));
  });
  return (
    <>
      <directionalLight
        ref={sun}
        color="#fff8ee"
        intensity={1.9}
        castShadow
        shadow-mapSize={[SHADOW_PIXELS, SHADOW_PIXELS]}
        shadow-intensity={0.75}
      />
      <directionalLight color="#dfeaff" intensity={0.55} position={[-0.7, 0.25, -0.6]} />
      <hemisphereLight color="#ffffff" groundColor="#8493a3" intensity={1.55} />
    </>
  );
}
