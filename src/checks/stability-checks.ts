import type { Design } from '../design/schema.ts';
import type { Solved } from '../hydrostatics/float.ts';
import { wholeCurve, type GzPoint } from '../stability/gz.ts';
import { intactMeasurer, type Intact, type IntactSide } from '../stability/intact.ts';
import { floodingOf, RESIDUAL_RANGE, type Flooding } from '../stability/residual.ts';
import { centreOf } from '../weights/totals.ts';
import { atLeast, atMost, worstOf, type Check } from './check.ts';
import { afloatChecks } from './limit-checks.ts';

const sideChecks = (side: IntactSide, gm: number): Check[] => [
  ...atLeast('area-0-30', side.area0To30, 0.055),
  ...atLeast('area-0-40', side.area0To40, 0.09),
  ...atLeast('area-30-40', side.area30To40, 0.03),
  ...atLeast('gz-30', side.gzPast30, 0.2),
  ...atLeast('angle-of-max-gz', side.heelOfPeak, 25),
  ...atLeast('gm0', gm, 0.15),
  ...atMost('weather-heel', side.weather.steadyHeel, Math.min(16, 0.8 * (side.deckEdge ?? Infinity))),
  ...atLeast('weather-area', side.weather.ratio, 1),
  ...atLeast('modu-area-ratio', side.storm.ratio, 1.4),
];

/** Each criterion on the side where it is worse. */
export const intactChecks = ({ sides, gm }: Intact): (Check & { side: number })[] =>
  worstOf(sides.map((side) => sideChecks(side, gm))).map(({ check, from }) => ({ ...check, side: sides[from].side }));

export function floodingChecks({ heel, isDeckEdgeDry, clearance, sides }: Flooding): Check[] {
  const residual = sides.map(({ range, gz, area }) => [
    ...atLeast('damage-range', range, RESIDUAL_RANGE),
    ...atLeast('damage-gz', gz, 0.1),
    ...atLeast('damage-area', area, 0.0175),
  ]);
  return [
    ...(clearance === undefined ? [] : atLeast('damage-openings', clearance, 0)),
    ...atMost('damage-heel', heel, isDeckEdgeDry ? 30 : 25),
    ...worstOf(residual).map(({ check }) => check),
  ];
}

export const isFlooded = ({ loading }: Solved): boolean =>
  loading.liquids.some(({ permeability }) => permeability !== undefined);

export interface Stability {
  /** Empty if the ship sinks. */
  curve: GzPoint[];
  intact?: Intact;
  flooding?: Flooding;
  checks: (Check & { side?: number })[];
  notes: string[];
}

function intactNotes(design: Design, { roll, sides }: Intact): string[] {
  const ends = new Set(sides.map(({ storm }) => storm.endsAt));
  return [
    roll.outside.length > 0 && `The weather criterion's roll angle is outside its range: ${roll.outside.join('; ')}.`,
    !design.openings?.some(({ weathertight }) => !weathertight) &&
      'No unprotected opening is placed, so the hull is taken as watertight at any heel.',
    sides.some(({ downflooding }) => downflooding !== undefined && downflooding <= 0) &&
      'An opening is already under water.',
    ends.has('no intercept') && 'GZ never reaches the storm wind’s lever: the wind puts the ship over.',
    ends.has('end of the curve') &&
      'GZ has no second intercept with the storm wind’s lever, so the areas are taken to 90°.',
  ].filter((note) => note !== false);
}

/** A flooded case is judged as a damage, and any other as intact. One that does not float fails. */
export function stabilityOf(design: Design, solved: Solved): Stability {
  const { ship, equilibrium, position, loadCase } = solved;
  if (equilibrium.status === 'sinks') return { curve: [], checks: afloatChecks(solved), notes: [] };
  const curve = wholeCurve(ship);
  const flooding = isFlooded(solved) ? floodingOf(design, solved) : undefined;
  if (flooding) return { curve, flooding, checks: floodingChecks(flooding), notes: [] };
  const upright = curve.find(({ heel }) => heel === 0);
  if (!upright || isFlooded(solved)) return { curve, checks: afloatChecks(solved), notes: [] };

  // A ship that capsizes is measured as if held upright, to show by how much it fails.
  const draft = upright.level / Math.cos(upright.pitch) + (Math.tan(upright.pitch) * design.hull.length) / 2;
  const afloat = position ?? { draft, draftAft: draft, draftFwd: draft, heel: 0 };
  const gm = position?.gm ?? (upright.slope * 180) / Math.PI;
  const intact = intactMeasurer(design, loadCase.items, afloat, ship.weight.mass)(curve, centreOf(ship.weight)[2], gm);
  return {
    curve,
    intact,
    checks: [...afloatChecks(solved), ...intactChecks(intact)],
    notes: intactNotes(design, intact),
  };
}
