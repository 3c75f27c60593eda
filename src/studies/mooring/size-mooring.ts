import { round, sum } from '../../base/numbers.ts';
import { bisect } from '../../base/roots.ts';
import { roughly, tonnes } from '../../base/units.ts';
import { failuresIn, type Check } from '../../checks/check.ts';
import { isFlooded } from '../../checks/limit-checks.ts';
import { keepingChecks, mooringOf, weatherLoadsFor } from '../../checks/mooring-checks.ts';
import { failureWords } from '../../checks/words.ts';
import { refuse } from '../../design/design-error.ts';
import { patched } from '../../design/edits/fields.ts';
import { changeKeeping, usualPattern } from '../../design/edits/station-keeping.ts';
import { nameOf } from '../../design/name.ts';
import { LINE_PATTERN } from '../../design/parameters/mooring.ts';
import { filledIn } from '../../design/parameters/parameter.ts';
import { turretOf } from '../../design/rig/places.ts';
import { rigOf } from '../../design/rig/rig.ts';
import { criteriaOf, patternSegments, riggedSegment, usualScope } from '../../design/rig/segments.ts';
import { patternWords } from '../../design/rig/words.ts';
import type { Design } from '../../design/schema.ts';
import type { LinePattern } from '../../design/schema/mooring.ts';
import type { Attitude } from '../../hydrostatics/equilibrium.ts';
import { solveCases } from '../../hydrostatics/float.ts';
import { pullAt } from '../../hydrostatics/pull.ts';
import { keepingOf } from '../../mooring/station-keeping.ts';
import type { WeatherLoads } from '../../mooring/weather-loads.ts';
import { NoSolution } from '../no-solution.ts';

/** The weather is too much for any pattern, whatever the rest of the design. */
export class NoMooring extends NoSolution {}

/** Makers' sizes of chain, in mm. */
const CHAIN_SIZES = [
  52, 58, 64, 70, 76, 81, 87, 92, 97, 102, 107, 111, 117, 122, 127, 132, 137, 142, 147, 152, 157, 162, 168, 175, 182,
];
const LINES_PER_GROUP = [4, 3, 5, 2, 6, 7, 8];
const PRETENSIONS = [0.15, 0.1, 0.2];
/** A pattern that cannot be laid as it asks is ranked as if it were this many times as heavy. */
const ILL_LAID = 3;
/** Times the usual scope for the depth. */
const SCOPES = { polyester: [1, 0.88, 1.3], steel: [1, 0.7, 1.5] };
/** In metres of water. Polyester is tried from the first, wire from the second, and chain alone up to the third. */
const DEPTHS = { polyester: 250, wire: 60, chain: 600 };
/** An assumption: the anchor, fairlead and stopper of each line, in tonnes. */
const FITTINGS_PER_LINE = 60;
/** Each limit is aimed inside by this share, since the ship floats a little differently on its new lines. */
const CAUTION = 0.02;

/** In air, with anchors and fittings. */
function massOf(design: Design, pattern: LinePattern, depth: number): number {
  const { groups, linesPerGroup } = filledIn(LINE_PATTERN, pattern);
  const segments = patternSegments(pattern, depth).map((segment) => riggedSegment(segment, 0));
  const line = FITTINGS_PER_LINE + sum(segments, ({ length, mass = 0 }) => length * mass);
  return (turretOf(design) ? groups : 4) * linesPerGroup * line;
}

/** Every pattern that is tried, but for its size of chain. The user's angles, grade and chain lengths are kept. */
function layoutsFor(base: LinePattern, depth: number): LinePattern[] {
  const ropes: LinePattern['rope'][] = [];
  if (depth >= DEPTHS.polyester) ropes.push('polyester');
  if (depth >= DEPTHS.wire) ropes.push('wire');
  if (depth <= DEPTHS.chain) ropes.push(undefined);
  return ropes.flatMap((rope) =>
    SCOPES[rope === 'polyester' ? rope : 'steel'].flatMap((factor) =>
      PRETENSIONS.flatMap((pretension) =>
        LINES_PER_GROUP.map((linesPerGroup) => {
          const scope = factor === 1 ? undefined : round(factor * usualScope({ rope }, depth), 2);
          return patched(base, { rope, ropeDiameter: undefined, scope, pretension, linesPerGroup });
        }),
      ),
    ),
  );
}

/** One load case in one weather. */
interface Trial {
  attitude: Attitude;
  loads: WeatherLoads;
}

const intactCases = (design: Design) => solveCases(design).filter((solved) => !isFlooded(solved));

