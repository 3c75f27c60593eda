import { hullGeometry } from '../../../design/hull.ts';
import { balconyBox, turretOf } from '../../../design/rig/places.ts';
import { rigOf } from '../../../design/rig/rig.ts';
import type { Design } from '../../../design/schema.ts';
import { boxAround, type Box } from '../../../geometry/box.ts';
import type { Vec3 } from '../../../geometry/vector.ts';
import { pale } from '../../colours.ts';
import { around, circle, opaque, rectangle, stroke, type Figure } from './model.ts';
import type { View } from './views.ts';

const STEEL = pale('#98a2ad');
/** In millimetres: the marks of a fairlead and of a riser, and the stub that shows which way a line leads. */
const MARK = { fairlead: 1.1, riser: 0.45, lead: 3.5 };
/** An external turret's shaft as a share of its chain table's diameter. The rest are shares of the hull's depth. */
const TURRET = { shaft: 0.6, table: 0.06, arm: 0.1, armRoot: 0.4 };

/** What stands for a turret below the deck: the moonpool, or the shaft, chain table and arm outside the hull. */
function turretBoxes(design: Design): { round: Box[]; arm: Box[] } {
  const turret = turretOf(design);
  const { mooring } = design.hull;
  if (!turret) return { round: [], arm: [] };
  const { depth, solid, deckAt } = hullGeometry(design.hull);
  const drum = (diameter: number, from: number, to: number) =>
    boxAround([turret.x, 0, (from + to) / 2], [diameter, diameter, to - from]);
  if (mooring?.kind === 'internal-turret') {
    return { round: [drum(mooring.diameter, turret.z, deckAt(turret.x, 0) ?? depth)], arm: [] };
  }
  const stem = solid.bounds.max[0];
  const deck = Math.max(depth, deckAt(stem - TURRET.armRoot * depth, 0) ?? depth);
  const shaft = 2 * TURRET.shaft * turret.radius;
  const arm: Box = {
    min: [stem - TURRET.armRoot * depth, -shaft / 2, deck - TURRET.arm * depth],
    max: [turret.x, shaft / 2, deck],
  };
  return {
    round: [drum(2 * turret.radius, turret.z - TURRET.table * depth, turret.z), drum(shaft, turret.z, deck)],
    arm: turret.x > stem ? [arm] : [],
  };
}

/** The room that the turret or the riser balcony takes. */
export function mooringBoxes(design: Design): Box[] {
  const { round, arm } = turretBoxes(design);
  const balcony = balconyBox(design);
  return [...round, ...arm, ...(balcony ? [balcony] : [])];
}

/** To be drawn before the hull, which hides what is inside it. */
export function turretFigures(design: Design, view: View): Figure[] {
  const { round, arm } = turretBoxes(design);
  const isInternal = design.hull.mooring?.kind === 'internal-turret';
  // From above, the moonpool is a hole in the hull's own outline.
  if (view.kind === 'plan' && isInternal) return [];
  const outlineOfDrum = (box: Box) =>
    view.kind === 'plan'
      ? circle(view.at([(box.min[0] + box.max[0]) / 2, 0, 0]), (view.perMetre * (box.max[1] - box.min[1])) / 2)
      : rectangle(view.cornersOf(box));
  return [...arm.map((box) => rectangle(view.cornersOf(box))), ...round.map(outlineOfDrum)].map((loop) => ({
    ...opaque('MOORING', loop, STEEL),
    showsThrough: isInternal,
  }));
}

/** The balcony and the risers that hang from the side. A turret's are inside it, and are not drawn. */
export function riserFigures(design: Design, view: View): Figure[] {
  if (turretOf(design)) return [];
  const balcony = balconyBox(design);
  const hangOffs = rigOf(design)?.risers.map(({ hangOff }) => hangOff) ?? [];
  const deck = balcony?.max[2] ?? hullGeometry(design.hull).depth;
  const riser = (hangOff: Vec3) =>
    view.kind === 'plan'
      ? stroke('MOORING', ...circle(view.at(hangOff), MARK.riser))
      : stroke('MOORING', view.at(hangOff), view.at([hangOff[0], hangOff[1], deck]));
  const frame = balcony && opaque('MOORING', rectangle(view.cornersOf(balcony)), STEEL);
  return [...(frame ? [{ ...frame, showsThrough: view.kind === 'profile' }] : []), ...hangOffs.map(riser)];
}

/** A spread mooring's fairleads. In plan each has the start of its line; the profile shows those to starboard. */
export function fairleadFigures(design: Design, view: View): Figure[] {
  const lines = turretOf(design) ? [] : (rigOf(design)?.lines ?? []);
  return lines.flatMap(({ fairlead, anchor }) => {
    const [x, y] = view.at(fairlead);
    const mark = opaque('MOORING', rectangle(around([x, y], MARK.fairlead, MARK.fairlead)), STEEL);
    if (view.kind !== 'plan') return fairlead[1] >= 0 ? [mark] : [];
    const [farX, farY] = view.at([...anchor, 0]);
    const heading = Math.atan2(farY - y, farX - x);
    return [stroke('MOORING', [x, y], [x + MARK.lead * Math.cos(heading), y + MARK.lead * Math.sin(heading)]), mark];
  });
}
