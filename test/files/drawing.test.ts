import DxfParser from 'dxf-parser';
import { parseHTML } from 'linkedom';
import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { withUnits } from '../../src/base/unit-systems.ts';
import { fromTemplate, TEMPLATES } from '../../src/design/templates.ts';
import { designText } from '../../src/files/design-file.ts';
import { cornersOfLabel } from '../../src/files/export/drawing/lettering.ts';
import { overlap } from '../../src/files/export/drawing/model.ts';
import { arrangementOf } from '../../src/files/export/drawing/sheet.ts';
import { arrangementDxf } from '../../src/files/export/dxf.ts';
import { arrangementSvg } from '../../src/files/export/svg.ts';
import { parseDesign } from '../../src/index.ts';
import { reportHtml } from '../../src/report/document/report.ts';
import { AWKWARD, barge, boxesHull, halfEllipsoid, weight } from '../support/designs.ts';

/** Each line with its layer, and each text, in the order drawn. Places are millimetres with y up. */
function readSvg(svg) {
  const groups = [...svg.querySelectorAll('g')];
  const pointsOf = (path) =>
    path
      .getAttribute('d')
      .match(/[\d.-]+ [\d.-]+/g)
      .map((pair) => pair.split(' ').map(Number));
  return {
    lines: groups.slice(1, -1).flatMap((group) =>
      [...group.children].map((path) => ({
        layer: group.id,
        isClosed: path.getAttribute('d').endsWith('Z'),
        points: pointsOf(path).map(([x, y]) => [x, -y]),
      })),
    ),
    texts: [...groups.at(-1).children].map((text) => ({
      text: text.textContent,
      at: [Number(text.getAttribute('x')), -text.getAttribute('y')],
    })),
  };
}

const svgOf = (design) => readSvg(parseHTML(arrangementSvg(design)).document);

