import type { Vec3 } from './vector.ts';

/** A mesh that does not enclose one definite volume. */
export class MeshError extends Error {
  readonly fault: string;
  readonly place?: Vec3;

  constructor(fault: string, place?: Vec3) {
    super(place ? `${fault} at (${place.map((value) => Number(value.toFixed(3))).join(', ')})` : fault);
    this.fault = fault;
    this.place = place;
  }
}
