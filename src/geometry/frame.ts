import { mirrored, scale, type Vec3 } from './vector.ts';

/** The earth's directions, in ship axes. */
export interface Frame {
  forward: Vec3;
  starboard: Vec3;
  up: Vec3;
}

/** Angles in radians: `pitch` by the bow, then `heel` to starboard about the ship's own x axis. */
export function frameAt(pitch: number, heel: number): Frame {
  const sinPitch = Math.sin(pitch);
  const cosPitch = Math.cos(pitch);
  const sinHeel = Math.sin(heel);
  const cosHeel = Math.cos(heel);
  return {
    forward: [cosPitch, -sinHeel * sinPitch, cosHeel * sinPitch],
    starboard: [0, cosHeel, sinHeel],
    up: [-sinPitch, -sinHeel * cosPitch, cosHeel * cosPitch],
  };
}

export const LEVEL: Frame = frameAt(0, 0);

/** The same pitch at the opposite heel. */
export function mirroredFrame(frame: Frame): Frame {
  if (frame === LEVEL) return LEVEL;
  return { forward: mirrored(frame.forward), starboard: scale(mirrored(frame.starboard), -1), up: mirrored(frame.up) };
}
