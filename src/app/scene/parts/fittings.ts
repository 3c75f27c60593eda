import { mix } from '../../../base/numbers.ts';
import { hullGeometry, type HullGeometry } from '../../../design/hull.ts';
import type { Hull } from '../../../design/schema.ts';
import { add, mirrored, type Vec3 } from '../../../geometry/vector.ts';
import { outlineOf, type Outline } from '../../../layout/outline.ts';
import { Kit, PAINT, stations, type Model } from './kit.ts';

function guardRail(kit: Kit, hull: HullGeometry, outline: Outline, unit: number): void {
  const { min, max } = hull.solid.bounds;
  // Posts crowd toward the ends, where the deck's outline curves.
  const posts = stations(Math.PI, 48).map((angle): Vec3 => {
    const x = mix(min[0] + 0.3 * unit, max[0] - 0.3 * unit, (1 + Math.sin(angle)) / 2);
    const y = Math.max(0, outline.halfBreadth(x, 1) - 0.2 * unit);
    return [x, y, (hull.deckAt(x, y) ?? hull.depth) + 1.1 * unit];
  });
  const around = [...posts, ...posts.map(mirrored).reverse()];
  around.forEach((post, k) => {
    kit.beam(post, around[(k + 1) % around.length], 0.16 * unit, PAINT.white);
    kit.beam(post, add(post, [0, 0, -1.1 * unit]), 0.14 * unit, PAINT.white);
  });
}

/** The rail shows the deck's edge and the ship's scale. It has no weight. */
export function fittingsModel(hull: Hull): Model {
  const geometry = hullGeometry(hull);
  const kit = new Kit();
  if (hull.kind === 'parametric') guardRail(kit, geometry, outlineOf(hull), Math.min(1, geometry.depth / 20));
  return kit.finish();
}
