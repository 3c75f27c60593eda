import { memoByIdentity, memoByNumber, memoWhileAlive } from '../base/memo.ts';
import { clamp, sum } from '../base/numbers.ts';
import type { Design, LoadCase, Tank } from '../design/schema.ts';
import { SIZE_LIMITS } from '../design/size-limits.ts';
import { cutTanks, tankDensity, type CutTank } from '../design/tanks.ts';
import { cutAtVolume, whole } from '../geometry/body.ts';
import { mirroredCut, type Cut, type Surface } from '../geometry/cut.ts';
import { LEVEL, type Frame } from '../geometry/frame.ts';
import type { Solid } from '../geometry/solid.ts';
import { scale, type Vec3 } from '../geometry/vector.ts';
import { tiltedSurface, wallHeightAt } from '../geometry/wall-sided.ts';
import type { Weight } from '../weights/totals.ts';

/** What one tank holds in one load case. */
export interface Liquid {
  tank: Tank;
  solid: Solid;
  density: number;
  fill: number;
  /** Present if the tank is open to the sea; it then holds nothing of its own. */
  permeability?: number;
}

export interface Loading {
  liquids: Liquid[];
  /** What the ballast rule asks for, and the least and most that the tanks left to it allow, in tonnes. */
  ballastRule?: { wanted: number; least: number; most: number };
}

export const liquidVolume = ({ solid, fill }: Liquid): number => fill * solid.volume;
export const liquidMass = (liquid: Liquid): number => liquidVolume(liquid) * liquid.density;
const massWhenFull = ({ solid, density }: Liquid) => solid.volume * density;

/** Reads only the record's own keys: ids are the user's text, and may be words such as "constructor". */
export const valueFor = (byTank: Record<string, number> | undefined, id: string): number | undefined =>
  byTank && Object.hasOwn(byTank, id) ? byTank[id] : undefined;

/** The share of the tanks' whole volume that is filled. */
export function fillOf(liquids: readonly Liquid[]): number {
  const capacity = sum(liquids, ({ solid }) => solid.volume);
  return capacity > 0 ? sum(liquids, liquidVolume) / capacity : 0;
}

/** A tank's own fill comes first, then the ballast rule or the fill of its use. Flooding comes last and empties it. */
export function loadingOf(design: Design, loadCase: LoadCase): Loading {
  const liquids = cutTanks(design).map(({ tank, solid }): Liquid => ({
    tank,
    solid,
    density: loadCase.densities?.[tank.use] ?? tankDensity(tank, design.waterDensity),
    fill: valueFor(loadCase.fills, tank.id) ?? loadCase.fillsByUse?.[tank.use] ?? 0,
    permeability: valueFor(loadCase.flooded, tank.id),
  }));
  const ballastRule = applyBallastRule(liquids, loadCase);
  for (const liquid of liquids) if (liquid.permeability !== undefined) liquid.fill = 0;
  return { liquids, ballastRule };
}

/** The rule gives all ballast on board. Tanks with no fill of their own make up the rest, equally full. */
function applyBallastRule(liquids: Liquid[], { ballastRule: rule, fills }: LoadCase): Loading['ballastRule'] {
  if (!rule) return undefined;
  const cargoShare = fillOf(liquids.filter(({ tank }) => tank.use === 'cargo'));
  const wanted = rule.whenFull + (rule.whenEmpty - rule.whenFull) * (1 - cargoShare);
  const ballast = liquids.filter(({ tank }) => tank.use === 'ballast');
  const ruled = ballast.filter(({ tank }) => valueFor(fills, tank.id) === undefined);
  const least = sum(ballast, liquidMass);
  const room = sum(ruled, massWhenFull);
  for (const liquid of ruled) liquid.fill = room > 0 ? clamp((wanted - least) / room, 0, 1) : 0;
  return { wanted, least, most: least + room };
}

/** Only a slack tank has a surface that can move. */
export const isSlack = ({ fill, solid }: Liquid): boolean => fill > 0 && fill < 1 && solid.volume > 0;

