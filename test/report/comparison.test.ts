import { expect, it } from 'vitest';
import { assess } from '../../src/checks/assess.ts';
import { parseDesign } from '../../src/index.ts';
import { changeWords, comparisonTables } from '../../src/report/review/comparison.ts';
import { barge, weight } from '../support/designs.ts';

const box = (id, mass, centre, size = [4, 4, 4], more = {}) => weight(mass, centre, { id, size, ...more });
const changes = (from, to) => changeWords(parseDesign(barge(from)), parseDesign(barge(to)));

it('each kind of change is named, and nothing else is', () => {
  const same = box('same', 5, [5, 0, 12]);
  const before = [same, box('moved', 10, [20, 0, 12]), box('taller', 10, [40, 0, 12]), box('gone', 30, [60, 0, 12])];
  const after = [
    box('new', 25, [80, 0, 12]),
    box('taller', 40, [40, 0, 14], [4, 4, 8]),
    box('moved', 10, [32, -3, 12]),
    same,
  ];
  expect(
    changes({ items: before }, { items: after, hull: { ...barge().hull, breadth: 22 }, limits: { minGm: 1 } }),
  ).toEqual([
    'Hull: breadth from 20.00 to 22.00 m',
    'Also changed: limits',
    'gone: removed, 30 t',
    'new: added, 25 t',
    'taller: resized from 4.0 × 4.0 × 4.0 to 4.0 × 4.0 × 8.0 m; 30 t heavier',
    'moved: moved 12.00 m forward, 3.00 m to port',
  ]);
  expect(changes({ items: before }, { items: before.toReversed(), name: 'Another' })).toEqual([]);
});

it('a centre of gravity that rises within its box is a change', () =>
  expect(
    changes(
      { items: [box('a', 9, [5, 0, 12])] },
      { items: [box('a', 9, [5, 0, 13], undefined, { boxOffset: [0, 0, -1] })] },
    ),
  ).toEqual(['a: its centre of gravity moved 1.00 m up']));

it('items of one name are matched across ids, once each', () => {
  const pump = (id, x) => box(id, 20, [x, 0, 12], undefined, { name: 'Pump' });
  expect(changes({ items: [pump('a', 10)] }, { items: [pump('b', 15), pump('c', 50)] })).toEqual([
    'Pump: added, 20 t',
    'Pump: moved 5.00 m forward',
  ]);
});

it('the differences are those of the closed forms for a box', () => {
  // 2,050 t more sinks 2,000 m² by 1 m. GM = T/2 + B²/12T − KG is 3.167 m at 5 m, and 2.556 m at 6 m.
  const all = [10_250, 12_300, 30_000].map((mass, k) => {
    const design = parseDesign(barge({ items: [weight(mass, [50, 0, 6])], limits: { maxDraft: 5.5 } }));
    return { label: 'ABC'[k], design, cases: assess(design).cases };
  });
  expect(comparisonTables(all, 'only').flatMap(({ rows }) => rows)).toEqual(
    expect.arrayContaining([
      ['Lightship', '10,250 t', '12,300 t (2,050 t heavier)', '30,000 t (19,750 t heavier)'],
      ['Status', 'floats', 'floats', '✕ sinks'],
      ['Draft', '5.00 m', '6.00 m (1.00 m deeper)', '–'],
      ['GM', '3.17 m', '2.56 m (0.61 m less)', '–'],
      ['Maximum draft', '0.50 m', '✕ −0.50 m (1.00 m less)', '–'],
    ]),
  );
});

it('a change of site, lines or risers is named', () => {
  const from = barge({
    site: { name: 'Shelf', depth: 400 },
    stationKeeping: { pattern: { rope: 'wire' }, riserBank: { kind: 'lazy-wave' } },
  });
  const to = barge({
    site: { name: 'Slope', depth: 900, weathers: [{ id: 'storm' }] },
    stationKeeping: { pattern: { rope: 'polyester', chainDiameter: 137, linesPerGroup: 4 } },
  });
  expect(changeWords(from, to)).toEqual([
    'Site: from Shelf to Slope; water depth from 400 m to 900 m',
    'Weathers added: storm',
    'Mooring lines: rope from wire to polyester; chain from 120 mm to 137 mm',
    'Risers: removed',
  ]);
  expect(changeWords(to, structuredClone(to))).toEqual([]);
});
