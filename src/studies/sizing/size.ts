import { round } from '../../base/numbers.ts';
import { bisect } from '../../base/roots.ts';
import { withUnits } from '../../base/unit-systems.ts';
import { sizeIn, figure, metres, toBarrels, tonnes } from '../../base/units.ts';
import { assess } from '../../checks/assess.ts';
import { failuresIn, type Check } from '../../checks/check.ts';
import { kindOf } from '../../checks/kinds.ts';
import { withWinches } from '../../design/edits/mooring.ts';
import { balconyBesideManifolds } from '../../design/edits/station-keeping.ts';
import { designDraft, hullGeometry } from '../../design/hull.ts';
import type { Values } from '../../design/parameters/parameter.ts';
import type { SIZE_BOUNDS } from '../../design/parameters/production.ts';
import { rigOf } from '../../design/rig/rig.ts';
import { patternWords } from '../../design/rig/words.ts';
import type { Design } from '../../design/schema.ts';
import { capacityOf } from '../../design/tanks.ts';
import { levelPull } from '../../hydrostatics/pull.ts';
import { deadweightOf, lightshipOf } from '../../weights/totals.ts';
import { missWords } from '../ballast/ballast-cases.ts';
import { leastBallast, operatingBallast } from '../ballast/find-ballast.ts';
import type { Solver } from '../ballast/linear-program.ts';
import { layOut } from '../layout/lay-out.ts';
import { mendLayout } from '../layout/mend.ts';
import { withFlaresRaised } from '../layout/refit.ts';
import { mooringFailures, NoMooring, sizeMooring } from '../mooring/size-mooring.ts';
import { NoSolution } from '../no-solution.ts';
import { CARGO_DENSITY, concept, storageVolume, withStorage, type Particulars, type Requirements } from './concept.ts';

export type SizeRequest = Requirements & Partial<Values<typeof SIZE_BOUNDS>> & { seed?: number };

/** Steel falls with length, so the hull is as short as the wave-load rule allows without special consideration. */
const LENGTH_OVER_BREADTH = 5.05;
const LONGEST = 420;
const LAYOUT_STEPS = 1200;
const WIDEST_OVER_DEPTH = 3;
const LONGEST_OVER_DEPTH = 17;
/** Assumptions: the fleet's usual draft, and the growth of the lightship that the hull must still carry. */
const DRAFT_OVER_DEPTH = 0.74;
const WEIGHT_MARGIN = 0.1;
/** Fuel, water and slops, as a share of the cargo. */
const OTHER_LIQUIDS = 0.05;
/** From the centreline, as a share of the breadth. */
const WING_TANK_ARM = 0.42;

/** Breadth over depth, and spare size, in order of rising steel. The first that passes every check is taken. */
const LADDER = [
  [1.7, 1],
  [1.85, 1],
  [2, 1],
  [2, 1.02],
  [2.15, 1.02],
  [2.15, 1.045],
  [2.3, 1.045],
  [2.3, 1.08],
  [2.45, 1.12],
];

function particularsAt(
  scale: number,
  slenderness: number,
  { maxBreadth = Infinity, maxDraft = Infinity }: SizeRequest,
): Particulars {
  const deepest = maxDraft / DRAFT_OVER_DEPTH;
  const breadth = Math.min(scale, maxBreadth, WIDEST_OVER_DEPTH * deepest);
  const depth = Math.floor(10 * Math.min(breadth / slenderness, deepest) + 1e-9) / 10;
  const length = Math.ceil((LENGTH_OVER_BREADTH * scale ** 2) / breadth);
  return {
    length,
    breadth: Math.floor(10 * breadth + 1e-9) / 10,
    depth,
    draft: Math.floor(100 * DRAFT_OVER_DEPTH * depth) / 100,
  };
}

/** In tonnes: what lines and risers pull down, and the ballast in a wing tank that keeps the ship upright against them. */
function mooringLoad(design: Design): number {
  const rig = rigOf(design);
  if (!rig) return 0;
  const { mass, moment } = levelPull(rig, rig.draft).weight;
  return mass + Math.abs(moment[1]) / (WING_TANK_ARM * hullGeometry(design.hull).breadth);
}

