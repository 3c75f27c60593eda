import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { bodiesOf } from '../../src/design/bodies.ts';
import { fromTemplate } from '../../src/design/templates.ts';
import { importFile } from '../../src/files/import.ts';
import { readSheets } from '../../src/files/tables/read-sheets.ts';
import { readWeightList } from '../../src/files/tables/weight-list.ts';
import { parseDesign } from '../../src/index.ts';
import { barge } from '../support/designs.ts';
import { workbook } from '../support/workbook.ts';

const list = async (content, options) => readWeightList(await readSheets(Buffer.from(content)), options);
const into = (design, text, options = {}) => importFile('list.csv', Buffer.from(text), options, design);
const HEAD = 'Name,Mass,LCG,TCG,VCG\n';
const CLEAN = `${HEAD}Séparateur,1250.5,120,-4.5,35\n"Pump, main",20,60.25,3,33`;
const ITEMS = [
  {
    name: 'Séparateur',
    mass: expect.closeTo(1250.5, 3),
    centre: [120, -4.5, 35].map((value) => expect.closeTo(value, 3)),
  },
  { name: 'Pump, main', mass: expect.closeTo(20, 3), centre: [60.25, 3, 33].map((value) => expect.closeTo(value, 3)) },
];

describe('a list as people save it reads like a clean one', () => {
  it.each([
    ['clean', CLEAN],
    ['UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
    ['Windows-1252 with old line ends', Buffer.from(CLEAN.replaceAll('\n', '\r'), 'latin1')],
    ['German', 'sep=;\r\nItem;Weight;X;Y;Z\r\nSéparateur;1.250,5;120;−4,5;35\r\nPump, main;20;60,25;3;33\r\n'],
    [
      'French, with tabs',
      'Tag\tMASS\tlcg\ttcg\tvcg\nSéparateur\t1\u202f250,5\t120\t–4,5\t35\nPump, main\t20\t60,25\t3\t33',
    ],
    [
      'a title, gaps and another order',
      ',Weight report\n,Rev,3\n\n,VCG,,Description,Item,Weight,TCG,LCG\n\n,35,,Séparateur,1,"1,250.5",-4.5,120\n,,,,,,,\n,33,,"Pump, main",2,20,3,60.25',
    ],
    [
      'units in the header',
      'Name,Weight [kg],LCG_mm,"TCG, mm",VCG in mm\nSéparateur,1250500,120000,-4500,35000\n"Pump, main",20000,60250,3000,33000',
    ],
    [
      'units on a second row',
      `${HEAD},kN,ft,ft,ft\nSéparateur,12263.216,393.7008,-14.7638,114.8294\n"Pump, main",196.133,197.6706,9.8425,108.2677`,
    ],
    [
      'long tons',
      'Name,Weight (long tons),LCG,TCG,VCG\nSéparateur,1230.7503,120,-4.5,35\n"Pump, main",19.6841,60.25,3,33',
    ],
    ['sides as letters', `${HEAD}Séparateur,1250.5,120,4.5 P,35\n"Pump, main",20 t,60.25,S 3,33`],
    [
      'sides in a column',
      'Name,Mass,LCG,TCG,Side,VCG\nSéparateur,1250.5,120,4.5,P,35\n"Pump, main",20,60.25,3,Stbd,33',
    ],
    [
      'y to port, by its heading',
      'Name,Mass,LCG,TCG (+ port),VCG\nSéparateur,1250.5,120,4.5,35\n"Pump, main",20,60.25,-3,33',
    ],
    [
      'so many of each',
      'Name,Qty,Unit weight,LCG,TCG,VCG\nSéparateur,1,1250.5,120,-4.5,35\n"Pump, main",4,5,60.25,3,33',
    ],
    [
      'headings, subtotals and a repeated header',
      `${HEAD}PROCESS\nSéparateur,1250.5,120,-4.5,35\nSubtotal process,1250.5,,,\n${HEAD}"Pump, main",20,60.25,3,33\nUtilities total,20,60.25,3,33\nTOTAL,1270.5,119.06,-4.38,34.97`,
    ],
    ['a total with no label', `${CLEAN}\n,1270.5,119.06,-4.38,34.97`],
    [
      'a workbook with a cover sheet and formulas',
      workbook({
        Cover: [['Project']],
        List: [
          ['Name', 'Mass', 'LCG', 'TCG', 'VCG'],
          ['Séparateur', { formula: '2501/2', value: 1250.5 }, 120, -4.5, 35],
          ['Pump, main', '20', 60.25, 3, 33],
        ],
      }),
    ],
  ])('%s', async (_, content) => expect(await list(content)).toMatchObject({ items: ITEMS, mismatches: [] }));

  it('from midships, with y to port', async () => {
    const text = `${HEAD}Séparateur,1250.5,20,4.5,35\n"Pump, main",20,-39.75,-3,33`;
    expect((await list(text, { origin: 'midships', length: 200, yToPort: true })).items).toMatchObject(ITEMS);
  });

  it('an item may have "total" in its name, or weigh as much as those before it', async () => {
    const { items } = await list(
      `${HEAD}A,5,10,0,3\nB,5,20,0,3\nC,10,70,0,3\nTotal flow meter,2,30,1,3\nSump,22,90,0,1`,
    );
    expect(items.map(({ name }) => name)).toEqual(['A', 'B', 'C', 'Total flow meter', 'Sump']);
  });

  it('a total that the rows do not add up to is reported', async () => {
    expect((await list(`${CLEAN}\nTotal,1300,,,`)).mismatches).toEqual([
      'Row 4, "Total", gives a total of 1,300.00 t, but its rows add up to 1,270.50 t.',
    ]);
  });
});

it.each([
  [`${CLEAN}\nCrane,heavy,1,2,3`, /row 4, column B \(Mass\): "heavy" is not a number/],
  [`${CLEAN}\nCrane,,1,2,3`, /row 4, column B \(Mass\): the cell is empty \(in "Crane"\)/],
  [`${CLEAN}\nCrane,5,1,2`, /row 4, column E \(VCG\): the cell is empty/],
  [`${CLEAN}\nCrane,1,250,1,2,3`, /row 4: has 6 cells, but the header has 5/],
  [`${CLEAN}\nCrane,5,1,-2 S,3`, /contradicts its side/],
  [`${HEAD}"Crane,5,1,2,3\nPump,5,1,2,3`, /row 2: a quotation mark/],
  ['Name;Mass;LCG;TCG;VCG\nA;1.250;10;0;5', /row 2, column B \(Mass\): "1.250" could be 1.25 or 1250/],
  ['Name,Mass (tons),LCG,TCG,VCG\nA,1,10,0,5', /metric, long or short/],
  ['Name,Dry weight,Operating weight,LCG,TCG,VCG\nA,1,2,10,0,5', /could each be the mass/],
  ['Name,Qty,Weight,LCG,TCG,VCG\nA,3,2,10,0,5', /for each or for all/],
  ['Name,Mass,LCG from midships,TCG,VCG\nA,1,10,0,5', /length is needed/],
  [
    workbook({ A: [HEAD.trim().split(','), ['x', { formula: 'Z1', error: '#REF!' }, 1, 2, 3]] }),
    /sheet "A", row 2, column B \(Mass\): "#REF!" is not/,
  ],
  [workbook({ A: [HEAD.trim().split(','), ['x', { formula: 'Z1' }, 1, 2, 3]] }), /no stored value/],
  [workbook({ A: [HEAD.trim().split(',')], B: [HEAD.trim().split(',')] }), /"A", "B" each hold such a table/],
  [workbook({ A: [[{ at: 'XFD1048576', value: 1 }]] }), /too large/],
])('what is ambiguous or no number is refused: %#', (content, message) =>
  expect(list(content)).rejects.toThrow(message),
);

it('a small workbook that unpacks past the limit is refused, even if it lies about its size', async () => {
  const bomb = Buffer.from(
    zipSync({ 'xl/workbook.xml': strToU8('<a/>'), 'xl/worksheets/sheet1.xml': new Uint8Array(110e6) }, { level: 1 }),
  );
  await expect(list(bomb)).rejects.toThrow(/unpacks to more than/);
  bomb.writeUInt32LE(100, bomb.indexOf('xl/worksheets') - 8);
  await expect(list(bomb)).rejects.toThrow(/unpacks to more than/);
});

describe('into a design', () => {
  it('a revised list updates by name, and says what changed', async () => {
    const first = await into(parseDesign(barge()), `${CLEAN}\nValve,1,5,0,12\nValve,2,6,0,12`);
    const revised = `${HEAD}SÉPARATEUR,1300,120,-4.5,35\nValve,1,5,0,12\nValve,2,6,0,12\nCrane,9,1,2,13`;
    const { design, changes } = await into(first.design, revised);
    expect(changes).toMatchObject({
      added: ['Crane'],
      changed: [{ before: { mass: 1250.5 }, after: { mass: 1300 } }],
      unchanged: 2,
      absent: ['load', 'Pump, main'],
    });
    expect(design.items.map(({ mass }) => mass)).toEqual([10_250, 1300, 20, 1, 2, 9]);
    expect((await into(first.design, revised, { replace: true })).design.items).toHaveLength(4);
  });

  it('a long list is one body for each module', async () => {
    const rows = Array.from({ length: 900 }, (_, k) => `M${k % 3},Part ${k},1,${10 * (k % 3) + (k % 7)},0,12`);
    const { design } = await into(undefined, `Module,${HEAD}${rows.join('\n')}`);
    expect(bodiesOf(design.items).map(({ item, members }) => [item.name, item.centre[0], members.length])).toEqual([
      ['M0', 3, 300],
      ['M1', 13, 300],
      ['M2', 23, 300],
    ]);
  });

  it('fills come in per cent, as shares, or as volumes', async () => {
    const tanks = [{ id: 'T1', use: 'cargo', x: [10, 20], y: [-5, 5], z: [0, 10] }];
    for (const text of [
      'Tank,Fill %\nT1,25',
      'tank;fill\nt1;0,25',
      'Tank,Fill\nT1,25%',
      'Tank,Volume (m³)\nT1,250\nTotal,250',
    ]) {
      expect((await into(parseDesign(barge({ tanks })), text, { caseId: 'only' })).design.loadCases).toEqual([
        { id: 'only', fills: { T1: 0.25 } },
      ]);
    }
    await expect(into(fromTemplate('barge'), 'Tank,Fill\nC1X,25')).rejects.toThrow(
      /row 2, column A \(Tank\): there is no tank "C1X"; did you mean/,
    );
  });
});
