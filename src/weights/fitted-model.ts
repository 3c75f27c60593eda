import { memoByIdentity } from '../base/memo.ts';
import { unitSystem } from '../base/unit-systems.ts';
import { toBarrels } from '../base/units.ts';
import { quoted, refuse } from '../design/design-error.ts';
import { designDraft, hullGeometry } from '../design/hull.ts';
import type { Design, Item, ModelUse, Quantity, StoredModel } from '../design/schema.ts';
import { capacityOf } from '../design/tanks.ts';
import { valueOf } from '../statistics/expression.ts';
import { parseExpression } from '../statistics/expression-text.ts';
import { EXTRAPOLATION_ERROR, interval, logDistanceOutside, type Estimate } from './estimate.ts';

export type Quantities = Partial<Record<Quantity, number>>;

/** What a design says of itself before any item is weighed, in the fleet table's units. */
export function particularsOf(design: Design): Quantities {
  const { length, breadth, depth } = hullGeometry(design.hull);
  return {
    length,
    breadth,
    depth,
    draft: designDraft(design),
    storage: toBarrels(capacityOf(design, 'cargo')) / 1e6,
    ...design.production,
  };
}

export const quantitiesFor = ({ size }: Item, design: Design): Quantities => ({
  ...particularsOf(design),
  ...(size && { area: size[0] * size[1], volume: size[0] * size[1] * size[2] }),
});

const formulaOf = memoByIdentity((model: StoredModel) => parseExpression(model.formula), 200);

export const inputValues = ({ inputs }: Pick<ModelUse, 'inputs'>, quantities: Quantities): Map<string, number> =>
  new Map(inputs.map(({ name, value, from }) => [name, value ?? (from && quantities[from]) ?? NaN]));

/** Undefined where the formula gives no weight. */
export function modelEstimate(model: StoredModel, values: ReadonlyMap<string, number>): Estimate | undefined {
  const input = (name: string) => values.get(name) ?? NaN;
  const mass = valueOf(formulaOf(model), input);
  if (!(mass > 0 && mass < 1e8)) return undefined;
  const distances = model.ranges.map(({ name, least, most }) => {
    const value = input(name);
    if (least > 0 && value > 0) return logDistanceOutside(value, least, most);
    return Math.log1p(Math.max(0, least - value, value - most) / (most - least || 1));
  });
  const beyond = Math.hypot(0, ...distances);
  return {
    ...interval(mass, Math.hypot(Math.log(model.intervalFactor), EXTRAPOLATION_ERROR * beyond)),
    extrapolated: beyond > 0,
    basis: model.basis ?? `The model ${quoted(model.id)}`,
    methods: [{ id: model.id, mass, inRange: beyond === 0, used: true }],
  };
}

export const storedModel = (design: Design, id: string): StoredModel =>
  design.models?.find((model) => model.id === id) ?? refuse('models', `there is no model ${quoted(id)}`);

export function estimateByModel(use: ModelUse, item: Item, design: Design): Estimate {
  const values = inputValues(use, quantitiesFor(item, design));
  const at =
    [...values].map(([name, value]) => `${name} = ${Number(value.toPrecision(6))}`).join(', ') +
    (unitSystem() === 'metric' ? '' : ', in the model’s own units');
  return (
    modelEstimate(storedModel(design, use.model), values) ??
    refuse('items', `the model ${quoted(use.model)} gives no weight above zero for ${quoted(item.id)} at ${at}`)
  );
}
