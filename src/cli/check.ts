import { Command } from 'commander';
import { evaluate, type Case } from '../checks/evaluate.ts';
import { designWarnings } from '../checks/warnings.ts';
import { refuse } from '../design/design-error.ts';
import { metres, tonnes } from '../design/units.ts';
import { HAND_METHOD_HEADINGS, handMethodRows, positionRows, TANK_HEADINGS, tankRows } from '../report/tables.ts';
import { cautionsFor, failureWords, heelWords, passWords, trimWords } from '../report/words.ts';
import { jsonOption } from './flags.ts';
import { EXIT, print, printJson, readDesign, table, withFile } from './io.ts';

const MOST_WARNINGS_PRINTED = 20;

export const checkCommand = (): Command =>
  new Command('check')
    .description('float every load case and check it against the limits')
    .argument('<file>', 'a design')
    .option('--details', "add each case's centres, hand method and tanks")
    .addOption(jsonOption())
    .action(async (path: string, options: { json?: boolean; details?: boolean }) => {
      const design = await readDesign(path);
      const { passed, cases } = await withFile(path, () =>
        design.loadCases.length > 0 ? evaluate(design) : refuse('loadCases', 'there is no load case to check'),
      );
      const warnings = designWarnings(design).map((warning) => warning.message);
      process.exitCode = passed ? EXIT.done : EXIT.failed;
      if (options.json) return printJson({ passed, cases, warnings });

      const headings = ['Case', 'Displacement', 'Draft', 'Trim', 'Heel', 'GM', 'Freeboard', 'Verdict'];
      print(`${design.name}\n\n${table([headings, ...cases.map(summaryRow)], [0, 3, 4, 7])}`);
      if (options.details) for (const result of cases) print(details(result));
      if (warnings.length > 0) print('');
      for (const warning of warnings.slice(0, MOST_WARNINGS_PRINTED)) print(`Warning: ${warning}`);
      if (warnings.length > MOST_WARNINGS_PRINTED)
        print(`and ${warnings.length - MOST_WARNINGS_PRINTED} more warnings`);
    });

function summaryRow(result: Case): string[] {
  const failures = result.checks.filter((check) => !check.passed).map(failureWords);
  const verdict = [result.passed ? passWords(result) : `FAILS. ${failures.join('. ')}`, ...cautionsFor(result)].join(
    '. ',
  );
  const position =
    result.status === 'floats'
      ? [
          metres(result.draft),
          trimWords(result.trim),
          heelWords(result.heel),
          metres(result.gm),
          metres(result.freeboard),
        ]
      : ['–', '–', '–', '–', '–'];
  return [result.id, tonnes(result.displacement), ...position, verdict];
}

function details(result: Case): string {
  const tankHeadings = TANK_HEADINGS.map((heading) => heading.replace('\n', ' '));
  return [
    `\nCase ${result.id}`,
    table(positionRows(result)),
    table([HAND_METHOD_HEADINGS, ...handMethodRows(result)]),
    ...(result.tanks.length > 0 ? [table([tankHeadings, ...tankRows(result.tanks)], [0, 1])] : []),
  ].join('\n\n');
}
