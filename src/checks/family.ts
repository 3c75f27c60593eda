import type { Design } from '../design/schema.ts';
import type { Solved } from '../hydrostatics/float.ts';
import type { Keeping } from '../mooring/station-keeping.ts';
import type { Breach } from '../stability/damage-extents.ts';
import type { SteadyWind } from '../stability/wind.ts';
import type { Check, Unchecked } from './check.ts';
import type { CheckId } from './kinds.ts';

/**
 * In rising order. `instant` reads the floating position, and runs in every frame of a drag. `quick` takes some
 * milliseconds for a case, and `slow` up to seconds. `waves` needs the panel method, for each new hull and waterline.
 */
export const COSTS = ['instant', 'quick', 'slow', 'waves'] as const;
export type Cost = (typeof COSTS)[number];

/** What one family or several find in a load case. */
export interface Findings {
  checks: Check[];
  unchecked: Unchecked[];
  /** Checks that change no verdict. */
  advice: Check[];
  notes: string[];
  wind?: SteadyWind;
}

/** One breach of the hull, and how the case comes through it. */
export interface Damage extends Breach {
  status: Solved['equilibrium']['status'];
  passed: boolean;
  draft?: number;
  trim?: number;
  heel?: number;
  freeboard?: number;
  checks: Check[];
}

/** The long working behind some families' checks. Panels and searches read it, and the verdict leaves it out. */
export interface Working {
  keeping?: Keeping;
  /** Worst first. Only where `damageRange` asks for them. */
  damages?: Damage[];
}

export interface WorkedFindings extends Findings {
  working: Working;
}

export interface RunOptions {
  /** For a search, which needs to know only that something fails. */
  untilFailure?: boolean;
  /** For a search that steers by each damage: all are worked out exactly, as far as this range of stability in degrees. */
  damageRange?: number;
}

/** Checks that apply together and are worked out together. Each family is listed in `families.ts`. */
export interface CheckFamily<Id extends string = string> {
  id: Id;
  /** In lower case, to stand in a sentence. */
  label: string;
  cost: Cost;
  /** The checks that it owes a verdict on. If the family applies but is not run, these are listed as not checked. */
  checks: readonly CheckId[];
  /** Whether the rules ask for it in this case; not whether it can be worked out. */
  applies(design: Design, solved: Solved): boolean;
  /** Only an `instant` family is run on a ship that does not float. */
  run(design: Design, solved: Solved, options: RunOptions): Partial<WorkedFindings>;
}

export function mergedFindings(parts: readonly Partial<Findings>[]): Findings {
  const wind = parts.find((part) => part.wind)?.wind;
  return {
    checks: parts.flatMap((part) => part.checks ?? []),
    unchecked: parts.flatMap((part) => part.unchecked ?? []),
    advice: parts.flatMap((part) => part.advice ?? []),
    notes: parts.flatMap((part) => part.notes ?? []),
    ...(wind && { wind }),
  };
}
