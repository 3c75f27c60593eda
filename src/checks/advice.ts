import { blockCoefficient, designDraft, hullGeometry } from '../design/hull.ts';
import type { Design } from '../design/schema.ts';
import { cutTanks } from '../design/tanks.ts';
import type { Solved } from '../hydrostatics/float.ts';
import { waterlineAt } from '../hydrostatics/waterline.ts';
import { insetOf } from '../stability/damage-extents.ts';
import { leastWingWidth, typeAFreeboard } from '../stability/freeboard.ts';
import { deadweightOf } from '../weights/totals.ts';
import { atLeast, atMost, type Check } from './check.ts';
import { carriesOil } from './damage-checks.ts';
import { isFlooded } from './stability-checks.ts';

function wingAdvice(design: Design): Check[] {
  const waterline = waterlineAt(hullGeometry(design.hull), designDraft(design));
  const oil = cutTanks(design).filter(
    ({ tank, solid }) => (tank.use === 'cargo' || tank.use === 'slop') && solid.volume > 0,
  );
  const insets = oil.flatMap((tank) => [1, -1].map((side) => insetOf(tank, waterline, side)));
  return oil.length > 0 ? atLeast('wing-width', Math.min(...insets), leastWingWidth(deadweightOf(design))) : [];
}

/** A tanker's rules of arrangement. They reach an FPSO only through guidelines, so they change no verdict. */
export function adviceFor(design: Design, solved: Solved): Check[] {
  const { position, loading } = solved;
  if (!position || isFlooded(solved)) return [];
  const hull = hullGeometry(design.hull);
  const { length, depth } = hull;
  const isInBallast =
    !carriesOil(solved) && loading.liquids.some(({ tank, fill }) => tank.use === 'ballast' && fill > 0);
  return [
    ...atLeast(
      'freeboard',
      depth - position.draft,
      typeAFreeboard(length, depth, blockCoefficient(hull, 0.85 * depth)),
    ),
    ...wingAdvice(design),
    ...(isInBallast
      ? [
          ...atLeast('ballast-draft', position.draft, 2 + 0.02 * length),
          ...atMost('ballast-trim', Math.max(0, -position.trim), 0.015 * length),
        ]
      : []),
  ];
}
