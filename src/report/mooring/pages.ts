import { relativeMargin } from '../../checks/check.ts';
import { kindOf } from '../../checks/kinds.ts';
import { isFlooded } from '../../checks/limit-checks.ts';
import { mooringOf, type MooringFindings } from '../../checks/mooring-checks.ts';
import { uncheckedWords } from '../../checks/words.ts';
import { nameOf } from '../../design/name.ts';
import { rigOf } from '../../design/rig/rig.ts';
import { patternWords } from '../../design/rig/words.ts';
import type { Design } from '../../design/schema.ts';
import type { Content } from '../../files/markup.ts';
import type { Solved } from '../../hydrostatics/float.ts';
import { abreast, chart, facts, notes, page, table } from '../document/parts.ts';
import { checkTable } from '../stability/tables.ts';
import { envelopeChart, fieldChart, lineUseChart, profileChart } from './charts.ts';
import { lineTable, mooringFacts, siteTable, weatherResultTable } from './tables.ts';
import { MOORING_ASSUMPTIONS, QUASI_STATIC } from './words.ts';

const FIELD_LEGEND =
  'Risers are grey, and dots are anchors. From the side, chain is black and rope is blue, and the depth has its own scale.';

const leastMargin = ({ checks }: MooringFindings) =>
  Math.min(...checks.filter(({ id, passed }) => !passed || !kindOf(id).isYesOrNo).map(relativeMargin));

/** The mooring itself, and its station keeping in the case with the least margin. */
export function mooringPages(design: Design, cases: readonly Solved[]): Content {
  const rig = rigOf(design);
  const judged = cases
    .filter((solved) => solved.position && !isFlooded(solved))
    .map((solved) => ({ solved, found: mooringOf(design, solved) }));
  if (!rig || judged.length === 0) return undefined;
  const { solved, found } = judged.reduce((a, b) => (leastMargin(b.found) < leastMargin(a.found) ? b : a));
  const { pull, loadCase } = solved;
  const { keeping } = found;
  const pattern = patternWords(design);
  const mooring = page(
    'Mooring',
    facts(mooringFacts(design, pull?.weight.mass)),
    notes(pattern ? [`${pattern}.`] : [], 'plain'),
    pull &&
      abreast(
        chart('The field from above, bow to the right', fieldChart(design, rig, pull), 0.5, 280),
        chart('A line and a riser from the side', profileChart(rig, pull), 0.5, 280),
      ),
    pull && notes([FIELD_LEGEND]),
    table(siteTable(design)),
    notes(uncheckedWords(found.unchecked), 'plain'),
    notes(MOORING_ASSUMPTIONS),
  );
  if (!keeping) return mooring;
  return [
    mooring,
    page(
      `Station keeping: ${nameOf(loadCase)}`,
      notes([`This is the load case with the least margin. ${QUASI_STATIC}`], 'plain'),
      abreast(
        chart('Excursion: intact, and one line broken (dashed)', envelopeChart(design, keeping), 0.5, 190),
        chart('Each line’s use: intact, and one broken (mark)', lineUseChart(design, keeping.lines), 0.5, 190),
      ),
      table(checkTable('Checks', found.checks)),
      table(weatherResultTable(design, keeping.weathers)),
      table(lineTable(design, keeping.lines)),
      notes(found.notes),
    ),
  ];
}
