import { expect, it } from 'vitest';
import { firstStableAngle } from '../../src/hydrostatics/stable-angle.ts';

/** The angle at which a ship with this heeling lever comes to rest. */
function rest(lever) {
  const hold = (angle) => ({
    angle,
    lever: lever(angle),
    stiffness: (lever(angle - 1e-7) - lever(angle + 1e-7)) / 2e-7,
  });
  return firstStableAngle(hold, hold(0))?.angle;
}

it('stops at the first of several stable angles', () =>
  expect(rest((angle) => Math.cos(20 * angle))).toBeCloseTo(Math.PI / 40, 5));

it('finds a stable range far narrower than its step', () => {
  expect(rest((angle) => Math.abs(angle - 0.4321) - 0.001)).toBeCloseTo(0.4311, 5);
  expect(rest((angle) => (angle - 0.4321) ** 2 - 1e-6)).toBeCloseTo(0.4311, 5);
});

it('passes a peak that falls just short, and goes over', () =>
  expect(rest((angle) => (angle - 0.4321) ** 2 + 1e-6)).toBeUndefined());
