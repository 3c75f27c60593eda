import { round } from '../base/numbers.ts';
import { stated, metres } from '../base/units.ts';
import { refuse } from '../design/design-error.ts';
import { hullGeometry } from '../design/hull.ts';
import type { Design } from '../design/schema.ts';
import { cutSolid } from '../geometry/cut.ts';
import { LEVEL } from '../geometry/frame.ts';

export interface HydrostaticRow {
  draft: number;
  volume: number;
  displacement: number;
  lcb: number;
  kb: number;
  waterplaneArea: number;
  lcf: number;
  bmt: number;
  bml: number;
  wettedArea: number;
  kmt: number;
  kml: number;
  /** Tonnes for one centimetre more draft. */
  tpc: number;
  /** The moment that trims one centimetre, in t·m, with BML for GML as is usual in tables. */
  mct: number;
  /** Absent at and below the baseline. */
  cb?: number;
}

type Afloat = Pick<Design, 'hull' | 'waterDensity'>;

/** The highest cut lies this share of the height under the top, where rounding cannot lift it clear of a flat deck. */
const UNDER_THE_TOP = 1e-12;

/** The intact hull, upright and on an even keel. */
export function hydrostaticsAt({ hull, waterDensity }: Afloat, draft: number): HydrostaticRow {
  const { solid, length, breadth } = hullGeometry(hull);
  const keel = solid.bounds.min[2];
  const top = solid.bounds.max[2];
  if (!(draft > keel && draft <= top)) {
    refuse(
      'drafts',
      `${stated(draft, 'm')} misses the hull: a draft must be above ${metres(keel, 3)} and at most ${metres(top, 3)}`,
    );
  }
  const cut = cutSolid(solid, LEVEL, Math.min(draft, top - UNDER_THE_TOP * (top - keel)));
  const { volume } = cut;
  if (!(volume > 0)) refuse('drafts', `at ${stated(draft, 'm')} the hull displaces nothing`);
  const kb = cut.moment[2] / volume;
  const bmt = cut.inertiaRoll / volume;
  const bml = cut.inertiaPitch / volume;
  return {
    draft,
    volume,
    displacement: volume * waterDensity,
    lcb: cut.moment[0] / volume,
    kb,
    waterplaneArea: cut.area,
    lcf: cut.areaCentre[0],
    bmt,
    bml,
    wettedArea: cut.wettedArea,
    kmt: kb + bmt,
    kml: kb + bml,
    tpc: (cut.area * waterDensity) / 100,
    mct: (cut.inertiaPitch * waterDensity) / (100 * length),
    ...(draft > 0 && { cb: volume / (length * breadth * draft) }),
  };
}

/** Round drafts from the baseline to the deck, at most `most` of them. They are round in a `unit` of so many metres. */
export function usualDrafts({ hull }: Pick<Design, 'hull'>, most = 20, unit = 1): number[] {
  const { solid, depth: inMetres } = hullGeometry(hull);
  const depth = inMetres / unit;
  const decade = 10 ** Math.floor(Math.log10(depth / most));
  const step = decade * ([1, 2, 5].find((factor) => depth / (factor * decade) <= most) ?? 10);
  const drafts = Array.from({ length: Math.floor(depth / step + 1e-9) }, (_, k) => round((k + 1) * step * unit, 6));
  return drafts.filter((draft) => draft > solid.bounds.min[2] && draft <= solid.bounds.max[2]);
}
