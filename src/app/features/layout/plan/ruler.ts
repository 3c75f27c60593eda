import { memoByIdentity } from '../../../../base/memo.ts';
import { metres, fromShown, toShown } from '../../../../base/units.ts';
import { hullGeometry } from '../../../../design/hull.ts';
import type { Hull } from '../../../../design/schema.ts';
import type { Vec3 } from '../../../../geometry/vector.ts';
import { outlineOf } from '../../../../layout/outline.ts';
import type { FrameListener } from '../../../scene/frame-source.ts';
import { Lettering } from '../../../scene/overlay/label.ts';
import type { Patch } from '../../../scene/patch-buffers.ts';
import type { Picture } from '../../../scene/picture.ts';
import type { Projector } from '../../../scene/projector.ts';
import { CENTRELINE_OVERRUN } from './deck-lines.ts';
import { INK } from './ink.ts';
import { segment } from './shapes.ts';

/** In shares of the ship's length: the ruler's distance from the starboard side, and a short tick. */
const OFFSET = 0.052;
const TICK = 0.004;
const MOST_FIGURES = 8;
const TICKS_PER_FIGURE = 5;
/** In pixels: from the ruler down to its figures, and the room that each takes. */
const FIGURE = { drop: 14, halfWidth: 22, halfHeight: 7 };

/** The ruler runs from the aft perpendicular to the forward one, with a figure at every 1, 2 or 5 times a power of ten. */
function rulerOf(hull: Hull) {
  const { length, depth, solid } = hullGeometry(hull);
  const shownLength = toShown(length, 'm');
  const power = 10 ** Math.floor(Math.log10(shownLength / MOST_FIGURES));
  const step = fromShown(
    power * ([1, 2, 5].find((factor) => shownLength / (factor * power) <= MOST_FIGURES) ?? 10),
    'm',
  );
  const marks = (every: number) => Array.from({ length: Math.floor(length / every) + 1 }, (_, k) => k * every);
  const y = solid.bounds.max[1] + OFFSET * length;
  return { length, y, z: depth, step, figures: marks(step), ticks: marks(step / TICKS_PER_FIGURE) };
}

export function rulerLines({ state, look }: Picture): Patch[] {
  const { length, y, z, figures, ticks } = rulerOf(state.design.hull);
  const tick = (size: number) => (x: number) => segment([x, y], [x, y + size * TICK * length], z);
  const coordinates = [
    ...segment([0, y], [length, y], z),
    ...ticks.flatMap(tick(1)),
    ...figures.flatMap(tick(2)),
    ...[0, length].flatMap(tick(-2)),
  ];
  return [{ coordinates, colour: INK[look.theme].line }];
}

/** Each at a point, and so many pixels to the right of it and down, with the bow to the right. */
const inscriptions = memoByIdentity((hull: Hull): { point: Vec3; text: string; right: number; down: number }[] => {
  const { length, y, z, step, figures } = rulerOf(hull);
  const decimals = toShown(step, 'm') < 1 ? 2 : 0;
  const onRuler = (x: number, text: string, down: number) => ({ point: [x, y, z] as Vec3, text, right: 0, down });
  const centrelineEnd: Vec3 = [outlineOf(hull).bow + CENTRELINE_OVERRUN * length, 0, z];
  return [
    ...figures.map((x) => onRuler(x, metres(x, decimals), FIGURE.drop)),
    onRuler(0, 'AP', -FIGURE.drop),
    onRuler(length, 'FP', -FIGURE.drop),
    { point: centrelineEnd, text: 'CL', right: 0, down: -FIGURE.halfHeight },
  ];
}, 2);

/** Figures are wider than they are high, so they stand this many times as far from an upright ruler. */
const BESIDE_UPRIGHT_RULER = 2;

function isSeenBowUp(projector: Projector): boolean {
  const aft = projector.pixelOf([0, 0, 0]);
  const ahead = projector.pixelOf([1, 0, 0]);
  return aft !== undefined && ahead !== undefined && aft.y - ahead.y > Math.abs(ahead.x - aft.x);
}

export function rulerFigures(host: HTMLElement): FrameListener {
  const letterings: Lettering[] = [];
  return ({ picture, projector, reserved }) => {
    const wanted = inscriptions(picture.state.design.hull);
    while (letterings.length < wanted.length) letterings.push(new Lettering(host));
    for (const spare of letterings.splice(wanted.length)) spare.element.remove();
    const isBowUp = isSeenBowUp(projector);
    wanted.forEach(({ point, text, right, down }, k) => {
      const pixel = projector.pixelOf(point);
      const offset = isBowUp ? { x: BESIDE_UPRIGHT_RULER * down, y: -right } : { x: right, y: down };
      const at = pixel && { x: pixel.x + offset.x, y: pixel.y + offset.y };
      letterings[k].show(at, [text]);
      if (!at) return;
      const { halfWidth, halfHeight } = FIGURE;
      reserved.push({
        left: at.x - halfWidth,
        right: at.x + halfWidth,
        top: at.y - halfHeight,
        bottom: at.y + halfHeight,
      });
    });
  };
}
