import type { AssessedCase } from '../../checks/assess.ts';
import type { Case, TankResult } from '../../checks/evaluate.ts';
import { hullGeometry } from '../../design/hull.ts';
import { nameOf } from '../../design/name.ts';
import type { Design } from '../../design/schema.ts';
import { TANK_USES } from '../../design/schema/tanks.ts';
import { cutTanks, USE_COLOURS, USE_LABELS } from '../../design/tanks.ts';
import { pale, tinted } from '../../files/colours.ts';
import { oneLine } from '../../files/export/drawing/lettering.ts';
import { around, middleOf, sizeOf } from '../../files/export/drawing/model.ts';
import { arrangementOf, SHEET } from '../../files/export/drawing/sheet.ts';
import { byUse, tanksInPlan, type TankLook } from '../../files/export/drawing/tank-plan.ts';
import { viewOf } from '../../files/export/drawing/views.ts';
import { drawingSvg } from '../../files/export/svg.ts';
import { markup, type Content } from '../../files/markup.ts';
import { boxSize } from '../../geometry/box.ts';
import { notes, page, PAGE_WIDTH, picture, table } from '../document/parts.ts';
import { CHECK_HEADINGS, checkRow } from '../stability/tables.ts';
import { fillOf, fillWords, tankTables } from './tables.ts';

/** In millimetres: the paper kept around the sheet's border, and at the ends and sides of a tank plan. */
const AROUND = { border: 0.5, ends: 4.5, sides: 1 };
const TALLEST_PLAN = { alone: 70, inCase: 32 };

/** The sheet that is exported as SVG and DXF, reduced to fit a page on its side. */
export function arrangementPage(design: Design): Content {
  const { width, height, margin } = SHEET;
  const trimmed = 2 * (margin - AROUND.border);
  const sheet = drawingSvg(
    arrangementOf(design),
    'General arrangement',
    around([width / 2, height / 2], width - trimmed, height - trimmed),
  );
  return markup`<section class="page sheet"><h2>General arrangement</h2>\n<div>${sheet}</div></section>\n`;
}

/** What the drawing has no room for. */
export function arrangementNotes(design: Design, cases: readonly AssessedCase[]): Content[] {
  return [
    table({
      title: 'A tanker’s rules of arrangement, as advice that changes no verdict',
      headings: ['Case', ...CHECK_HEADINGS],
      textColumns: [0, 1, 5],
      rows: cases.flatMap(({ advice }, k) => advice.map((check) => [nameOf(design.loadCases[k]), ...checkRow(check)])),
    }),
    table({
      title: 'Notes on items',
      headings: ['Item', 'Note'],
      textColumns: [0, 1],
      rows: design.items.flatMap((item) => (item.note ? [[nameOf(item), item.note]] : [])),
    }),
  ].filter((each) => each !== undefined);
}

/** As wide as the page, unless it would then be taller than so many millimetres. */
function tankPlan(design: Design, name: string, tallest: number, lookOf: TankLook): Content {
  const { bounds } = hullGeometry(design.hull).solid;
  const [length, breadth] = boxSize(bounds);
  const perMetre = Math.min((PAGE_WIDTH - 2 * AROUND.ends) / length, tallest / breadth);
  const hull = viewOf('plan', perMetre).cornersOf(bounds);
  const shown = around(middleOf(hull), PAGE_WIDTH, sizeOf(hull)[1] + 2 * AROUND.sides);
  return picture(drawingSvg(tanksInPlan(design, perMetre, lookOf).drawing, name, shown), sizeOf(shown)[1] / PAGE_WIDTH);
}

export function tanksPage(design: Design, cases: readonly AssessedCase[]): Content {
  const uses = TANK_USES.filter((use) => cutTanks(design).some(({ tank }) => tank.use === use));
  if (uses.length === 0) return undefined;
  return page(
    'Tank plan',
    tankPlan(design, 'Tank plan', TALLEST_PLAN.alone, (tank) => ({
      ...byUse(tank),
      labels: [[oneLine(tank.tank.id)]],
    })),
    markup`<p class="legend">${uses.map((use) => markup`<span><i style="background:${pale(USE_COLOURS[use])}"></i>${USE_LABELS[use]}</span>`)}</p>`,
    notes(['Seen from above, with the bow to the right. Dashed lines bound the tanks that lie under others.']),
    tankTables(design, cases).map(table),
  );
}

/** The tank plan, with each tank as dark as it is full. */
export function fillPlan(design: Design, { tanks }: Case): Content {
  if (tanks.length === 0) return undefined;
  const byId = new Map(tanks.map((tank) => [tank.id, tank]));
  return tankPlan(design, 'Fills of the tanks', TALLEST_PLAN.inCase, ({ tank: { id, use } }) => {
    const tank = byId.get(id) as TankResult;
    const name = oneLine(id);
    const fill = fillWords(tank);
    const labels = tank.flooded || tank.volume > 0 ? [[name, fill], [`${name} ${fill}`], [fill]] : [];
    return { labels, fill: pale(tinted(USE_COLOURS[use], 1 - fillOf(tank))) };
  });
}
