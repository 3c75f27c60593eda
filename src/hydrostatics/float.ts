import { lazy } from '../base/memo.ts';
import { degrees } from '../base/numbers.ts';
import { quoted, refuse } from '../design/design-error.ts';
import { hullGeometry, type HullGeometry } from '../design/hull.ts';
import { rigOf } from '../design/rig/rig.ts';
import type { Design, Item, LoadCase } from '../design/schema.ts';
import { frameAt } from '../geometry/frame.ts';
import { dot, scale, type Vec3 } from '../geometry/vector.ts';
import { listed } from '../statistics/fit-error.ts';
import { dryMass, itemMass } from '../weights/item-mass.ts';
import { addWeights, weightOf, type Weight } from '../weights/totals.ts';
import { findEquilibrium, type Equilibrium, type LoadedShip } from './equilibrium.ts';
import { handMoments, isListedByHand, tonnesPerMetreByHand, type HandMethod } from './hand-method.ts';
import { atRest, loadingAtRest, valueFor, type Liquid, type Loading } from './loading.ts';
import { floatMoored, withUncreditedPull, type Floated } from './moored.ts';
import type { Pull } from './pull.ts';

export interface FloatingPosition {
  /** The waterplane's z on the centreline at midships. */
  draft: number;
  draftAft: number;
  draftFwd: number;
  /** `draftFwd` − `draftAft`, in metres: positive by the bow. */
  trim: number;
  /** In degrees, positive to starboard. */
  heel: number;
  /** At zero heel and free trim, with free surfaces. */
  gm: number;
  gmSolid: number;
  /** The height of the lowest point of the deck edge above the water; negative if it is under. */
  freeboard: number;
  /** The centre of buoyancy, in ship axes. */
  lcb: number;
  tcb: number;
  kb: number;
}

/** One load case, worked out. */
export interface Solved extends Floated {
  loadCase: LoadCase;
  loading: Loading;
  /** What an item weighs in this case. */
  massOf: typeof itemMass;
  /** Items and liquids alone. The ship's weight is these and the pull of any lines and risers. */
  weights: Weight;
  position?: FloatingPosition;
  handMethod: HandMethod;
}

function weighItems(items: readonly Item[], design: Design, massOf: Solved['massOf']) {
  const byHand = weightOf(items.filter(isListedByHand), design, massOf);
  const rest = items.filter((item) => !isListedByHand(item));
  return { listed: byHand, all: addWeights(byHand, weightOf(rest, design, massOf)) };
}

const withFixedPull = (free: LoadedShip, pull?: Pull) => (pull ? withUncreditedPull(free, pull) : free);

/** With `fixedPull`, the lines pull as they did before the ship was damaged, and do nothing to hold it up or level. */
function floated(design: Design, free: LoadedShip, fixedPull?: Pull): Floated {
  const rig = fixedPull ? undefined : rigOf(design);
  if (rig) return floatMoored(free, rig);
  const ship = withFixedPull(free, fixedPull);
  return { ship, equilibrium: findEquilibrium(ship), ...(fixedPull && { pull: fixedPull }) };
}

function pullBeforeFlooding(design: Design, loadCase: LoadCase): Pull | undefined {
  if (!rigOf(design)) return undefined;
  return solveCases({ ...design, loadCases: [{ ...loadCase, flooded: undefined }] })[0].pull;
}

const hasFlooding = ({ liquids }: Loading) => liquids.some(({ permeability }) => permeability !== undefined);

const lossesOf = (liquids: readonly Liquid[]) =>
  liquids
    .filter(({ permeability }) => permeability)
    .map(({ solid, permeability = 0 }) => ({ solid, share: permeability }));

export function solveCases(design: Design): Solved[] {
  const hull = hullGeometry(design.hull);
  const dry = lazy(() => weighItems(design.items, design, dryMass));
  const operating = lazy(() => weighItems(design.items, design, itemMass));
  const tonnesPerMetre = tonnesPerMetreByHand(design);

  return design.loadCases.map((loadCase, index) => {
    const { loading, liquids } = loadingAtRest(design, loadCase);
    const massOf = loadCase.dry ? dryMass : itemMass;
    const lightship = loadCase.dry ? dry() : operating();
    const extra = weighItems(loadCase.items ?? [], design, massOf);
    const weight = liquids.reduce(addWeights, addWeights(lightship.all, extra.all));
    if (!(weight.mass > 0 && Number.isFinite(dot(weight.moment, weight.moment)))) {
      const cause =
        weight.mass === 0
          ? 'weighs nothing; give the design an item with a mass'
          : 'has a mass or a centre that is not valid';
      refuse(`loadCases[${index}]`, `${quoted(loadCase.id)} ${cause}`);
    }
    const free = {
      buoyant: { solid: hull.solid, losses: lossesOf(loading.liquids) },
      waterDensity: design.waterDensity,
      weight,
      liquids,
    };
    const fixedPull = hasFlooding(loading) ? pullBeforeFlooding(design, loadCase) : undefined;
    const afloat = floated(design, free, fixedPull);
    return {
      loadCase,
      loading,
      massOf,
      weights: weight,
      ...afloat,
      position: positionOf(afloat.equilibrium, hull),
      handMethod: {
        draft: weight.mass / tonnesPerMetre,
        ...handMoments(hull.length, addWeights(lightship.listed, extra.listed), loading.liquids),
      },
    };
  });
}

