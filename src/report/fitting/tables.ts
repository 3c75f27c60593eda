import { figure } from '../../base/units.ts';
import type { Accuracy } from '../../statistics/accuracy.ts';
import type { Fit } from '../../statistics/fit.ts';
import { ROH_LEVEL } from '../../statistics/selection.ts';
import type { TitledTable } from '../titled-table.ts';
import { significant } from '../words.ts';

const percent = (value: number) => `${figure(value, Math.abs(value) < 1 ? 2 : 1)} %`;
/** More variables than this are counted, not named. */
const MOST_NAMED = 6;

function fixed(value: number | undefined, decimals: number): string {
  if (value === undefined) return '–';
  return Math.abs(value) < 1e6 ? figure(value, decimals) : significant(value, 3);
}

const pWords = (p?: number): string => (p !== undefined && p < 0.001 ? '< 0.001' : fixed(p, 3));
const mark = (chosen: boolean) => (chosen ? '✓' : '');

/** A formula as it is read, which `parseExpression` still accepts. */
export const formulaWords = (formula: string): string => formula.replaceAll(' * ', ' · ').replaceAll(' - ', ' − ');

export function fitVerdict({ crossValidatedError, errorOfMean, beatsMean, folds, points }: Fit): string {
  const trial = `${percent(crossValidatedError)} mean error on rows left out (${points.length} rows in ${folds} folds)`;
  return beatsMean
    ? `${trial}, against ${percent(errorOfMean)} for the plain mean.`
    : `${trial}. That is not clearly better than the plain mean, at ${percent(errorOfMean)}, so do not rely on this model.`;
}

function accuracyTable({ fitted, leftOut, test }: Fit): TitledTable {
  const row = (label: string, accuracy: Accuracy) => [
    label,
    ...[
      accuracy.meanAbsoluteError,
      accuracy.meanError,
      accuracy.errorDeviation,
      accuracy.smallestError,
      accuracy.largestError,
      accuracy.errorRange,
    ].map((value) => fixed(value, 1)),
    fixed(accuracy.ratioMean, 3),
    fixed(accuracy.ratioCov, 3),
  ];
  return {
    title: 'Errors, in per cent of the actual value',
    headings: ['Rows', 'Mean size', 'Mean', 'Deviation', 'Minimum', 'Maximum', 'Range', 'Actual/estimate', 'COV'],
    rows: [row('Fitted', fitted), row('Left out', leftOut), ...(test ? [row('Test', test.accuracy)] : [])],
  };
}

function coefficientTable(fit: Fit): TitledTable {
  const test =
    fit.f === undefined ? '' : `, F ${fixed(fit.f, 2)} (5 % value ${fixed(fit.criticalF, 2)}, p ${pWords(fit.pOfF)})`;
  const wasChosen = fit.steps ?? fit.front ?? fit.contest;
  return {
    title: fit.logarithmic ? 'Coefficients, of the fit to logarithms' : 'Coefficients',
    headings: ['Term', 'Value', 'Std. error', 't', 'p', 'Standardised', 'VIF'],
    rows: fit.coefficients.map(({ name, value, stdError, t, p, standardised, vif }) => [
      name,
      significant(value, 5),
      significant(stdError, 4),
      fixed(t, 2),
      pWords(p),
      fixed(standardised, 3),
      fixed(vif, 2),
    ]),
    note: `R² ${fixed(fit.r2, 3)}, adjusted R² ${fixed(fit.adjustedR2, 3)}, S ${significant(fit.s, 4)}${test}.${wasChosen ? ' These flatter a model whose terms were chosen from the same rows; the left-out error does not.' : ''}`,
  };
}

function stepTable(steps: NonNullable<Fit['steps']>): TitledTable {
  const grows = steps[0].variables.length === 0;
  const first = steps.findIndex(({ pOfF = 1 }) => pOfF < ROH_LEVEL);
  const rohStopsElsewhere = !grows && first >= 0 && !steps[first].chosen;
  return {
    title: 'Steps',
    headings: ['Step', 'Variables', 'Its p', 'R²', 'S', 'F', '5 % F', 'p of F', 'Taken'],
    textColumns: [0, 1],
    rows: steps.map((step) => [
      step.variable ? `${grows ? 'Add' : 'Drop'} ${step.variable}` : 'Start',
      step.variables.length > MOST_NAMED ? `${step.variables.length} variables` : step.variables.join(', ') || 'none',
      pWords(step.p),
      fixed(step.r2, 3),
      significant(step.s, 4),
      fixed(step.f, 2),
      fixed(step.criticalF, 2),
      pWords(step.pOfF),
      mark(step.chosen),
    ]),
    ...(rohStopsElsewhere && { note: `Roh's rule, the first model whose F has p < 0.1, stops at row ${first + 1}.` }),
  };
}

export function correlationTable({ correlations: { names, r, p } }: Fit): TitledTable {
  return {
    title: "Pearson's r, with its p",
    headings: ['', ...names],
    rows: names.map((name, a) => [
      name,
      ...names.map((_, b) => (a === b ? '1' : `${fixed(r[a][b], 3)} (${pWords(p[a][b])})`)),
    ]),
  };
}

/** Everything about a fit but its correlations. */
export function fitTables(fit: Fit): TitledTable[] {
  const { contest, curves, front, steps } = fit;
  return [
    contest && {
      title: 'Families compared',
      headings: ['Family', 'Symbols', 'Error left out', 'Taken'],
      rows: contest.map(({ family, size, error, chosen }) => [family, String(size), percent(error), mark(chosen)]),
      note: 'The simplest within one standard error of the least is taken. Its error above counts that choice too, so it can be larger than here.',
    },
    curves && {
      title: 'Curve forms',
      headings: ['Form', 'Formula', 'R²', 'Error range', 'Error left out', 'Taken'],
      textColumns: [0, 1],
      rows: curves.map(({ label, formula, r2, fitted, crossValidatedError, chosen }) => [
        label,
        formulaWords(formula),
        fixed(r2, 3),
        percent(fitted.errorRange),
        percent(crossValidatedError),
        mark(chosen),
      ]),
      note: 'R² of the power and the exponential is that of their logarithms.',
    },
    front && {
      title: 'Size against error',
      headings: ['No.', 'Formula', 'Symbols', 'Error fitted', 'Taken'],
      textColumns: [0, 1],
      rows: front.map(({ formula, size, fitted, chosen }, k) => [
        String(k + 1),
        formulaWords(formula),
        String(size),
        percent(fitted.meanAbsoluteError),
        mark(chosen),
      ]),
    },
    steps && stepTable(steps),
    coefficientTable(fit),
    accuracyTable(fit),
  ].filter((table) => table !== undefined);
}
