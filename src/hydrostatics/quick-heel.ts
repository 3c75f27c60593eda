// The exact search nests three loops: trim, the waterline, and each tank's surface. Along a curve the neighbouring heels
// predict trim and waterline so well that one cut of the hull is mostly enough, with the liquids read from their table.
import { clamp, radians } from '../base/numbers.ts';
import { bodyVolume, cutBody, toppedUp } from '../geometry/body.ts';
import { mirroredCut } from '../geometry/cut.ts';
import { frameAt, type Frame } from '../geometry/frame.ts';
import { isSymmetric } from '../geometry/symmetry.ts';
import { dot, perAxis, type Vec3 } from '../geometry/vector.ts';
import { attitudeOf, heeledFrom, type Attitude, type Heeled, type Heeler, type LoadedShip } from './equilibrium.ts';
import type { LiquidTable } from './liquid-table.ts';

/** How large the last step, which is taken to first order, may be. */
export interface Precision {
  /** In radians. */
  pitch: number;
  /** As a share of the displaced volume, or of the reserve if that is less. */
  volume: number;
}

const MOST_STEPS = 8;
const LONGEST_TURN = radians(2);

/** A pitch, and a point of the waterplane. */
interface Guess {
  pitch: number;
  pivot: Vec3;
}

/** With two neighbours the guess is right to second order: a plane that rolls turns about its centre halfway. */
function guessFrom(heel: number, near: Heeled, other?: Heeled): Guess {
  const step = heel - near.angle;
  const centre = near.attitude.water.areaCentre;
  if (!other) return { pitch: near.pitch + near.pitchPerHeel * step, pivot: centre };
  const share = step / (2 * (near.angle - other.angle));
  const otherCentre = other.attitude.water.areaCentre;
  return {
    pitch: near.pitch + step * (near.pitchPerHeel + share * (near.pitchPerHeel - other.pitchPerHeel)),
    pivot: perAxis((axis) => centre[axis] + share * (centre[axis] - otherCentre[axis])),
  };
}

/**
 * Heels a ship at free trim, by Newton's method on heave and pitch together. `upright` is where it floats or nearly so.
 * It gives up wherever the ship is not plainly stable in trim, and the caller then takes the exact way.
 */
export function quickHeeler(ship: LoadedShip, shiftAt: LiquidTable, upright: Attitude, precision: Precision): Heeler {
  const volume = ship.weight.mass / ship.waterDensity;
  const volumeTolerance = precision.volume * Math.min(volume, bodyVolume(ship.buoyant) - volume);

  /** The plane through the pivot, moved to the right volume. `isClose` if it had so little way to go that it is exact. */
  function waterplaneAt(frame: Frame, pivot: Vec3) {
    const cut = cutBody(ship.buoyant, frame, dot(frame.up, pivot));
    const missing = volume - cut.volume;
    return { water: toppedUp(cut, frame, missing), isClose: Math.abs(missing) <= volumeTolerance };
  }

  // A symmetric hull has the same waterplane to either side, whatever it carries.
  const hasMirror = ship.buoyant.losses.length === 0 && isSymmetric(ship.buoyant.solid);
  const found = new Map<number, Attitude>();

  return (heel, near, other) => {
    const opposite = found.get(-heel);
    let { pitch, pivot } = near
      ? guessFrom(heel, near, other)
      : { pitch: upright.pitch, pivot: upright.water.areaCentre };
    if (opposite) pitch = opposite.pitch;
    for (let step = 0; step < MOST_STEPS; step++) {
      const frame = frameAt(pitch, heel);
      const { water, isClose } =
        opposite && step === 0 ? { water: mirroredCut(opposite.water), isClose: true } : waterplaneAt(frame, pivot);
      if (!(water.area > 0)) return undefined;
      const attitude = attitudeOf(ship, { pitch, heel, frame, water, surfaces: [] }, shiftAt(pitch, heel, frame));
      if (!(attitude.gmPitch > 0)) return undefined;
      const turn = attitude.pitchLever / attitude.gmPitch;
      if (isClose && Math.abs(turn) <= precision.pitch) {
        if (hasMirror) found.set(heel, attitude);
        return heeledFrom(attitude, turn);
      }
      pitch += clamp(turn, -LONGEST_TURN, LONGEST_TURN);
      pivot = water.areaCentre;
    }
    return undefined;
  };
}
