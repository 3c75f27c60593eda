import { sum } from '../../../base/numbers.ts';
import type { CutTank } from '../../../design/tanks.ts';
import { boxesOverlap, boxSize, type Box } from '../../../geometry/box.ts';

/** In metres. Tanks that overlap by less in plan are side by side. */
const TOUCHING = 0.01;
/** Tanks under others get a plan of their own if they cover this share of the hull's plan, as a double bottom does. */
const WORTH_A_PLAN = 0.15;

function planArea(box: Box): number {
  const [length, width] = boxSize(box);
  return length * width;
}

/**
 * Sorts tanks, by their places in the list, into plans on which none hides another, the uppermost first. A few small
 * tanks under others would leave a plan nearly empty, so they are `listed` instead.
 */
export function tankLayers(tanks: readonly CutTank[], hull: Box): { plans: number[][]; listed: number[] } {
  const boundsOf = (index: number) => tanks[index].solid.bounds;
  const fromTheTop = [...tanks.keys()]
    .filter((index) => tanks[index].solid.volume > 0)
    .sort((a, b) => boundsOf(b).max[2] - boundsOf(a).max[2]);
  const layers: number[][] = [];
  for (const index of fromTheTop) {
    const isUnder = (other: number) => boxesOverlap(boundsOf(index), boundsOf(other), TOUCHING, [0, 1]);
    const withRoom = layers.find((layer) => !layer.some(isUnder));
    if (withRoom) withRoom.push(index);
    else layers.push([index]);
  }
  const isWorthAPlan = (layer: number[], depth: number) =>
    depth === 0 || sum(layer, (index) => planArea(boundsOf(index))) >= WORTH_A_PLAN * planArea(hull);
  return {
    plans: layers.filter(isWorthAPlan),
    listed: layers.filter((layer, depth) => !isWorthAPlan(layer, depth)).flat(),
  };
}
