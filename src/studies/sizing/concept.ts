import { lazy } from '../../base/memo.ts';
import { clamp, round } from '../../base/numbers.ts';
import { CUBIC_METRES_PER_BARREL } from '../../base/units.ts';
import { patched } from '../../design/edits/fields.ts';
import { resizeHull } from '../../design/edits/hull.ts';
import { usualMooring, withNewTurret } from '../../design/edits/mooring.ts';
import { moorAt } from '../../design/edits/station-keeping.ts';
import { hullGeometry } from '../../design/hull.ts';
import type { DIMENSIONS } from '../../design/parameters/hull.ts';
import type { Values } from '../../design/parameters/parameter.ts';
import type { REQUIREMENTS } from '../../design/parameters/production.ts';
import type { Arrangement, Design, LoadCase, Mooring } from '../../design/schema.ts';
import { presetSite, type SitePreset } from '../../design/sites.ts';
import { capacityOf } from '../../design/tanks.ts';
import { DEFAULT_TEMPLATE, fromTemplate } from '../../design/templates.ts';
import { scaleTopsides } from '../../weights/totals.ts';
import { outfit, roomForBowQuarters, type Outfitting } from './topsides.ts';

export type Requirements = Values<typeof REQUIREMENTS> & {
  mooring?: Mooring['kind'];
  /** Without one the ship floats free. */
  site?: SitePreset | 'none';
  /** In place of the site's usual depth. */
  waterDepth?: number;
};
export type Particulars = Values<typeof DIMENSIONS> & { draft: number };

export const CARGO_DENSITY = 0.87;
/** MARPOL's 2 m, and a margin where the side turns in toward the ends. */
const leastWing = (breadth: number) => round(2 + 0.06 * breadth, 1);
export const storageVolume = ({ storage }: Requirements): number => 1e6 * storage * CUBIC_METRES_PER_BARREL;

/** As a share of the breadth. */
const TURRET_HALF_SIDE = 0.18;

const template = lazy(() => fromTemplate(DEFAULT_TEMPLATE));

function arrangementFor({ hull }: Design, breadth: number): Arrangement {
  const { length, mooring } = hull;
  const along = (share: number) => round(share * length, 1);
  // An internal turret stands among the cargo tanks. One near the bow ends them, so that none lies under the quarters.
  const endsCargo = mooring?.kind === 'internal-turret' && mooring.x > 0.75 * length;
  return {
    cargoAft: along(0.15),
    cargoFwd: endsCargo ? Math.min(round(mooring.x + mooring.diameter / 2 + 2, 1), along(0.915)) : along(0.915),
    rows: 6,
    columns: breadth > 42 ? 3 : 2,
    wingWidth: leastWing(breadth),
    slopLength: along(0.023),
    fuelLength: along(0.013),
    engineRoomLength: along(0.068),
    waterWidth: round(0.08 * breadth, 1),
    aftPeakLength: along(0.04),
    forePeakLength: along(0.07),
    cargoDensity: CARGO_DENSITY,
    voids: true,
  };
}

const caseOf = (id: string, name: string, cargo: number, slop: number): LoadCase => ({
  id,
  name,
  fillsByUse: { cargo, fuel: 0.8, water: 0.8, slop },
});

/** What is known of a built ship, beyond its requirements. */
export interface KnownFeatures extends Outfitting {
  /** Of an internal turret, as a share of the length from the stern. */
  turretAt?: number;
  /** Dry, in tonnes. The modules are scaled to it. */
  topsides?: number;
}

/** A stretched form has millimetres in its figures, which mean nothing in a new design. */
function withRoundForm(design: Design): Design {
  const { hull } = design;
  if (hull.kind !== 'parametric') return design;
  const rounded = (['bowLength', 'bowFlare', 'sternLength', 'sternRise'] as const).map((name) => {
    const value = hull[name];
    return [name, value && round(value, 1)] as const;
  });
  return { ...design, hull: patched(hull, Object.fromEntries(rounded)) };
}

/** The default form at these dimensions, with the most cargo that it can hold, no layout yet and no ballast. */
export function concept(requirements: Requirements, { draft, ...size }: Particulars, known: KnownFeatures = {}) {
  const { oil, gas, water, crew, mooring = 'spread' } = requirements;
  const { length, breadth, depth } = size;
  const base = template();
  const bare = patched(base, {
    site: undefined,
    stationKeeping: undefined,
    arrangement: undefined,
    items: base.items.filter(({ kind }) => kind === 'structure'),
    loadCases: [],
  });
  let design = withRoundForm(resizeHull(bare, size));
  const usual = usualMooring(design, mooring);
  // The quarters stand ahead of an internal turret, where they are upwind of the plant and the flare.
  const isInternal = usual.kind === 'internal-turret';
  const foremost = Math.floor(length - roomForBowQuarters(crew, breadth) - TURRET_HALF_SIDE * breadth);
  const turretX = known.turretAt === undefined ? foremost : round(known.turretAt * length, 0);
  design = withNewTurret(design, isInternal ? { ...usual, x: turretX } : usual);
  const outfitting: Outfitting = { quartersAt: isInternal ? 'bow' : 'stern', ...known };

  design = {
    ...design,
    // The least draft is MARPOL's for a tanker in ballast, and enough more to keep the peak of GZ past 25°.
    limits: {
      ...base.limits,
      maxDraft: draft,
      minDraft: round(Math.max(2 + 0.02 * length, 0.3 * depth), 1),
      maxTrim: round(0.0075 * length, 1),
    },
    strength: mooring === 'spread' ? base.strength : { modulusFactor: 1.5 },
    spacing: {
      clearance: 2,
      hazardDistance: Math.round(clamp(0.1 * length, 15, 30)),
      flareDistance: Math.round(0.4 * length),
    },
    production: { oil, gas, water, crew },
    arrangement: arrangementFor(design, breadth),
    loadCases: [
      caseOf('ballast', 'Ballast', 0, 0.1),
      caseOf('half', 'Half cargo', 0.5, 0.5),
      caseOf('full', 'Full cargo', 0.98, 0.8),
    ],
  };
  if (requirements.site && requirements.site !== 'none') {
    const site = presetSite(requirements.site);
    design = moorAt(design, { ...site, depth: requirements.waterDepth ?? site.depth });
  }
  if (known.topsides) {
    const { items } = outfit(design, outfitting);
    design = { ...scaleTopsides({ ...design, items }, known.topsides), items: design.items };
  }
  const { items, deckNeeded } = outfit(design, outfitting);
  return { design: { ...design, items: [...design.items, ...items] }, deckNeeded };
}

/** Widens the wing tanks, and then raises a double bottom, until the cargo tanks hold just that volume. */
export function withStorage(start: Design, volume: number): Design {
  const { breadth, depth } = hullGeometry(start.hull);
  const holding = (design: Design, changes: Partial<Arrangement>) => ({
    ...design,
    arrangement: design.arrangement && { ...design.arrangement, ...changes },
  });
  const down = (value: number) => Math.floor(100 * value) / 100;
  const most = capacityOf(start, 'cargo');
  const wing = start.arrangement?.wingWidth ?? 0;
  const wingWidth = down(clamp(breadth / 2 - ((breadth / 2 - wing) * volume) / most, wing, 0.17 * breadth));
  const narrowed = holding(start, { wingWidth });
  const floor = down(Math.min(0.3 * depth, depth * (1 - volume / capacityOf(narrowed, 'cargo'))));
  return floor >= 1 ? holding(narrowed, { doubleBottom: floor }) : narrowed;
}
