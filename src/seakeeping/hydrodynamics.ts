import { clamp, mix } from '../base/numbers.ts';
import type { Hull } from '../design/schema.ts';
import type { Vec3 } from '../geometry/vector.ts';
import { coefficientsAt, type Coefficients } from './coefficients.ts';
import type { Edge } from './reflection.ts';
import { bodyAt, type Quality, type Waterline } from './waterline.ts';
import type { WettedBody } from './wetted-body.ts';

export const HEADING_STEP = 15;
/** Waves from port are the mirror of these. */
export const HEADINGS = Array.from({ length: 180 / HEADING_STEP + 1 }, (_, k) => HEADING_STEP * k);
const FREQUENCIES = 25;
/** In rad/s. A hull shorter than `shortHull` metres answers shorter waves, in proportion to its length. */
const RANGE = { lowest: 0.16, highest: 1.2, shortHull: 250, highestOfAll: 3 };
/** Each thread holds its own panels and matrices, so beyond these a thread costs more than it saves. */
export const MOST_WAVE_THREADS: Record<Quality, number> = { draft: 3, fine: 6 };

/** From 39 s to 5.2 s, and to shorter waves for a hull under 250 m. */
export function usualFrequencies({ length }: Hull): number[] {
  const highest = clamp(RANGE.highest * Math.sqrt(RANGE.shortHull / length), RANGE.highest, RANGE.highestOfAll);
  return Array.from({ length: FREQUENCIES }, (_, k) => mix(RANGE.lowest, highest, k / (FREQUENCIES - 1)));
}

export interface WaveRequest<Fineness = Quality> {
  waterline: Waterline;
  quality: Fineness;
  omega: number;
  headings: number[];
}

/** All that the water contributes. It depends on the hull and its waterline only. */
export interface Hydrodynamics {
  /** Rising in frequency. */
  solved: Coefficients[];
  /** On the starboard waterline, in the sea's axes. */
  probes: Vec3[];
  panels: number;
  /** The hull's outline in the waterplane, in the sea's axes. */
  outline: Edge[];
  /** Below this wavelength there are fewer than six panels to a wave. */
  shortestWave: number;
}

let latest: { hull: Hull; key: string; body: WettedBody } | undefined;

/** The panels are kept from one call to the next. */
export function keptBodyAt(hull: Hull, waterline: Waterline, quality: Quality | number): WettedBody {
  const key = [waterline.draft, waterline.pitch, quality].join();
  if (latest?.hull !== hull || latest.key !== key) latest = { hull, key, body: bodyAt(hull, waterline, quality) };
  return latest.body;
}

/** One frequency, on panels that are already made. */
export function solveWaveOn(
  body: WettedBody,
  { omega, headings }: Pick<WaveRequest, 'omega' | 'headings'>,
): Hydrodynamics {
  const { panels, probes, outline, shortestWave } = body;
  return {
    solved: [coefficientsAt(body, omega, headings)],
    probes: probes.map((k) => panels[k].point),
    panels: 2 * panels.length,
    outline,
    shortestWave,
  };
}

export const solveWave = (hull: Hull, request: WaveRequest<Quality | number>): Hydrodynamics =>
  solveWaveOn(keptBodyAt(hull, request.waterline, request.quality), request);

export const joined = (parts: readonly Hydrodynamics[]): Hydrodynamics => ({
  ...parts[0],
  solved: parts.flatMap(({ solved }) => solved).sort((a, b) => a.omega - b.omega),
});