function trialsOf(design: Design): Trial[] {
  return intactCases(design).flatMap((solved) => {
    const { equilibrium, loadCase } = solved;
    const loads = weatherLoadsFor(design, solved);
    if (typeof loads === 'string')
      throw new NoSolution(`The mooring cannot be sized for “${nameOf(loadCase)}”. ${loads}`);
    return equilibrium.status === 'floats' ? loads.map((each) => ({ attitude: equilibrium.settled, loads: each })) : [];
  });
}

const isShort = ({ margin, limit, passed }: Check) => !passed || margin < CAUTION * limit;

/** Tests patterns on the ship as it floats at first. The trial that failed last is tried first, as it is likely to again. */
function patternTester(start: Design) {
  const trials = trialsOf(start);
  return (pattern: LinePattern): Check | undefined => {
    const design = changeKeeping(start, { pattern });
    const keeping = design.stationKeeping ?? {};
    const rig = rigOf(design);
    if (!rig) return undefined;
    for (const [k, { attitude, loads }] of trials.entries()) {
      const pull = pullAt(rig, attitude.frame, attitude.water.level);
      const found = keepingOf(rig, pull, [loads], { ...criteriaOf(keeping), mostBroken: 1 });
      const short = keepingChecks(keeping, rig, found).checks.find(isShort);
      if (!short) continue;
      trials.unshift(...trials.splice(k, 1));
      return short;
    }
    return undefined;
  };
}

export const mooringFailures = (design: Design) =>
  intactCases(design).flatMap((solved) => failuresIn(mooringOf(design, solved).checks));

/** The lightest pattern that holds every intact case in every weather. It replaces any listed lines. Throws NoSolution. */
export function sizeMooring(given: Design, onProgress?: (share: number) => void): { design: Design; notes: string[] } {
  const { site, stationKeeping } = given;
  if (!site?.weathers?.length)
    refuse('site.weathers', 'is missing; a mooring is sized for the design weathers of a site');
  const { depth } = site;
  const base = stationKeeping?.pattern ?? {};
  const usual = { rope: undefined, ropeDiameter: undefined, scope: undefined, pretension: undefined };
  const first = patched(base, { ...usual, ...usualPattern(given, depth) });
  const start = changeKeeping(given, { lines: undefined, pattern: first });
  const shortfallOf = patternTester(start);

  // Each entry is lighter than the one before.
  const passing: { layout: LinePattern; size: number }[] = [];
  let lightest = Infinity;
  let lastMiss: Check | undefined;
  const layouts = layoutsFor(base, depth);
  for (const [k, layout] of layouts.entries()) {
    onProgress?.(k / layouts.length);
    const sized = (size: number) => ({ ...layout, chainDiameter: CHAIN_SIZES[Math.ceil(size)] });
    const heaviest = CHAIN_SIZES.findLastIndex((_, size) => massOf(given, sized(size), depth) < lightest);
    const miss = heaviest < 0 ? undefined : shortfallOf(sized(heaviest));
    if (miss && layout.linesPerGroup === Math.max(...LINES_PER_GROUP)) lastMiss ??= miss;
    if (heaviest < 0 || miss) continue;
    const isWellLaid = (size: number) => rigOf(changeKeeping(start, { pattern: sized(size) }))?.notes.length === 0;
    const isGood = isWellLaid(heaviest);
    const [, size] = bisect(
      (tried) => (!isGood || isWellLaid(tried)) && !shortfallOf(sized(tried)),
      [-1, heaviest],
      0.5,
    );
    const rank = massOf(given, sized(size), depth) * (isGood ? 1 : ILL_LAID);
    if (rank >= lightest) continue;
    passing.push({ layout, size: Math.ceil(size) });
    lightest = rank;
  }

  // The search breaks only the most loaded line, so its answer is confirmed by the real checks.
  for (const { layout, size } of passing.reverse()) {
    for (const chainDiameter of CHAIN_SIZES.slice(size, size + 3)) {
      const pattern = { ...layout, chainDiameter };
      const design = changeKeeping(start, { pattern });
      lastMiss = mooringFailures(design).at(0);
      if (lastMiss) continue;
      const mass = tonnes(roughly(massOf(given, pattern, depth), 't', 3));
      const notes = [`${patternWords(design)}.`, `The lines, anchors and fittings weigh about ${mass}.`];
      if (stationKeeping?.lines?.length) notes.push('The pattern takes the place of the listed lines.');
      return { design, notes };
    }
  }
  const cause = lastMiss ? ` With the most and heaviest lines: ${failureWords(lastMiss)}.` : '';
  throw new NoMooring(
    `No pattern holds this ship at this site.${cause} Try a turret further forward, or a wider offset.`,
  );
}