/** What a hull lacks, as shares of what is needed and in words, the greatest first. */
function shortfalls(request: SizeRequest, particulars: Particulars) {
  const { design, deckNeeded } = concept(request, particulars);
  const volume = storageVolume(request);
  const held = capacityOf(design, 'cargo');
  const load =
    0.98 * volume * CARGO_DENSITY * (1 + OTHER_LIQUIDS) +
    WEIGHT_MARGIN * lightshipOf(design).mass +
    mooringLoad(design);
  return [
    {
      need: () => 'the storage volume',
      share: 1 - held / volume,
      words: `${figure(toBarrels(volume - held))} bbl of storage`,
    },
    {
      need: () => `the deadweight at ${metres(designDraft(design), 1)} of draft`,
      share: 1 - deadweightOf(design) / load,
      words: `${tonnes(load - deadweightOf(design))} of deadweight`,
    },
    {
      need: () => 'the deck that the modules need',
      share: deckNeeded / particulars.length - 1,
      words: `${metres(deckNeeded - particulars.length, 0)} of deck`,
    },
  ].sort((a, b) => b.share - a.share);
}

function leastScale(request: SizeRequest, slenderness: number): { scale: number; need: () => string; lack?: string } {
  const at = (scale: number) => particularsAt(scale, slenderness, request);
  const isBuildable = ({ length, depth }: Particulars) => length <= Math.min(LONGEST, LONGEST_OVER_DEPTH * depth);
  const low = 20;
  let high = 84;
  while (high > low && !isBuildable(at(high))) high -= 0.5;
  const [worst] = shortfalls(request, at(high));
  if (worst.share > 0) {
    const { length, breadth, depth } = at(high);
    return {
      scale: high,
      need: worst.need,
      lack: `the largest within the bounds, ${sizeIn([length, breadth, depth], 1)}, is short by ${worst.words}`,
    };
  }
  let need = () => 'the smallest hull that is tried';
  const isEnough = (scale: number) => {
    const [lack] = shortfalls(request, at(scale));
    if (lack.share > 0) need = lack.need;
    return lack.share <= 0;
  };
  const [, scale] = bisect(isEnough, [low, high], 0.15);
  return { scale, need };
}

/** The lines are sized on a roughly ballasted ship, so that the operating ballast is found once, on its own lines. */
function withSizedMooring(laidOut: Design, solver: Solver): Design {
  if (!laidOut.site) return laidOut;
  const isSpread = laidOut.hull.mooring?.kind === 'spread';
  const { design: fitted } = mendLayout(balconyBesideManifolds(withWinches(laidOut, isSpread)));
  const loadCases = fitted.loadCases.map((loadCase) => leastBallast(fitted, loadCase, solver).loadCase);
  return { ...fitted, stationKeeping: sizeMooring({ ...fitted, loadCases }).design.stationKeeping };
}

/** Laid out, moored and ballasted. With `isStrict` it stops at the first failed check, trying the full ship first. */
export function completed(
  bare: Design,
  seed: number,
  solver: Solver,
  isStrict: boolean,
  onProgress?: (share: number) => void,
): { design: Design; failed?: Check } {
  const [layout] = layOut(bare, { seed, count: 1, steps: LAYOUT_STEPS });
  const { design: arranged } = withFlaresRaised(layout.design);
  // Each case's ballast is one step, and the layout, the trial of the full ship and the mooring are three more.
  let stepsDone = 0;
  const countStep = () => onProgress?.(++stepsDone / (arranged.loadCases.length + 3));
  countStep();
  if (isStrict && arranged.site) {
    // Sizing the lines is slow, and the first guess at them is enough to show that the full ship fails.
    const [failed] = failuresIn(
      operatingBallast(arranged, arranged.loadCases[arranged.loadCases.length - 1], solver).checks,
    );
    if (failed) return { design: arranged, failed };
  }
  countStep();
  const laidOut = withSizedMooring(arranged, solver);
  countStep();
  const loadCases = [...laidOut.loadCases];
  const design = { ...laidOut, loadCases };
  for (const k of [...loadCases.keys()].reverse()) {
    // The operating ballast is judged by every family of checks but the mooring's.
    const { loadCase, checks } = operatingBallast(laidOut, loadCases[k], solver);
    loadCases[k] = loadCase;
    countStep();
    const [failed] = failuresIn(checks);
    if (isStrict && failed) return { design, failed };
  }
  if (!design.site || mooringFailures(design).length === 0) return { design };
  // The operating ballast has changed the drafts enough to need other lines.
  const { design: moored } = sizeMooring(design);
  return { design: moored, failed: assess(moored).cases.flatMap(({ checks }) => failuresIn(checks))[0] };
}

