import { listWords } from '../../base/lists.ts';
import { tonnes } from '../../base/units.ts';
import type { AssessedCase } from '../../checks/assess.ts';
import { stabilityOf } from '../../checks/stability-checks.ts';
import { strengthOf } from '../../checks/strength-checks.ts';
import { checkName, uncheckedWords } from '../../checks/words.ts';
import { nameOf } from '../../design/name.ts';
import type { Design } from '../../design/schema.ts';
import type { Content } from '../../files/markup.ts';
import type { Solved } from '../../hydrostatics/float.ts';
import { itemMass } from '../../weights/item-mass.ts';
import { fillPlan } from '../arrangement/pages.ts';
import { abreast, chart, facts, notes, page, spacedTable } from '../document/parts.ts';
import { gzChart, telltaleCheck } from '../stability/charts.ts';
import { checkTable, stabilityFacts, windFacts } from '../stability/tables.ts';
import { strengthChart } from '../strength/charts.ts';
import { positionWords, verdictWords } from '../summary/tables.ts';
import type { Fact } from '../titled-table.ts';
import { positionRows } from './tables.ts';

const CHART_HEIGHT = 175;
const MOST_EXTRAS = 20;

export function casePage(design: Design, solved: Solved, result: AssessedCase): Content {
  const stability = stabilityOf(design, solved);
  const strength = strengthOf(design, solved);
  const position = positionWords(result);
  const extras = (solved.loadCase.items ?? []).map((item) => `${nameOf(item)} ${tonnes(itemMass(item, design))}`);
  const telltale = telltaleCheck(stability);
  const gzTitle = telltale ? `GZ, marked for: ${checkName(telltale)}` : 'GZ';
  return page(
    `Load case: ${nameOf(solved.loadCase)}`,
    notes([verdictWords(result)], result.passed ? 'verdict' : 'verdict failed'),
    fillPlan(design, result),
    facts([
      ['Displacement', tonnes(result.displacement)],
      ...['Draft', 'Trim', 'Heel', 'GM', 'Freeboard'].map((label, k): Fact => [label, position[k]]),
      ...positionRows(result),
      ...stabilityFacts(stability),
      ...(result.wind ? windFacts(result.wind).slice(0, 1) : []),
    ]),
    abreast(
      stability.curve.length > 0 && chart(gzTitle, gzChart(stability, telltale), 0.5, CHART_HEIGHT),
      strength.peaks &&
        chart('Bending in still water', strengthChart(strength, design.hull.length, 'moment'), 0.5, CHART_HEIGHT),
    ),
    spacedTable(checkTable('Checks', result.checks), 'compact'),
    notes(uncheckedWords(result.unchecked), 'plain'),
    notes([
      ...(extras.length > 0 ? [`Extra weights: ${listWords(extras, { most: MOST_EXTRAS })}.`] : []),
      ...result.notes,
    ]),
  );
}
