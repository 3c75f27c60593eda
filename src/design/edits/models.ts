import { quoted, refuse } from '../design-error.ts';
import { nameOf } from '../name.ts';
import type { Design, ModelUse, Quantity, StoredModel } from '../schema.ts';
import { freeName, idsOf, patched } from './fields.ts';
import { changeItems } from './items.ts';

export const QUANTITY_LABELS: Record<Quantity, string> = {
  length: "the hull's length, m",
  breadth: "the hull's breadth, m",
  depth: "the hull's depth, m",
  draft: 'the maximum draft, m',
  storage: 'the storage, MMbbl',
  oil: 'the oil rate, MMbbl/d',
  gas: 'the gas rate, MMscf/d',
  water: 'the water rate, MMbbl/d',
  crew: 'the crew',
  volume: "the item's volume, m³",
  area: "the item's footprint, m²",
  deadweight: 'the deadweight, t',
  hullWeight: 'the hull weight, t',
};

/** Stores a model, and makes it the mass of one item or, without one, a method for the whole topsides. */
export function applyModel(design: Design, model: StoredModel, inputs: ModelUse['inputs'], itemId?: string): Design {
  const models = design.models ?? [];
  const same = models.find(({ formula, basis }) => formula === model.formula && basis === model.basis);
  const id = same?.id ?? freeName(model.id, idsOf(models), ' ');
  const stored = same ? design : { ...design, models: [...models, { ...model, id }] };
  if (itemId === undefined) return { ...stored, topsidesModel: { model: id, inputs } };
  return changeItems(stored, [itemId], (item) =>
    patched(item, { mass: { estimator: 'model', model: id, inputs }, maturity: undefined, comparedWith: undefined }),
  );
}

export function removeModel(design: Design, id: string): Design {
  const items = [...design.items, ...design.loadCases.flatMap((loadCase) => loadCase.items ?? [])];
  const user = items.find(({ mass, comparedWith }) =>
    [mass, comparedWith].some((each) => typeof each === 'object' && each.estimator === 'model' && each.model === id),
  );
  if (user) refuse('', `${quoted(nameOf(user))} still uses this model; give it another source first`);
  const models = design.models?.filter((model) => model.id !== id);
  return patched(design, {
    models: models?.length ? models : undefined,
    topsidesModel: design.topsidesModel?.model === id ? undefined : design.topsidesModel,
  });
}