/** The same in metres, by a parser that shares no code with the writer. */
function dxfOf(design) {
  const { header, tables, entities } = new DxfParser().parseSync(arrangementDxf(design));
  const decoded = (text) => text.replace(/\\U\+(\w{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  const lines = entities
    .filter(({ type }) => type === 'LWPOLYLINE')
    .map(({ layer, shape, vertices }) => ({ layer, isClosed: shape, points: vertices.map(({ x, y }) => [x, y]) }));
  const texts = entities
    .filter(({ type }) => type === 'TEXT')
    .map(({ text, endPoint }) => ({ text: decoded(text), at: [endPoint.x, endPoint.y] }));
  expect(lines.length + texts.length).toBe(entities.length);
  return {
    header,
    layers: tables.layer.layers,
    lines,
    texts,
    on: (name) => lines.filter(({ layer }) => layer === name),
  };
}

const boundsOf = ({ points }) =>
  [Math.min, Math.max].flatMap((pick) => [0, 1].map((axis) => pick(...points.map((point) => point[axis]))));
const near = (values) => values.map((value) => expect.closeTo(value, 3));
const wordsOf = ({ texts }) => texts.map(({ text }) => text);
const areaOf = ({ points }) =>
  points.reduce((total, [x, y], k) => total + (x * points.at(k - 1)[1] - y * points.at(k - 1)[0]) / 2, 0);

const TANK = { id: 'T1', use: 'cargo', x: [30, 60], y: [0, 10], z: [2, 10] };
/** It displaces 10,250 t with G 2 m forward of midships. */
const boxShip = parseDesign(
  barge({
    tanks: [TANK],
    items: [
      weight(9850, [(10_250 * 52 - 400 * 70) / 9850, (-400 * 6) / 9850, 5], { id: 'steel', kind: 'structure' }),
      weight(400, [70, 6, 13], { name: 'Pump ^house\\ %%d', size: [12, 8, 6] }),
    ],
  }),
);

it('the SVG, the DXF and the report hold the same lines and the same text', () => {
  const design = parseDesign({
    ...boxShip,
    name: AWKWARD,
    items: [
      ...boxShip.items,
      ...['flare', 'crane', 'helideck'].map((system, k) =>
        weight(0, [10 + 15 * k, 0, 16], { id: system, system, size: [9, 9, 12] }),
      ),
    ],
  });
  const svg = svgOf(design);
  const page = readSvg(parseHTML(reportHtml(design)).document.querySelector('.sheet svg'));
  const dxf = dxfOf(design);
  const layerOrder = svg.lines.map(({ layer }) => layer);
  dxf.lines.sort((a, b) => layerOrder.indexOf(a.layer) - layerOrder.indexOf(b.layer));
  const scale = Number(
    wordsOf(svg)
      .find((text) => /^1:\d+$/.test(text))
      .slice(2),
  );
  const placesIn = ({ lines, texts }, size) => {
    const all = [...lines.flatMap(({ points }) => points), ...texts.map(({ at }) => at)];
    return all.flatMap((point) => point.map((value, axis) => size * (value - all[0][axis])));
  };
  const onPaper = placesIn(svg, 1);
  expect(onPaper.length).toBeGreaterThan(1000);
  expect(dxf.lines.map(({ layer }) => layer)).toEqual(layerOrder);
  for (const [other, size] of [
    [page, 1],
    [dxf, 1000 / scale],
  ]) {
    expect(wordsOf(other)).toEqual(wordsOf(svg));
    expect(other.lines.map(({ isClosed, points }) => [isClosed, points.length])).toEqual(
      svg.lines.map(({ isClosed, points }) => [isClosed, points.length]),
    );
    expect(Math.max(...placesIn(other, size).map((value, k) => Math.abs(value - onPaper[k])))).toBeLessThan(0.003);
  }
  expect(wordsOf(svg)).toContain('Pump ^house\\ %%d');
});

describe('a box-shaped ship', () => {
  const dxf = dxfOf(boxShip);
  const [profile, deck, tankPlan, section] = dxf.on('HULL').map(boundsOf);

  it('is at full size in metres, with its views in projection and starboard where it belongs', () => {
    expect(dxf.header.$INSUNITS).toBe(6);
    expect(profile).toEqual([0, 0, 100, 10]);
    for (const plan of [deck, tankPlan]) expect(plan).toEqual(near([0, plan[1], 100, plan[1] + 20]));
    expect(section).toEqual(near([section[0], 0, section[0] + 20, 10]));
    expect(dxf.on('MODULES').map(boundsOf)).toEqual([[64, 10, 76, 16], near([64, deck[1], 76, deck[1] + 8])]);
    expect(dxf.on('TANKS').map(boundsOf)).toEqual([
      near([30, tankPlan[1], 60, tankPlan[1] + 10]),
      near([section[0] + 10, 2, section[2], 10]),
    ]);
  });

  it('has its waterline at the draft and trim of the closed form', () => {
    const [[aft, low], [fore, high]] = dxf.on('WATERLINE')[0].points;
    const gml = 2.5 + 100 ** 2 / (12 * 5) - (9850 * 5 + 400 * 13) / 10_250;
    expect((high - low) / (fore - aft)).toBeCloseTo(2 / gml, 4);
    expect((high + low) / 2).toBeCloseTo(5, 3);
  });

  it('has its title block, dimensions and key', () => {
    const hash = createHash('sha256').update(designText(boxShip)).digest('hex').slice(0, 12);
    expect(wordsOf(dxf)).toEqual(
      expect.arrayContaining([
        hash,
        'Barge',
        'CONCEPT, NOT FOR CONSTRUCTION',
        'AP',
        'FP',
        'Fr. 0',
        'Breadth 20.00 m',
        '2,400 m³',
      ]),
    );
    expect(wordsOf(dxf).join('|')).toMatch(
      /\|1\|Pump [^|]*\|400\|70\.0\|6\.0\|13\.0\|Hull structure\|9,850\|.*\|Lightship\|10,250\|52\.0\|0\.0\|/,
    );
  });

  it('keeps the released layers, and gives them line weights and types', () => {
    expect(Object.keys(dxf.layers)).toEqual(
      expect.arrayContaining(['HULL', 'TANKS', 'MODULES', 'WATERLINE', 'CENTRELINE', 'TEXT']),
    );
    expect(arrangementDxf(boxShip)).toMatch(/\n2\nHULL\n70\n0\n62\n7\n6\nContinuous\n370\n50\n/);
  });

  it.each([
    ['metric', 'm', 1],
    ['imperial', 'ft', 0.3048],
  ])('has a true scale bar and keeps its geometry in %s units', (system, unit, metres) => {
    const { texts, on } = withUnits(system, () => dxfOf(boxShip));
    const end = texts.findLastIndex(({ text }) => text === unit);
    const [zero, last] = [end - 6, end - 1].map((k) => texts[k]);
    expect([zero.text, last.at[0] - zero.at[0]]).toEqual(['0', expect.closeTo(metres * last.text, 3)]);
    expect(boundsOf(on('HULL')[0])).toEqual(profile);
    expect(wordsOf({ texts })).toContain(`Breadth ${(20 / metres).toFixed(2)} ${unit}`);
  });
});

it('equal tanks have equal widths in the section, whatever the rounding of their bulkheads', () => {
  const words = wordsOf(svgOf(fromTemplate('spread-moored'))).join(' ');
  const cargo = ((60 - 2 * 8.6) / 3).toFixed(2);
  expect(words).toContain(`8.60 ${cargo} ${cargo} ${cargo} 8.60`);
});

it('a nearer item hides a farther one in the lines themselves', () => {
  const items = [
    weight(5000, [40, -5, 14], { id: 'far', size: [20, 6, 8] }),
    weight(5000, [50, 5, 12], { id: 'near', size: [20, 6, 4] }),
  ];
  const [far] = dxfOf(parseDesign(barge({ items })))
    .on('MODULES')
    .filter(({ points }) => points.length > 2);
  expect(far.points).toEqual([
    [50, 14],
    [50, 18],
    [30, 18],
    [30, 10],
  ]);
});

it('twin hulls are drawn as two, and a step in the deck as a step', () => {
  const hull = boxesHull(
    [
      [0, -10, 0],
      [100, -4, 10],
    ],
    [
      [20, 4, 0],
      [100, 10, 14],
    ],
  );
  const outlines = dxfOf(parseDesign(barge({ hull, items: [], loadCases: [] }))).on('HULL');
  expect(outlines.map((outline) => Math.abs(areaOf(outline)))).toEqual(
    near([20 * 10 + 80 * 14, 600, 480, 600, 480, 60, 84]),
  );
});

it('a tank that ends a hair short of a square bow keeps its whole outline', () => {
  const hull = {
    kind: 'parametric',
    length: 98.0711300848383,
    breadth: 14.760847392597737,
    depth: 5.098579902794939,
    bilgeRadius: 0.9426029666123333,
    sternLength: 7.909827769772631,
    sternRise: 3.042811699460547,
    transomWidth: 0.3040041356366147,
    mooring: { kind: 'internal-turret', x: 63.211136077413336, diameter: 3.6902118481494344 },
  };
  const tanks = [{ id: 'FP', use: 'ballast', x: [90.22544, 98.07113], y: [-7.380424, 7.380424], z: [0, 5.09858] }];
  const [outline] = dxfOf(parseDesign(barge({ hull, tanks, items: [], loadCases: [] }))).on('TANKS');
  expect(Math.abs(areaOf(outline))).toBeCloseTo((98.07113 - 90.22544) * hull.breadth, 1);
});

it('a curved mesh has the outlines of its ellipses', () => {
  const outlines = dxfOf(parseDesign(barge({ hull: halfEllipsoid(100, 20, 10, 4000), items: [], loadCases: [] }))).on(
    'HULL',
  );
  const exact = [(50 * 10) / 2, 50 * 10, 50 * 10, (10 * 10) / 2].map((product) => Math.PI * product);
  expect(outlines.map((outline, k) => Math.abs(areaOf(outline)) / exact[k])).toEqual(
    exact.map(() => expect.closeTo(1, 2)),
  );
});

const LONG = `${'Wide WMW name, Ж 漢字 '.repeat(9)}end`;
const crowded = (count, more) =>
  barge({
    name: LONG,
    loadCases: [
      { id: 'a', name: LONG },
      { id: 'b', name: LONG },
    ],
    tanks: [{ ...TANK, id: 'W'.repeat(40) }],
    items: Array.from({ length: count }, (_, k) =>
      weight(10 + (k % 7), [2 + ((k * 37) % 96), ((k * 5) % 17) - 8, 11], {
        id: `i${k}`,
        name: `${LONG}${k}`,
        size: [1 + (k % 5), 2, 2],
        ...more(k),
      }),
    ),
  });

describe.each([
  ...TEMPLATES.map(({ id }) => [id, () => fromTemplate(id)]),
  ['700 items with long names', () => parseDesign(crowded(700, () => ({})))],
  ['400 items in groups', () => parseDesign(crowded(400, (k) => ({ group: `Group ${k % 12}` })))],
  ['points in one place', () => parseDesign(crowded(80, () => ({ size: undefined, centre: [99, 1, 5] })))],
  [
    'a model a metre long that weighs nothing',
    () => parseDesign(barge({ hull: { kind: 'parametric', length: 1, breadth: 1, depth: 1 }, items: [] })),
  ],
])('%s', (_, make) => {
  it.each(['metric', 'imperial'])('fits the sheet in %s units, with no text on other text', (system) => {
    const { lines, labels, scale } = withUnits(system, () => arrangementOf(make()));
    expect(String(scale)).toMatch(/^(1|1\.?25|1\.?5|2|2\.?5|3|4|5|7\.?5)0*$/);
    const boxes = labels.map(cornersOfLabel);
    const outside = [...boxes.flat(), ...lines.flatMap(({ points }) => points)].filter(
      ([x, y]) => !(x >= 10 && x <= 410 && y >= 10 && y <= 287),
    );
    expect(outside).toEqual([]);
    const clashes = labels.filter((_, k) => boxes.some((other, j) => j !== k && overlap(other, boxes[k])));
    expect(clashes.map(({ text }) => text)).toEqual([]);

    const numbers = (test) =>
      labels.filter((label) => /^\d+$/.test(label.text) && test(label)).map(({ text }) => Number(text));
    const [top, bottom] = ['PROFILE', 'DECK PLAN'].map((title) => labels.find(({ text }) => text === title).at[1]);
    const onDeck = numbers(({ at, isBold }) => isBold && at[0] < 312 && at[1] < top && at[1] > bottom - 2);
    const keyLeft = labels.filter(({ text }) => text === 'No').map(({ at }) => at[0]);
    expect(onDeck.sort((a, b) => a - b)).toEqual(numbers(({ at }) => keyLeft.includes(at[0])));
  });
});

it('a key that cannot list every item numbers the heaviest, and still adds up', () => {
  const words = wordsOf(svgOf(parseDesign(crowded(140, () => ({})))));
  const key = words.slice(words.indexOf('KEY AND WEIGHTS'), words.indexOf('NOTES'));
  const masses = key.flatMap((text, k) => (text.startsWith('Wide') ? Number(key[k + 1]) : []));
  const rest = key.findIndex((text) => text === `${140 - masses.length} lighter items`);
  expect(masses.filter((mass) => mass === 16)).toHaveLength(20);
  expect(masses.reduce((a, b) => a + b) + Number(key[rest + 1].replace(',', ''))).toBe(140 * 13);
  expect(key.slice(-2)).toEqual(['Lightship', '1,820']);
});
