import { round } from '../../base/numbers.ts';
import { metres } from '../../base/units.ts';
import type { AssessedCase } from '../../checks/assess.ts';
import { tankWarnings } from '../../checks/warnings.ts';
import { designDraft } from '../../design/hull.ts';
import { usualCase } from '../../design/tour.ts';
import { markup, type Content, type Markup } from '../../files/markup.ts';
import { layoutVerdict } from '../../layout/findings.ts';
import { heightOf, PAGE_HEIGHT, PAGE_WIDTH } from '../document/pagination.ts';
import { facts, heading, notes, pagesUnder, picture, spacedTable } from '../document/parts.ts';
import { verdictWords } from '../layout/words.ts';
import { failuresOf } from '../studies/tables.ts';
import type { ReportContext } from '../subject.ts';
import { cautionsFor, CONCEPT_ONLY } from '../words.ts';
import { blockView } from './block-view.ts';
import { CHECKED_AGAINST, particularsOf, shortVerdict, uncheckedLines, verdictTable } from './tables.ts';

const MOST_WARNINGS = 6;
/** The taller of the app's photograph and the drawing of blocks. */
const PICTURE_ASPECT = 0.55;
/** As a share of the page's width. */
const SMALLEST_PICTURE = 0.5;

function headline(cases: readonly AssessedCase[]): Markup[] {
  if (cases.length === 0) return notes(['There is no load case, so nothing is checked.'], 'verdict');
  const failed = cases.filter(({ passed }) => !passed).length;
  if (failed > 0)
    return notes([`✕ ${failed} of ${cases.length} load cases ${failed === 1 ? 'fails' : 'fail'}`], 'verdict failed');
  const isComplete = cases.every(({ unchecked }) => unchecked.length === 0);
  return notes([isComplete ? '✓ Every load case passes' : 'No check fails, but some could not be made'], 'verdict');
}

/** The picture gives way to the text, if that keeps the summary to one page. */
function coverPicture(view: Markup, text: Content): Markup {
  const fitting = Math.floor(PAGE_HEIGHT - heightOf(text)) / (PICTURE_ASPECT * PAGE_WIDTH);
  const share = fitting >= SMALLEST_PICTURE ? Math.min(1, fitting) : 1;
  return picture(markup`<div style="width:${round(100 * share, 1)}%">${view}</div>`, share * PICTURE_ASPECT);
}

export function firstPage({ design, cases, picture: photograph }: ReportContext): Markup {
  const layout = layoutVerdict(design);
  const warnings = [...tankWarnings(design), ...layout.findings].map(({ message }) => `⚠ ${message}.`);
  const more = warnings.length > MOST_WARNINGS ? [`And ${warnings.length - MOST_WARNINGS} more warnings.`] : [];
  const verdicts = verdictTable(design, cases);
  const rows = verdicts.rows.map((row, k) => row.with(-1, shortVerdict(cases[k])));
  const unchecked = uncheckedLines(design, cases).map((line) => `⚠ ${line}`);
  const cautions = cases.flatMap((result, k) => cautionsFor(result).map((words) => `⚠ ${rows[k][0]}: ${words}.`));
  const draft = cases.find(({ id }) => id === usualCase(design)?.id)?.draft ?? designDraft(design);
  const name = design.name || 'Untitled';
  const view = photograph
    ? markup`<img class="picture" alt="The vessel" src="${photograph.address}">`
    : blockView(design, draft);
  const findings = [...unchecked, ...cautions, ...warnings.slice(0, MOST_WARNINGS), ...more];
  const contents = [
    notes([photograph?.words ?? `The items as blocks, at a draft of ${metres(draft, 1)}.`]),
    heading('Particulars'),
    facts(particularsOf(design), 'large'),
    heading('Verdicts'),
    headline(cases),
    spacedTable({ ...verdicts, title: '', rows, note: CHECKED_AGAINST }, 'roomy'),
    notes(failuresOf({ design, cases }), 'plain failed'),
    notes([`Layout rules: ${verdictWords(layout).toLowerCase()}.`, ...findings], 'plain'),
    design.notes && [heading('Notes'), notes([design.notes], 'plain')],
    notes([CONCEPT_ONLY]),
  ];
  const head = [notes(['Concept design report'], 'kicker'), heading(name, 'h1')];
  return pagesUnder(head, 'Summary', [coverPicture(view, [head, contents]), contents], 'page first');
}
