import { Command, InvalidArgumentError, Option } from 'commander';
import { round } from '../base/numbers.ts';
import { csvText } from '../files/tables/delimited.ts';
import { MOST_AXES, type SweepOptions } from '../library/sweep.ts';
import {
  SWEEP_CHECKS,
  SWEEPABLE,
  sweepPoints,
  SWEPT_MARGINS,
  type Sweepable,
  type SweepAxis,
  type SweepRow,
} from '../studies/sweep.ts';
import { designCommand } from './design-command.ts';
import { numberIn } from './flags.ts';
import { runOnDesign } from './io.ts';
import { onAllCores } from './pool.ts';
import { printJson } from './print.ts';
import { startProgress } from './progress.ts';

const CSV_DECIMALS = 4;

function withAxis(text: string, before: SweepAxis[] = []): SweepAxis[] {
  const [, name = '', range = ''] = /^(\w+)=(.*)$/.exec(text) ?? [];
  const parts = range.split(':');
  if (!Object.hasOwn(SWEEPABLE, name) || parts.length !== 3) {
    throw new InvalidArgumentError(
      `Write it as length=280:340:7 (from, to, count), with one of ${Object.keys(SWEEPABLE).join(', ')}`,
    );
  }
  const [from, to] = parts.slice(0, 2).map((part) => numberIn(part, SWEEPABLE[name as Sweepable]));
  const count = numberIn(parts[2], { unit: '', step: 1 });
  if (!Number.isInteger(count) || count < 1)
    throw new InvalidArgumentError('The count must be a whole number above zero');
  if (before.length === MOST_AXES) throw new InvalidArgumentError('Three parameters can be varied at most');
  return [...before, { name: name as Sweepable, from, to, count }];
}

function printCsvRow(cells: (string | number | undefined)[]): void {
  process.stdout.write(csvText([cells.map((cell) => (typeof cell === 'number' ? round(cell, CSV_DECIMALS) : cell))]));
}

function printHeadings(axes: SweepAxis[]): void {
  const names = axes.map(({ name }) => name);
  const margins = SWEPT_MARGINS.map((id) => `${id} margin`);
  printCsvRow([
    ...names,
    'steel (t)',
    'lightship (t)',
    'storage (MMbbl)',
    ...margins,
    'clashes',
    'passed',
    'cause',
    'not checked',
  ]);
}

function printRow(axes: SweepAxis[], row: SweepRow): void {
  const values = axes.map(({ name }) => row.point[name]);
  const margins = SWEPT_MARGINS.map((id) => row.margins[id]);
  const passed = row.passed ? 'yes' : 'no';
  printCsvRow([
    ...values,
    row.steel,
    row.lightship,
    row.storage,
    ...margins,
    row.clashes,
    passed,
    row.cause,
    row.unchecked.join(' '),
  ]);
}

/** The library's `sweep` runs the same study on one thread. Here it takes every core, and rows are printed as they come. */
async function runSweep(
  path: string,
  { vary, checks = 'limits', json }: SweepOptions & { json?: boolean },
): Promise<void> {
  const { design, result: points } = await runOnDesign(path, (read) => sweepPoints(read, vary));
  const rows: SweepRow[] = [];
  const progress = startProgress('Sweeping', points.length);
  function take(row: SweepRow): void {
    if (json) rows.push(row);
    else printRow(vary, row);
    // Rows on the terminal show the progress themselves.
    if (json || !process.stdout.isTTY) progress.advance();
  }
  if (!json) printHeadings(vary);
  const inputs = points.map((point) => ({ point, upTo: SWEEP_CHECKS[checks] }));
  await onAllCores('sweep', design, inputs, take).finally(progress.clear);
  if (json) printJson({ rows });
}

export const sweepCommand = (): Command =>
  designCommand('sweep', 'vary up to three parameters, and print a CSV row for each design')
    .requiredOption(
      '--vary <name=from:to:count>',
      `one of ${Object.keys(SWEEPABLE).join(', ')}; give it once for each`,
      withAxis,
    )
    .addOption(new Option('--checks <which>', 'how much to check (default: limits)').choices(Object.keys(SWEEP_CHECKS)))
    .action(runSweep);
