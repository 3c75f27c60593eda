import { limitChecks } from '../checks/limit-checks.ts';
import type { Design } from '../design/schema.ts';
import { scale } from '../geometry/vector.ts';
import { withAddedWeight, type Solved } from '../hydrostatics/float.ts';
import { centreOf, lightshipOf, type Weight } from '../weights/totals.ts';

export interface Margin {
  /** Negative if a check already fails and this much less would mend it; absent if no amount would. */
  value?: number;
  /** The check that ends it. */
  check?: string;
}

/** The largest amount up to which `failing` names no check, found in steps that grow from `step`. */
function marginOf(failing: (amount: number) => string | undefined, step: number, least: number): Margin {
  const atStart = failing(0);
  const direction = atStart ? -1 : 1;
  let [near, far] = [0, direction * step];
  while (Boolean(failing(far)) === Boolean(atStart)) {
    [near, far] = [far, 1.5 * far + direction * step];
    if (far < least || far > 1e6 * step) return { check: atStart };
  }
  while (Math.abs(far - near) > 1e-4 * step) {
    const middle = (near + far) / 2;
    if (Boolean(failing(middle)) === Boolean(atStart)) near = middle;
    else far = middle;
  }
  return atStart ? { value: far, check: failing(near) } : { value: near, check: failing(far) };
}

/** How many tonnes the lightship may gain at its own centre, and how many metres that centre may rise. */
export function marginsOf(design: Design, solved: Solved): { weight: Margin; vcg: Margin } {
  const lightship = lightshipOf(design);
  const centre = centreOf(lightship);
  const failing = (added: Weight) =>
    limitChecks(design, withAddedWeight(design, solved, added)).find((check) => !check.passed)?.id;
  return {
    weight: marginOf(
      (mass) => failing({ mass, moment: scale(centre, mass) }),
      lightship.mass / 200,
      -0.9 * lightship.mass,
    ),
    vcg: marginOf((rise) => failing({ mass: 0, moment: [0, 0, rise * lightship.mass] }), 0.1, -Math.abs(centre[2])),
  };
}