/** The case with that id or name, or without one the first. */
export function caseNamed({ loadCases }: Design, id?: string): LoadCase {
  if (loadCases.length === 0) refuse('loadCases', 'there is no load case');
  if (id === undefined) return loadCases[0];
  const found = loadCases.find((each) => each.id === id) ?? loadCases.find((each) => each.name === id);
  if (found) return found;
  const known = listed(loadCases.map((each) => quoted(each.id)));
  refuse('', `there is no load case ${quoted(id)}; the cases are ${known}`);
}

export const solveCase = (design: Design, id?: string): Solved =>
  solveCases({ ...design, loadCases: [caseNamed(design, id)] })[0];

/** The case floated anew with a change of its solid weights. The hand method is left as it was. */
export function withAddedWeight(design: Design, solved: Solved, added: Weight): Solved {
  const weights = addWeights(solved.weights, added);
  const fixedPull = hasFlooding(solved.loading) ? solved.pull : undefined;
  const afloat = floated(design, { ...solved.ship, weight: weights }, fixedPull);
  return { ...solved, weights, ...afloat, position: positionOf(afloat.equilibrium, hullGeometry(design.hull)) };
}

/** Opens more tanks to the sea, each with its permeability. They lose what they held, and nothing else is weighed anew. */
function opened({ ship, weights, loading }: Solved, flooded: Record<string, number>) {
  let weight = weights;
  const liquids = ship.liquids.map((resting) => {
    const { liquid, mass, moment } = resting;
    const permeability = liquid.permeability === undefined ? valueFor(flooded, liquid.tank.id) : undefined;
    if (permeability === undefined) return resting;
    weight = addWeights(weight, { mass: -mass, moment: scale(moment, -1) });
    return atRest({ ...liquid, fill: 0, permeability });
  });
  const contents = liquids.map(({ liquid }) => liquid);
  const buoyant = { solid: ship.buoyant.solid, losses: lossesOf(contents) };
  const free: LoadedShip = { buoyant, waterDensity: ship.waterDensity, weight, liquids };
  return { free, loading: { ...loading, liquids: contents } };
}

/** The ship of `withFlooding`, without the work of floating it. */
export const floodedShip = (solved: Solved, flooded: Record<string, number>): LoadedShip =>
  withFixedPull(opened(solved, flooded).free, solved.pull);

/** The case floated anew with more tanks open to the sea. The hand method is left as it was. */
export function withFlooding(design: Design, solved: Solved, flooded: Record<string, number>): Solved {
  const { free, loading } = opened(solved, flooded);
  const afloat = floated(design, free, solved.pull);
  return {
    ...solved,
    loadCase: { ...solved.loadCase, flooded: { ...flooded, ...solved.loadCase.flooded } },
    loading,
    weights: free.weight,
    ...afloat,
    position: positionOf(afloat.equilibrium, hullGeometry(design.hull)),
  };
}

function positionOf(equilibrium: Equilibrium, hull: HullGeometry): FloatingPosition | undefined {
  if (equilibrium.status !== 'floats') return undefined;
  const { upright, settled, pitch, heel } = equilibrium;
  const { up } = frameAt(pitch, heel);
  // A small turn about the centre of flotation keeps the displacement.
  const level = dot(up, settled.water.areaCentre);
  const draftAt = (x: number) => (level - up[0] * x) / up[2];
  const [lcb, tcb, kb] = settled.buoyancyCentre;
  return {
    draft: draftAt(hull.length / 2),
    draftAft: draftAt(0),
    draftFwd: draftAt(hull.length),
    trim: draftAt(hull.length) - draftAt(0),
    heel: degrees(heel),
    gm: upright.gmRoll,
    gmSolid: upright.gmRollSolid,
    freeboard: lowestAlong(up, hull.deckEdge()) - level,
    lcb,
    tcb,
    kb,
  };
}

/** The least height of a flat list of points, measured along a direction. */
export function lowestAlong([x, y, z]: Vec3, points: Float64Array): number {
  let lowest = Infinity;
  for (let at = 0; at < points.length; at += 3) {
    lowest = Math.min(lowest, x * points[at] + y * points[at + 1] + z * points[at + 2]);
  }
  return lowest;
}
