import { CATALOGUE, catalogueEntryOf, systemOf } from '../../../design/catalogue.ts';
import { patched } from '../../../design/edits/fields.ts';
import { changeItems } from '../../../design/edits/items.ts';
import { ASSUMPTIONS, ENGINE_INPUTS, MASS, STEEL_COEFFICIENT, WINCH_INPUTS } from '../../../design/parameters.ts';
import type { Design, EstimatedMass, Item } from '../../../design/schema.ts';
import { round } from '../../../geometry/vector.ts';
import { intervalWords, methodStanding, roughTonnes } from '../../../report/words.ts';
import { FLEET_STEEL_COEFFICIENT } from '../../../weights/hull-steel.ts';
import { densityField, ESTIMATOR_LABELS, itemEstimate, itemMass, systemDensity } from '../../../weights/item-mass.ts';
import { choice, note, number, numbers, reading, type Field } from './fields.ts';

type Source = EstimatedMass['estimator'] | 'typed';

const FIRST_INPUTS: Partial<Record<Source, Item['mass']>> = {
  winch: CATALOGUE['winch-package'].mass,
  engine: CATALOGUE['main-engine'].mass,
  genset: CATALOGUE['generating-set'].mass,
};

const sourceOf = (mass: Item['mass']): Source => (typeof mass === 'number' ? 'typed' : mass.estimator);

/** The sources that make sense for this item. */
function sourcesFor(item: Item): Partial<Record<Source, string>> {
  const usual: Source[] = item.kind === 'structure' ? ['hull-steel'] : item.size ? ['volume', 'area'] : [];
  const sources = [...usual, sourceOf(catalogueEntryOf(item).mass), sourceOf(item.mass)].filter(
    (source) => source !== 'typed',
  );
  return { typed: 'Typed', ...Object.fromEntries(sources.map((source) => [source, ESTIMATOR_LABELS[source]])) };
}

export function massFields(design: Design, item: Item): Field[] {
  const { mass } = item;
  const withMass = (base: Design, to: Item['mass']) => changeItems(base, [item.id], (each) => ({ ...each, mass: to }));
  const source = choice('Source', sourcesFor(item), sourceOf(mass), (base, to) =>
    withMass(
      base,
      to === 'typed' ? round(itemMass(item, base), 1) : (FIRST_INPUTS[to] ?? ({ estimator: to } as EstimatedMass)),
    ),
  );
  const estimate = itemEstimate(item, design);
  if (typeof mass === 'number' || !estimate) return [source, number(MASS, itemMass(item, design), withMass)];

  const compared = estimate.methods.length > 1 ? estimate.methods : [];
  return [
    source,
    ...inputFields(design, item, mass, (base, changes) => withMass(base, patched(mass, changes))),
    reading('Estimate', roughTonnes(estimate.mass)),
    reading(estimate.methods.length > 0 ? '80 % interval' : 'Assumed range', intervalWords(estimate)),
    note(
      `${estimate.basis}.${estimate.extrapolated ? ' Extrapolated: outside the records it came from.' : ''}`,
      estimate.extrapolated,
    ),
    ...compared.map((method) => note(`${method.id}: ${roughTonnes(method.mass)}, ${methodStanding(method)}`)),
  ];
}

function inputFields(
  design: Design,
  item: Item,
  mass: EstimatedMass,
  change: (base: Design, changes: object) => Design,
): Field[] {
  switch (mass.estimator) {
    case 'volume':
    case 'area': {
      const [system, field] = [systemOf(item), densityField(mass.estimator)];
      return [
        number(ASSUMPTIONS[field], systemDensity(design, system, mass.estimator), (base, density) => ({
          ...base,
          assumptions: { ...base.assumptions, [field]: { ...base.assumptions?.[field], [system]: density } },
        })),
      ];
    }
    case 'hull-steel':
      return numbers(
        { coefficient: STEEL_COEFFICIENT },
        { coefficient: mass.coefficient ?? FLEET_STEEL_COEFFICIENT },
        change,
        true,
      );
    case 'winch':
      return numbers(WINCH_INPUTS, mass, change, true);
    case 'engine':
    case 'genset':
      return numbers<keyof typeof ENGINE_INPUTS>(ENGINE_INPUTS, mass, change, ['cylinders']);
  }
}
