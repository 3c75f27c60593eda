import { round } from '../../../base/numbers.ts';
import { CATALOGUE, catalogueEntryOf } from '../../../design/catalogue.ts';
import { DUTY_SYSTEMS, isPlantSystem } from '../../../design/duty-systems.ts';
import { patched, patchedGroup } from '../../../design/edits/fields.ts';
import { changeItems } from '../../../design/edits/items.ts';
import { MASS } from '../../../design/parameters/items.ts';
import { ITEM_UNCERTAINTY, OPERATING_FACTOR } from '../../../design/parameters/weights.ts';
import type { Design, EstimatedMass, Item } from '../../../design/schema.ts';
import { agreementWords, methodLabel, vendorWords } from '../../../report/weights/tables.ts';
import { intervalWords, massWords, roughTonnes } from '../../../report/words.ts';
import { NORMAL_80_PERCENT } from '../../../statistics/summary.ts';
import { boxFindings } from '../../../weights/duty-findings.ts';
import type { Estimate } from '../../../weights/estimate.ts';
import { errorOf } from '../../../weights/item-errors.ts';
import {
  baseMass,
  comparedEstimate,
  dryMass,
  ESTIMATOR_LABELS,
  itemEstimate,
  itemMass,
  MATURITY_LABELS,
  operatingFactorOf,
  sizeMeasureOf,
  vendorCheckOf,
} from '../../../weights/item-mass.ts';
import { choice, note, number, reading, type Field, type Section } from '../../shell/inspector/fields.ts';
import { drumSections, estimatorFields } from './estimator-fields.ts';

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
  const sources = [
    ...(item.system && DUTY_SYSTEMS.includes(item.system) ? (['duty'] as const) : []),
    ...usual,
    sourceOf(catalogueEntryOf(item).mass),
    sourceOf(item.mass),
    sourceOf(item.comparedWith ?? 0),
  ].filter((source) => source !== 'typed');
  return { typed: 'Typed', ...Object.fromEntries(sources.map((source) => [source, ESTIMATOR_LABELS[source]])) };
}

/** In tonnes. An estimate that becomes a typed mass keeps a decimal only if it is lighter than this. */
const WHOLE_FROM = 100;
const typedFrom = (estimate: number) => round(estimate, estimate < WHOLE_FROM ? 1 : 0);

/** A typed mass keeps the estimator that it replaced, to be checked against. */
function sourceChanges(item: Item, design: Design, to: Source): Partial<Item> {
  const { mass, comparedWith } = item;
  if (to === 'typed')
    return { mass: typedFrom(baseMass(item, design)), comparedWith: typeof mass === 'object' ? mass : comparedWith };
  const first =
    comparedWith?.estimator === to ? comparedWith : (FIRST_INPUTS[to] ?? ({ estimator: to } as EstimatedMass));
  // A module that leaves `duty` keeps its share of the work, or the others of its system would take it over.
  const duty = [mass, comparedWith].find((each) => typeof each === 'object' && each.estimator === 'duty');
  return {
    mass: first,
    comparedWith: to !== 'duty' && typeof duty === 'object' ? duty : undefined,
    maturity: undefined,
  };
}

const estimateFields = (estimate: Estimate, isAssumed: boolean): Field[] => [
  reading('Estimate', roughTonnes(estimate.mass)),
  reading(isAssumed ? 'Assumed range' : '80 % interval', intervalWords(estimate)),
  note(
    `${estimate.basis}.${estimate.extrapolated ? ' Extrapolated: outside the records it came from.' : ''}`,
    estimate.extrapolated,
  ),
];

const methodFields = ({ methods }: Estimate): Field[] => [
  ...methods.map((method) =>
    reading(methodLabel(method), `${method.used ? '✓ ' : ''}${method.inRange ? '' : '⚠ '}${roughTonnes(method.mass)}`),
  ),
  note(
    `${agreementWords(methods) ?? ''} ✓ is used${methods.every((method) => method.inRange) ? '' : '; ⚠ is outside its range'}.`,
  ),
];

type Set = (base: Design, changes: Partial<Item>) => Design;

function serviceFields(design: Design, item: Item, set: Set): Field[] {
  const error = errorOf(item, design);
  const range = (base: Design, changes: NonNullable<Item['uncertainty']>) =>
    set(base, { uncertainty: patchedGroup(item.uncertainty, changes) });
  return [
    reading('Dry, with allowance', massWords(item, dryMass(item, design))),
    number(
      OPERATING_FACTOR,
      operatingFactorOf(item, design),
      (base, operatingFactor) => set(base, { operatingFactor }),
      (base) => set(base, { operatingFactor: undefined }),
    ),
    reading('Operating', massWords(item, itemMass(item, design))),
    number(
      {
        label: 'Mass range',
        unit: '%',
        min: 0,
        max: 100 * ITEM_UNCERTAINTY.mass.max,
        step: 1,
        help: 'From the mass to its P90. Empty it for the usual range',
      },
      round(100 * Math.expm1(NORMAL_80_PERCENT * error.mass), 1),
      (base, percent) => range(base, { mass: round(percent / 100, 6) }),
      (base) => range(base, { mass: undefined }),
    ),
    number(
      ITEM_UNCERTAINTY.height,
      round(NORMAL_80_PERCENT * error.height, 2),
      (base, height) => range(base, { height }),
      (base) => range(base, { height: undefined }),
    ),
  ];
}

function boxFields(design: Design, { id, system }: Item): Field[] {
  const findings = isPlantSystem(system) ? boxFindings(system, design) : [];
  const own = findings.find(({ items }) => items.includes(id));
  // The note is there even when it is empty, so that a resize does not rebuild the form.
  return isPlantSystem(system) ? [note(own ? `${own.message}.` : '', own !== undefined)] : [];
}

export function massSections(design: Design, item: Item): Section[] {
  const { mass } = item;
  const set: Set = (base, changes) => changeItems(base, [item.id], (each) => patched(each, changes));
  const field = typeof mass === 'number' ? 'comparedWith' : 'mass';
  const estimator = typeof mass === 'number' ? item.comparedWith : mass;
  const change = (base: Design, changes: object) => set(base, { [field]: estimator && patched(estimator, changes) });
  const estimate = itemEstimate(item, design) ?? comparedEstimate(item, design);
  const vendor = vendorCheckOf(item, design);
  const estimated = [
    ...(estimator ? estimatorFields(design, item, estimator, change) : []),
    ...(estimate ? estimateFields(estimate, !estimator || sizeMeasureOf({ mass: estimator }) !== undefined) : []),
  ];
  const typed = [
    number(MASS, baseMass(item, design), (base, to) => set(base, { mass: to })),
    choice('Maturity', MATURITY_LABELS, item.maturity ?? 'unstated', (base, to) =>
      set(base, { maturity: to === 'unstated' ? undefined : to }),
    ),
    note(vendor ? vendorWords(vendor) : '', vendor && (vendor.outsideInterval || vendor.round)),
  ];
  const source = choice('Source', sourcesFor(item), sourceOf(mass), (base, to) =>
    set(base, sourceChanges(item, base, to)),
  );
  return [
    { title: 'Mass', fields: [source, ...(field === 'mass' ? estimated : typed), ...boxFields(design, item)] },
    { title: 'Checked against', fields: field === 'mass' ? [] : estimated },
    ...(estimator ? drumSections(estimator, change) : []),
    { title: 'Methods', fields: estimate && estimate.methods.length > 1 ? methodFields(estimate) : [] },
    { title: 'Service and range', fields: serviceFields(design, item, set) },
  ].filter(({ fields }) => fields.length > 0);
}
