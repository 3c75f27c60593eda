import { figure } from '../../base/units.ts';
import { seakeepingOf } from '../../checks/motion-checks.ts';
import { nameOf } from '../../design/name.ts';
import { turretOf } from '../../design/rig/places.ts';
import type { Design } from '../../design/schema.ts';
import type { Content } from '../../files/markup.ts';
import type { Solved } from '../../hydrostatics/float.ts';
import { driftInSea, shipInWaves, type ShipInWaves } from '../../seakeeping/drift.ts';
import type { Hydrodynamics } from '../../seakeeping/hydrodynamics.ts';
import type { Sea } from '../../seakeeping/spectrum.ts';
import { restOf } from '../../seakeeping/waterline.ts';
import { abreast, chart, notes, page, table } from '../document/parts.ts';
import { driftCharts, greenWaterChart, raoChart } from './charts.ts';
import { accelerationTable, driftWords, MODE_LABELS, motionAdviceTable, motionTable } from './tables.ts';

const MOST_ACCELERATIONS = 10;

/** Waves from the starboard bow give all three loads. A turret ship meets them nearer to ahead than a spread-moored one. */
const DRIFT_HEADING = { weathervaning: 165, fixed: 135 };

function driftPart(design: Design, ship: ShipInWaves, sea: Sea): Content {
  const heading = turretOf(design) ? DRIFT_HEADING.weathervaning : DRIFT_HEADING.fixed;
  return [
    abreast(...driftCharts(ship, heading, sea).map(({ title, options }) => chart(title, options, 1 / 3, 170))),
    notes([
      `Mean wave drift in a regular wave, over the square of its amplitude, from ${180 - heading}° off the starboard bow. In the sea above, from that heading, it comes to ${driftWords(driftInSea(ship, sea).mean(heading))}.`,
    ]),
  ];
}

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
    driftPart(design, shipInWaves(design, solved, rest, water), result.sea),
  );
}
