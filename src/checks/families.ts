import { TANKER_RULES } from './advice.ts';
import { SIDE_DAMAGE } from './damage-checks.ts';
import type { CheckFamily } from './family.ts';
import { RESIDUAL_STABILITY } from './flooded-checks.ts';
import { FLOATING_POSITION } from './limit-checks.ts';
import { STATION_KEEPING } from './mooring-checks.ts';
import { INTACT_STABILITY, STEADY_WIND } from './stability-checks.ts';
import { STRENGTH } from './strength-checks.ts';

/** Every check that a load case gets, in the order in which they are reported. Only `assess.ts` runs them. */
export const CHECK_FAMILIES = [
  FLOATING_POSITION,
  INTACT_STABILITY,
  RESIDUAL_STABILITY,
  STEADY_WIND,
  STRENGTH,
  TANKER_RULES,
  SIDE_DAMAGE,
  STATION_KEEPING,
] as const satisfies readonly CheckFamily[];