/** A complete design that passes every check, and what set each of its dimensions. Throws NoSolution if there is none. */
export function sizeDesign(
  request: SizeRequest,
  solver: Solver,
  onProgress?: (share: number) => void,
): { design: Design; notes: string[] } {
  let lastMiss = '';
  let lastCheck = '';
  for (const [rung, [slenderness, spare]] of LADDER.entries()) {
    // Nobody knows how many hulls will be tried, so the share nears 1 and never reaches it.
    const report = (share: number) => onProgress?.((rung + share) / (rung + share + 3));
    report(0);
    const { scale, need, lack } = leastScale(request, slenderness);
    // Later steps are shallower within the same bounds, so they lack more.
    if (lack && rung === 0) throw new NoSolution(`No hull meets the requirements: ${lack}.`);
    if (lack) break;
    const particulars = particularsAt(spare * scale, slenderness, request);
    const { length, breadth, depth } = particulars;
    try {
      const { design, failed } = completed(
        withStorage(concept(request, particulars).design, storageVolume(request)),
        request.seed ?? 1,
        solver,
        true,
        report,
      );
      if (failed) {
        [lastMiss, lastCheck] = [
          `${missWords(failed)}.`,
          failed.id === 'side-damages' ? 'damage stability' : `the check “${kindOf(failed.id).label}”`,
        ];
        continue;
      }
      const isDocked = breadth < round(spare * scale, 1) - 0.11;
      const hullNotes = () => [
        `Length ${metres(length, 0)} is set by ${spare > 1 ? `${lastCheck}, and otherwise by ` : ''}${need()}.`,
        `Breadth ${metres(breadth, 1)} is set by ${isDocked ? (breadth + 0.1 >= (request.maxBreadth ?? Infinity) ? 'the maximum breadth' : 'the maximum draft, at a B/D of 3') : 'an L/B of just over 5, below which the wave-load rule needs special consideration'}.`,
        `Depth ${metres(depth, 1)} is set by ${depth < breadth / slenderness - 0.15 ? 'the maximum draft' : rung > 0 ? `${lastCheck}, which a hull with less steel fails` : `a B/D of ${slenderness}, the lowest that is tried`}.`,
      ];
      const mooringNotes = design.site
        ? [`The mooring is for ${design.site.name}, in ${metres(design.site.depth, 0)}: ${patternWords(design)}.`]
        : [];
      return {
        design: {
          ...design,
          name: `FPSO for ${request.storage} MMbbl`,
          // The design is the same whatever units it was asked for in.
          // Stored notes outlive later edits, so they say when they were true, and leave out the mooring.
          notes: ['As first sized from requirements:', ...withUnits('metric', hullNotes)].join('\n'),
        },
        notes: [...hullNotes(), ...mooringNotes],
      };
    } catch (error) {
      if (!(error instanceof NoSolution)) throw error;
      lastMiss = error.message;
      // A larger hull would only be harder to hold.
      if (error instanceof NoMooring) throw error;
      lastCheck = 'the layout';
    }
  }
  throw new NoSolution(`No hull within the bounds passes every check. In the last that was tried: ${lastMiss}`);
}
