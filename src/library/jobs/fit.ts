import * as z from 'zod';
import { SEARCH, SEED, TEST_ROWS } from '../../design/parameters/fitting.ts';
import { object, optional } from '../../design/schema/fields.ts';
import type { TableOptions } from '../../files/tables/table.ts';
import { unitKey } from '../../files/tables/units.ts';
import { ALL_FORMS } from '../../statistics/curves.ts';
import { cannotFit, named, rowsListed } from '../../statistics/fit-error.ts';
import { fitGroups, pooled, predict, type GroupedRequest, type GroupFit } from '../../statistics/fit-groups.ts';
import { FIT_METHODS, type FitMethod } from '../../statistics/fit-methods.ts';
import { findColumn, type Records } from '../../statistics/records.ts';
import { SEARCH_FUNCTIONS } from '../../statistics/symbolic/terms.ts';
import { checked, flag, oneOf, text, type SchemasOf } from '../boundary/arguments.ts';
import { TABLE_OPTIONS } from '../boundary/file-options.ts';
import { plainData } from '../boundary/plain-data.ts';
import { inTable, readTable, type FitTable } from './fit-table.ts';
import { watched } from './progress.ts';

export interface FitOptions extends Omit<GroupedRequest, 'method'>, TableOptions {
  /** `best` if absent. */
  method?: FitMethod;
  /** A table whose rows are to be estimated. */
  predict?: FitTable;
}

export type FittedModel = Omit<GroupFit, 'inputs'>;

interface Predictions {
  /** An estimate for each row of `predict`, and that row's number in its table. */
  predictions: number[];
  predictedRows: number[];
  notes: string[];
}

interface GroupedModels extends Pick<FittedModel, 'formula' | 'r2' | 'crossValidatedError' | 'coefficients'> {
  groups: FittedModel[];
}

/** With `groupBy`, the figures of all groups together, and each group's own model in `groups`. */
export type FitResult = ((FittedModel & { groups?: undefined }) | GroupedModels) & Predictions;

export const PICK = { ...TEST_ROWS, min: 1, label: 'For symbolic', help: 'Take this formula of the front' };

const words = z.array(z.string()).optional();
const OPTIONS = object({
  ...TABLE_OPTIONS,
  ...optional({ pick: PICK, testRows: TEST_ROWS, seed: SEED }),
  target: z.string(),
  using: words,
  derived: words,
  family: text,
  groupBy: text,
  method: oneOf(FIT_METHODS).default('best'),
  form: z.enum(ALL_FORMS).optional(),
  firstSignificant: flag,
  search: object({ ...optional(SEARCH), functions: z.array(oneOf(SEARCH_FUNCTIONS)).optional() }).optional(),
  predict: z.custom<FitTable>().optional(),
} satisfies SchemasOf<FitOptions>);

function checkUnits(fits: GroupFit[], fitted: Records, asked: Records): void {
  for (const name of fits.flatMap((fit) => Object.keys(fit.ranges))) {
    const fittedUnit = findColumn(fitted, name)?.unit;
    const askedUnit = findColumn(asked, name)?.unit;
    if (fittedUnit && askedUnit && unitKey(fittedUnit) !== unitKey(askedUnit))
      cannotFit(`column ${named(name)} is in ${askedUnit}, but was fitted in ${fittedUnit}`);
  }
}

async function predictionsOf(fits: GroupFit[], fitted: Records, options: FitOptions): Promise<Predictions> {
  if (options.predict === undefined) return { predictions: [], predictedRows: [], notes: [] };
  const { name, records, notes } = await readTable('predict', options.predict, { decimal: options.decimal });
  return inTable(name, () => {
    checkUnits(fits, fitted, records);
    const { predictions, extrapolated } = predict(fits, records, options.groupBy);
    if (extrapolated.length > 0)
      notes.push(`outside the fitted records, so extrapolated: ${rowsListed(extrapolated)}.`);
    return { predictions, predictedRows: records.rows, notes: notes.map((note) => `${name}: ${note}`) };
  });
}

const withoutInputs = (fit: GroupFit) => ({ ...fit, inputs: undefined });

const together = (fits: GroupFit[]): GroupedModels => ({
  formula: fits.map(({ group, formula }) => `${group}: ${formula}`).join('; '),
  ...pooled(fits),
  coefficients: fits.flatMap(({ group, coefficients }) => coefficients.map((each) => ({ ...each, group }))),
  groups: fits.map(withoutInputs),
});

export async function fitJob(table: FitTable, given: FitOptions): Promise<FitResult> {
  const options = checked('options', OPTIONS, given);
  const { name, records, notes: readingNotes } = await readTable('table', table, options);
  // A search setting that is undefined would hide its default.
  const request = { ...options, search: plainData(options.search) };
  const fits = await watched('Fitting', (onProgress) => inTable(name, () => fitGroups(records, request, onProgress)));
  const predicted = await predictionsOf(fits, records, options);
  const notes = new Set([...readingNotes, ...fits.flatMap((fit) => fit.notes), ...predicted.notes]);
  return plainData({ ...(options.groupBy ? together(fits) : withoutInputs(fits[0])), ...predicted, notes: [...notes] });
}
