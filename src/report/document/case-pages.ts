import type { AssessedCase } from '../../checks/assess.ts';
import { seakeepingOf } from '../../checks/motion-checks.ts';
import { stabilityOf } from '../../checks/stability-checks.ts';
import { strengthOf } from '../../checks/strength-checks.ts';
import { nameOf } from '../../design/name.ts';
import type { Design } from '../../design/schema.ts';
import { figure, tonnes } from '../../design/units.ts';
import type { Content } from '../../files/markup.ts';
import type { Solved } from '../../hydrostatics/float.ts';
import type { Hydrodynamics } from '../../seakeeping/hydrodynamics.ts';
import { restOf } from '../../seakeeping/waterline.ts';
import { itemMass } from '../../weights/item-mass.ts';
import { checkTable, stabilityFacts, strengthNotes, windFacts } from '../check-tables.ts';
import { greenWaterChart, raoChart } from '../motion-charts.ts';
import { accelerationTable, MODE_LABELS, motionAdviceTable, motionTable } from '../motion-tables.ts';
import { gzChart, telltaleCheck } from '../stability-charts.ts';
import { strengthChart } from '../strength-charts.ts';
import { positionWords, verdictWords } from '../summary-tables.ts';
import { positionRows } from '../tables.ts';
import type { Fact } from '../titled-table.ts';
import { fillPlan } from './drawing-pages.ts';
import { abreast, chart, facts, notes, page, table } from './parts.ts';

export function casePage(design: Design, solved: Solved, result: AssessedCase): Content {
  const [stability, strength] = [stabilityOf(design, solved), strengthOf(design, solved)];
  const position = positionWords(result);
  const extras = (solved.loadCase.items ?? []).map((item) => `${nameOf(item)} ${tonnes(itemMass(item, design))}`);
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
      stability.curve.length > 0 && chart('GZ', gzChart(stability, telltaleCheck(stability)), 0.5, 190),
      strength.peaks &&
        chart('Bending in still water', strengthChart(strength, design.hull.length, 'moment'), 0.5, 190),
    ),
    table(checkTable('Checks', result.checks)),
    notes([
      ...(extras.length > 0
        ? [`Extra weights: ${extras.slice(0, 20).join(', ')}${extras.length > 20 ? ', and more' : ''}.`]
        : []),
      ...result.notes,
    ]),
  );
}

export function strengthPage(design: Design, cases: readonly Solved[]): Content {
  const afloat = cases
    .filter(({ position }) => position)
    .map((solved) => ({ solved, strength: strengthOf(design, solved) }));
  if (afloat.length === 0) return undefined;
  const governing = afloat.reduce((a, b) =>
    (b.strength.modulusNeeded ?? 0) > (a.strength.modulusNeeded ?? 0) ? b : a,
  );
  return page(
    'Strength',
    notes(strengthNotes(design, governing.strength), 'plain'),
    afloat.map(({ solved, strength }) =>
      abreast(
        chart(
          `${nameOf(solved.loadCase)}: weight and buoyancy`,
          strengthChart(strength, design.hull.length, 'loads'),
          0.5,
        ),
        chart(`${nameOf(solved.loadCase)}: shear`, strengthChart(strength, design.hull.length, 'shear'), 0.5),
      ),
    ),
  );
}

const MOST_ACCELERATIONS = 10;

export function motionsPage(design: Design, solved: Solved, water: Hydrodynamics): Content {
  const rest = restOf(design, solved);
  if (typeof rest === 'string') return undefined;
  const result = seakeepingOf(design, solved, rest, water);
  const accelerations = accelerationTable(result);
  const responses = (
    [
      ['heave', 90],
      ['roll', 90],
      ['pitch', 180],
    ] as const
  ).map(([mode, heading]) =>
    chart(
      `${MODE_LABELS[mode]} in ${heading === 90 ? 'beam' : 'head'} seas`,
      raoChart(result.responses, mode, heading, result.sea, result.naturalPeriods[mode]),
      1 / 3,
      170,
    ),
  );
  return page(
    `Motions: ${nameOf(solved.loadCase)}`,
    abreast(...responses),
    notes([
      `By a linear panel method with ${figure(water.panels)} panels. Faint lines are other headings, and the shade is the sea’s spectrum.`,
    ]),
    table(motionTable(result)),
    abreast(table({ ...accelerations, rows: accelerations.rows.slice(0, MOST_ACCELERATIONS) }), [
      table(motionAdviceTable(result)),
      result.greenWater.length > 0 && chart('Water against the side', greenWaterChart(result), 0.5, 170),
    ]),
    notes(result.notes),
  );
}
