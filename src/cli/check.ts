import type { Command } from 'commander';
import { tonnes } from '../base/units.ts';
import type { AssessedCase } from '../checks/assess.ts';
import { tankWarnings } from '../checks/warnings.ts';
import { failureWords } from '../checks/words.ts';
import type { Design } from '../design/schema.ts';
import { assess, type Assessment } from '../library/assess.ts';
import { unjudgedWords } from '../report/layout/words.ts';
import {
  HAND_METHOD_HEADINGS,
  handMethodRows,
  positionRows,
  tankHeadings,
  tankRows,
} from '../report/loading/tables.ts';
import { CHECK_HEADINGS, checkRow } from '../report/stability/tables.ts';
import { positionWords, uncheckedLines } from '../report/summary/tables.ts';
import { cautionsFor, heelWords, passWords } from '../report/words.ts';
import { assessOnAllCores } from './cases.ts';
import { designCommand } from './design-command.ts';
import { setVerdict } from './exit.ts';
import { runOnDesign } from './io.ts';
import { print, printJson, table } from './print.ts';

interface Options {
  json?: boolean;
  details?: boolean;
  quick?: boolean;
  strict?: boolean;
}

const MOST_WARNINGS_PRINTED = 20;
const SUMMARY_HEADINGS = [
  'Case',
  'Displacement',
  'Draft',
  'Trim',
  'Heel',
  'GM',
  'Freeboard',
  'Heel in wind',
  'Verdict',
];
const SUMMARY_TEXT_COLUMNS = ['Case', 'Trim', 'Heel', 'Heel in wind', 'Verdict'].map((name) =>
  SUMMARY_HEADINGS.indexOf(name),
);

export const checkCommand = (): Command =>
  designCommand('check', 'float every load case, and check its limits, stability, side damages and strength')
    .option('--details', "add each case's checks, centres, hand method and tanks")
    .option('--quick', "only the design's own limits on draft, trim, heel and GM")
    .option('--strict', 'exit with 1 also if a check that applies could not be made, or the layout has a finding')
    .action(async (path: string, options: Options) => {
      const { design, result } = await runOnDesign(path, (read) =>
        options.quick ? assess(read, { quick: true }) : assessOnAllCores(read),
      );
      const isComplete = result.cases.every(({ unchecked }) => unchecked.length === 0);
      setVerdict(result.passed && (!options.strict || (isComplete && result.layout.length === 0)));
      if (options.json) return printJson(result);

      print(`${design.name}\n\n${table([SUMMARY_HEADINGS, ...result.cases.map(summaryRow)], SUMMARY_TEXT_COLUMNS)}`);
      if (options.details) for (const each of result.cases) print(details(each));
      printRemarks(design, result);
    });

function remarksOn({ id, advice, notes }: AssessedCase): string[] {
  const unheeded = advice
    .filter((check) => !check.passed)
    .map((check) => `${failureWords(check)}. This is advice only.`);
  return [...unheeded, ...notes].map((text) => `Note on ${id}: ${text}`);
}

function printRemarks(design: Design, { cases, layout, waived, process: findings }: Assessment): void {
  const lines = [...uncheckedLines(design, cases), ...cases.flatMap(remarksOn)];
  const warnings = [
    ...tankWarnings(design).map(({ message }) => message),
    ...layout.map(({ rule, message }) => `${message} (layout rule: ${rule})`),
  ];
  lines.push(...warnings.slice(0, MOST_WARNINGS_PRINTED).map((warning) => `Warning: ${warning}`));
  if (warnings.length > MOST_WARNINGS_PRINTED)
    lines.push(`and ${warnings.length - MOST_WARNINGS_PRINTED} more warnings`);
  lines.push(
    ...waived.slice(0, MOST_WARNINGS_PRINTED).map(({ message, reason }) => `Waived: ${message}. Reason: ${reason}`),
  );
  lines.push(...unjudgedWords(design));
  lines.push(...findings.map(({ message }) => `Process: ${message}`));
  if (lines.length > 0) print(['', ...lines].join('\n'));
}

function windHeelWords({ wind }: AssessedCase): string {
  if (!wind) return '–';
  return wind.heel === undefined ? 'blown over' : heelWords(wind.heel);
}

function summaryRow(result: AssessedCase): string[] {
  const failures = result.checks.filter((check) => !check.passed).map(failureWords);
  const verdict = [result.passed ? passWords(result) : `FAILS. ${failures.join('. ')}`, ...cautionsFor(result)].join(
    '. ',
  );
  return [result.id, tonnes(result.displacement), ...positionWords(result), windHeelWords(result), verdict];
}

function details(result: AssessedCase): string {
  const headings = tankHeadings().map((heading) => heading.replace('\n', ' '));
  return [
    `\nCase ${result.id}`,
    table([CHECK_HEADINGS, ...result.checks.map(checkRow)], [0, 4]),
    ...(result.advice.length > 0
      ? [table([CHECK_HEADINGS.with(0, 'Advice'), ...result.advice.map(checkRow)], [0, 4])]
      : []),
    table(positionRows(result)),
    table([HAND_METHOD_HEADINGS, ...handMethodRows(result)]),
    ...(result.tanks.length > 0 ? [table([headings, ...tankRows(result.tanks)], [0, 1])] : []),
  ].join('\n\n');
}
