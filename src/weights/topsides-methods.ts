import { sum } from '../base/numbers.ts';
import { quantity, figure } from '../base/units.ts';
import { hullGeometry } from '../design/hull.ts';
import type { Design } from '../design/schema.ts';
import { withinSamples } from '../statistics/power-law.ts';
import { mean } from '../statistics/summary.ts';
import { forComparison, type MethodResult } from './estimate.ts';
import { inputValues, modelEstimate, particularsOf, storedModel, type Quantities } from './fitted-model.ts';
import { FLEET } from './fleet.ts';
import { dryMass, massBySize } from './item-mass.ts';
import { distanceFrom, PARENT_REACH, SISTER_REACH } from './parent.ts';
import { estimateTopsides } from './topsides.ts';
import { deadweightOf, fleetTopsides, modulesOf, topsidesMass, weightOf } from './totals.ts';

const RATES = ['oil', 'gas', 'water', 'crew'] as const;
const TONNES_PER_DECK_AREA = mean(FLEET.map(({ target, inputs }) => target / (inputs.length * inputs.breadth)));

/** The particulars, with those that follow from the weights. */
export function shipQuantities(design: Design): Quantities {
  const structure = design.items.filter((item) => item.kind === 'structure');
  return {
    ...particularsOf(design),
    deadweight: deadweightOf(design),
    hullWeight: weightOf(structure, design, dryMass).mass,
  };
}

const method = (id: string, mass: number, inRange: boolean, basis: string): MethodResult => ({
  ...forComparison(id, mass, inRange),
  basis,
});

function byParent(design: Design, own: Quantities): MethodResult[] {
  const { parent, hull } = design;
  if (!parent?.topsides) return [];
  const shared = RATES.filter((name) => own[name] && parent[name]);
  const [ours, theirs] = [own, parent].map((ship) =>
    estimateTopsides(Object.fromEntries(shared.map((name) => [name, ship[name]]))),
  );
  const { length, breadth } = hullGeometry(hull);
  const ratio = ours && theirs ? ours.mass / theirs.mass : (length * breadth) / (parent.length * parent.breadth);
  const isSister = distanceFrom(parent, own, ['length', 'breadth', ...RATES]) <= SISTER_REACH;
  return [
    method(
      'parent-ratio',
      parent.topsides * ratio,
      Math.abs(Math.log(ratio)) <= PARENT_REACH,
      `${parent.name} × ${figure(ratio, 3)}, by ${ours ? "the fleet's law" : 'L · B'}`,
    ),
    method('sister', parent.topsides, isSister, `${parent.name}, as built`),
  ];
}

function byOwnModel(design: Design, own: Quantities): MethodResult[] {
  const use = design.topsidesModel;
  if (!use) return [];
  const estimate = modelEstimate(storedModel(design, use.model), inputValues(use, own));
  return [
    method(
      use.model,
      estimate?.mass ?? 0,
      estimate?.extrapolated === false,
      estimate?.basis ?? 'The formula gives no weight here',
    ),
  ];
}

/** The dry topsides by each family of method for which the design has the inputs. The design weighs its own sum. */
export function topsidesMethods(design: Design): MethodResult[] {
  const own = shipQuantities(design);
  const { length, breadth } = hullGeometry(design.hull);
  const modules = modulesOf(design);
  const bySize = (measure: 'volume' | 'area', words: string) =>
    modules.length > 0 && modules.every((item) => item.size)
      ? [
          method(
            measure,
            sum(modules, (item) => massBySize(item, measure, design)),
            true,
            `Each module's ${words} × its system's assumed density`,
          ),
        ]
      : [];
  const fleet = fleetTopsides(design);
  const published = estimateTopsides(own)?.methods.filter(({ used }) => !used) ?? [];
  return [
    {
      ...method('synthesis', topsidesMass(design), true, `The sum of the design's ${modules.length} modules`),
      used: true,
    },
    ...bySize('volume', 'volume'),
    ...bySize('area', 'footprint'),
    method(
      'parametric',
      TONNES_PER_DECK_AREA * length * breadth,
      withinSamples(FLEET, 'length', length) && withinSamples(FLEET, 'breadth', breadth),
      `${quantity(TONNES_PER_DECK_AREA, 't/m²', 2)} × L × B, the fleet's mean`,
    ),
    ...byParent(design, own),
    ...(fleet ? [method('fleet-power-law', fleet.mass, !fleet.extrapolated, fleet.basis)] : []),
    ...published,
    ...byOwnModel(design, own),
  ];
}
