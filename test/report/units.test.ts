import { parseHTML } from 'linkedom';
import { beforeAll, expect, test } from 'vitest';
import { unitSystem, withUnits } from '../../src/base/unit-systems.ts';
import { evaluate } from '../../src/checks/evaluate.ts';
import { fromTemplate } from '../../src/design/templates.ts';
import { designText } from '../../src/files/design-file.ts';
import { layoutFindings } from '../../src/layout/findings.ts';
import { reportHtml } from '../../src/library/report-html.ts';
import { chart } from '../../src/report/document/parts.ts';
import { displacementChart } from '../../src/report/hydrostatics/charts.ts';

const FOOT = 0.3048;
const LONG_TON = 1.0160469088;
const OWN_WORDS = 'Keep 30 m clear for a lift of 200 t';
/** A metric unit after a figure, after a heading's comma, or on a line of its own. */
const METRIC = /(\d |, |^)(m|mm|t|kg|kN|MN|Sm³|bar|kW\/m²|N\/mm²)(?![\p{L}’'-])|\b(metre|tonne)s?\b/mu;

const barge = fromTemplate('barge');
const design = { ...barge, notes: OWN_WORDS, loadCases: barge.loadCases.slice(-1) };
const grouped = (value, decimals) =>
  value.toLocaleString('en-US', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
const textsIn = (html, selector) =>
  [...parseHTML(html).document.querySelectorAll(selector)].map(({ textContent }) => textContent);

let report;
let before;
beforeAll(async () => {
  before = designText(design);
  report = await reportHtml(design, { units: 'imperial' });
});

test('a moored ship’s report in feet has no metric figure left, but for the design’s own words', () => {
  const texts = textsIn(report, 'p, th, td, dt, dd, h2, h3, figcaption, text, svg title');
  expect(texts).toContain('Mooring');
  expect(texts.filter((text) => METRIC.test(text.replace('↑ ', '')))).toEqual([OWN_WORDS]);
});

test('its figures are the metric ones over a foot and a long ton', () => {
  const [result] = evaluate(design).cases;
  const values = textsIn(report, 'dd');
  const facts = Object.fromEntries(textsIn(report, 'dt').map((label, k) => [label, values[k]]));
  expect(facts).toMatchObject({
    Length: `${grouped(design.hull.length / FOOT, 1)} ft`,
    Draft: `${grouped(result.draft / FOOT, 2)} ft`,
    GM: `${grouped(result.gm / FOOT, 2)} ft`,
    Displacement: `${grouped(result.displacement / LONG_TON, 0)} LT`,
  });
  // These cells have their unit in the column's heading.
  const cells = textsIn(report, 'td');
  const tank = result.tanks.find(({ mass }) => mass > 1000);
  expect(cells).toContain(grouped(tank.capacity / FOOT ** 3, 0));
  expect(cells).toContain(grouped(design.items[0].centre[0] / FOOT, 2));
  expect(cells).toContain(`${grouped(design.limits.maxDraft / FOOT, 2)} ft`);
});

test('it leaves the design and the units as they were', () => {
  expect(designText(design)).toBe(before);
  expect(unitSystem()).toBe('metric');
});

test('a chart’s marks and axes are converted together', () => {
  const rows = [0, 30.48].map((draft) => ({ draft, displacement: 1000 * draft }));
  const cases = [{ name: 'half', draft: 15.24, displacement: 15_240 }];
  const drawn = (units) => withUnits(units, () => chart('', displacementChart(rows, cases), 1).source);
  const heightOfDot = (svg) => Number(/<circle[^>]* cy="([\d.]+)"/.exec(svg)[1]);
  expect(heightOfDot(drawn('imperial'))).toBeCloseTo(heightOfDot(drawn('metric')), 3);
  expect(textsIn(drawn('imperial'), '[aria-label="y-axis tick label"] text').at(-1)).toBe('100');
});

test('remembered sentences follow the units', () => {
  const lifted = ({ system }) => system === 'separation';
  const items = design.items.map((item) => (lifted(item) ? { ...item, centre: item.centre.with(2, 90) } : item));
  const faulty = { ...design, items };
  const words = () => layoutFindings(faulty).find(({ rule }) => rule === 'unsupported').message;
  expect(words()).toMatch(/\d m above the deck/);
  expect(withUnits('imperial', words)).toMatch(/\d ft above the deck/);
  expect(words()).toMatch(/\d m above the deck/);
});
