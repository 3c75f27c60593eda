import * as Plot from '@observablehq/plot';
import { toShown, figure, tonnes } from '../../base/units.ts';
import type { Design } from '../../design/schema.ts';
import { extent } from '../../statistics/summary.ts';
import { BUILT_SHIPS, nearestShips } from '../../weights/built-ships.ts';
import { plantSize, USUAL_RATES } from '../../weights/fleet-law.ts';
import { fleetModel } from '../../weights/topsides.ts';
import { topsidesMass } from '../../weights/totals.ts';
import { axisIn, ACCENT, FRAME } from '../chart-style.ts';

export const FLEET_CHART_TITLE = 'Built FPSOs and the 80 % interval; open dots are less certain';

const HALO = { stroke: 'var(--panel, white)', strokeWidth: 3 };
const MASS_TICKS = [1e2, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5];
const SIZE_TICKS = [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5];
const XY = { x: 'x', y: 'y' };

/** The built ships and the design's own sum, against the size of their plants. Both scales are logarithmic. */
export function fleetChart(design: Design): Plot.PlotOptions {
  const rates = { oil: design.production?.oil, gas: design.production?.gas };
  const ships = BUILT_SHIPS.map(({ name, grade, inputs, topsides }) => ({
    name,
    grade,
    x: plantSize(inputs),
    y: topsides,
    title: `${name}: ${tonnes(topsides)}`,
  }));
  const own = [{ x: plantSize(rates), y: topsidesMass(design) }].filter(({ x, y }) => x > 0 && y > 0);
  const nearest = nearestShips(rates, 1).map(({ name }) => name);
  // The design's name and its neighbour's stand on opposite sides, so that neither covers the other.
  const isUnderNearest = ships.some(({ name, y }) => nearest.includes(name) && y > (own.at(0)?.y ?? Infinity));
  const towardOwn = isUnderNearest ? 1 : -1;
  const { law, halfWidth } = fleetModel(USUAL_RATES);
  const line = extent([...ships, ...own].map(({ x }) => x)).map((x) => {
    const y = law.factor * x ** law.exponents[0];
    return { x, y, low: y * Math.exp(-halfWidth), high: y * Math.exp(halfWidth) };
  });
  const masses = [...[...ships, ...own].map(({ y }) => y), ...line.flatMap(({ low, high }) => [low, high])];
  const [lightest, heaviest] = extent(masses.map((mass) => toShown(mass, 't')));
  return {
    ...FRAME,
    marginLeft: 52,
    x: {
      type: 'log',
      label: `Plant size (1 is ${figure(1e6 * USUAL_RATES.oil)} bbl/d and ${USUAL_RATES.gas} MMscf/d)`,
      ticks: SIZE_TICKS.filter((size) => size >= line[0].x && size <= line[1].x),
      tickFormat: (size: number) => String(size),
      inset: 36,
    },
    y: {
      type: 'log',
      ...axisIn('Topsides', 't'),
      domain: [lightest, heaviest],
      ticks: MASS_TICKS.filter((mass) => mass >= lightest && mass <= heaviest),
      tickFormat: (mass: number) => figure(mass),
    },
    marks: [
      Plot.areaY(line, { x: 'x', y1: 'low', y2: 'high', fill: ACCENT, fillOpacity: 0.12 }),
      Plot.line(line, { ...XY, stroke: ACCENT, strokeWidth: 1.5 }),
      Plot.dot(
        ships.filter(({ grade }) => grade !== 'B'),
        { ...XY, r: 3, fill: 'currentColor', title: 'title' },
      ),
      Plot.dot(
        ships.filter(({ grade }) => grade === 'B'),
        { ...XY, r: 3, stroke: 'currentColor', title: 'title' },
      ),
      Plot.text(
        ships.filter(({ name }) => nearest.includes(name)),
        { ...XY, ...HALO, text: 'name', fill: 'currentColor', textAnchor: 'start', dx: 7, dy: -6 * towardOwn },
      ),
      Plot.dot(own, { ...XY, symbol: 'diamond', r: 6, fill: 'var(--panel, white)', stroke: ACCENT, strokeWidth: 2 }),
      Plot.text(own, {
        ...XY,
        ...HALO,
        text: () => 'This design',
        dy: 15 * towardOwn,
        fill: ACCENT,
        fontWeight: 600,
      }),
    ],
  };
}