/** A liquid as it lies when the ship is level. */
export interface LiquidAtRest extends Weight {
  liquid: Liquid;
  /** The z of its surface. */
  level: number;
  /** Absent unless the tank is slack. */
  surface?: Cut;
  /** How far the surface's edge can rise or fall along upright walls. */
  wallHeight: number;
}

/** One for each case, and the rules' own fills. */
const MOST_LEVELS_KEPT = SIZE_LIMITS.cases + 2;

/** Moving a module changes no fill, so the level surfaces are remembered with their tank, by volume. */
const levelSurfaces = memoWhileAlive((solid: Solid) =>
  memoByNumber((volume) => levelSurface(solid, volume), MOST_LEVELS_KEPT),
);

function levelSurface(solid: Solid, volume: number): { surface: Cut; wallHeight: number } {
  if (solid.mirrorOf) {
    const { surface, wallHeight } = levelSurfaces(solid.mirrorOf)(volume);
    return { surface: mirroredCut(surface), wallHeight };
  }
  const surface = cutAtVolume(whole(solid), LEVEL, volume);
  return { surface, wallHeight: wallHeightAt(solid, surface.level) };
}

export function atRest(liquid: Liquid): LiquidAtRest {
  const { solid, fill, density } = liquid;
  const mass = liquidMass(liquid);
  if (!isSlack(liquid)) {
    const level = fill > 0 ? solid.bounds.max[2] : solid.bounds.min[2];
    return { liquid, mass, moment: scale(solid.centroid, mass), level, surface: undefined, wallHeight: 0 };
  }
  const { surface, wallHeight } = levelSurfaces(solid)(liquidVolume(liquid));
  return { liquid, mass, moment: scale(surface.moment, density), level: surface.level, surface, wallHeight };
}

interface LoadingAtRest {
  waterDensity: number;
  loading: Loading;
  liquids: readonly LiquidAtRest[];
}

const loadingsIn = memoByIdentity<CutTank[], WeakMap<LoadCase, LoadingAtRest>>(() => new WeakMap(), 2);

/** A case's loading, and its liquids on the level ship. They stay the same while a module moves, so they are kept. */
export function loadingAtRest(design: Design, loadCase: LoadCase): LoadingAtRest {
  const { waterDensity } = design;
  const loadings = loadingsIn(cutTanks(design));
  const known = loadings.get(loadCase);
  if (known && known.waterDensity === waterDensity) return known;
  const loading = loadingOf(design, loadCase);
  const atLevel = { waterDensity, loading, liquids: loading.liquids.map(atRest) };
  loadings.set(loadCase, atLevel);
  return atLevel;
}

/** A slack tank's surface in a frame. `near` and `tolerance` are as for `cutAtVolume`. */
export function surfaceAt(resting: LiquidAtRest, frame: Frame, near?: Vec3, tolerance?: number): Surface | undefined {
  const { liquid, surface, wallHeight } = resting;
  if (!surface) return undefined;
  return (
    tiltedSurface({ solid: liquid.solid, flat: surface, wallHeight }, frame) ??
    cutAtVolume(whole(liquid.solid), frame, liquidVolume(liquid), near ?? surface.areaCentre, tolerance)
  );
}

/** What slack liquids do at an attitude, each weighted by its density. */
export interface LiquidShift {
  /** The change of their moment from the level ship's. */
  moment: Vec3;
  inertiaPitch: number;
  inertiaRoll: number;
  inertiaCross: number;
}

export const noShift = (): LiquidShift => ({ moment: [0, 0, 0], inertiaPitch: 0, inertiaRoll: 0, inertiaCross: 0 });

export function addShift(total: LiquidShift, { liquid: { density }, moment }: LiquidAtRest, surface: Surface): void {
  for (let axis = 0; axis < 3; axis++) total.moment[axis] += density * surface.moment[axis] - moment[axis];
  total.inertiaPitch += density * surface.inertiaPitch;
  total.inertiaRoll += density * surface.inertiaRoll;
  total.inertiaCross += density * surface.inertiaCross;
}
