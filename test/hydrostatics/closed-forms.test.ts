import { describe, expect, it } from 'vitest';
import { hydrostaticsAt } from '../../src/hydrostatics/table.ts';
import { DesignError, evaluate, parseDesign } from '../../src/index.ts';
import { barge, firstCase, halfEllipsoid, weight } from '../support/designs.ts';

const BM = 20 ** 2 / (12 * 5);
const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
const tank = { id: 'T', use: 'cargo', density: 1, x: [40, 60], y: [-5, 5], z: [1, 9] };

describe('a wall-sided box', () => {
  it.each([0.01, 5, 20, -20])('heels to %f° under the offset that the wall-sided formula gives', (heel) => {
    const tcg = tan(heel) * (2.5 + BM - 6 + (BM / 2) * tan(heel) ** 2);
    expect(firstCase(barge({ items: [weight(10_250, [50, tcg, 6])] })).heel).toBeCloseTo(heel, 6);
  });

  it.each([0.001, 0.2, 0.7])('lolls to starboard with a GM of −%f m', (deficit) => {
    const { heel, gm } = firstCase(barge({ items: [weight(10_250, [50, 0, 2.5 + BM + deficit])] }));
    expect(gm).toBeCloseTo(-deficit, 9);
    expect(tan(heel)).toBeCloseTo(Math.sqrt((2 * deficit) / BM), 6);
  });

  it('lolls to port if its weight lies a hair to port', () => {
    expect(firstCase(barge({ items: [weight(10_250, [50, -1e-5, 2.7 + BM])] })).heel).toBeCloseTo(-13.76, 1);
  });

  it('loses b³·l/12 of waterplane inertia to a slack tank, and none to a full one', () => {
    const loaded = (fill) => firstCase(barge({ tanks: [tank], loadCases: [{ id: 'a', fills: { T: fill } }] }));
    expect(loaded(0.25).gmSolid - loaded(0.25).gm).toBeCloseTo((20 * 10 ** 3) / 12 / 10_650, 9);
    expect(loaded(0.25).tanks[0]).toMatchObject({ capacity: 1600, volume: 400, mass: 400, level: 3 });
    expect(loaded(1).gm).toBe(loaded(1).gmSolid);
  });

  it('sinks bodily when a compartment across its middle is flooded', () => {
    const hold = { ...tank, y: [-99, 99], z: [-99, 99] };
    const result = firstCase(barge({ tanks: [hold], loadCases: [{ id: 'a', fills: { T: 1 }, flooded: { T: 0.5 } }] }));
    const draft = 10_000 / (20 * 90);
    expect(result.draft).toBeCloseTo(draft, 9);
    expect(result.gm).toBeCloseTo(draft / 2 + (90 * 20 ** 3) / 12 / 10_000 - 6, 9);
    expect(result.freeboard).toBeCloseTo(10 - draft, 9);
  });

  it('has the textbook TPC, MCT, KM and Cb, even with the waterline on its deck', () => {
    const row = hydrostaticsAt(parseDesign(barge()), 10);
    const expected = {
      tpc: 20.5,
      mct: (1.025 * 20 * 100 ** 3) / 12 / 1e4,
      kmt: 5 + 400 / 120,
      cb: 1,
      waterplaneArea: 2000,
    };
    for (const [field, value] of Object.entries(expected)) expect(row[field], field).toBeCloseTo(value, 7);
  });

  it('loses a moonpool from its volume and waterplane, and gains its wall as wetted surface', () => {
    const hull = { ...barge().hull, mooring: { kind: 'internal-turret', x: 80, diameter: 10 } };
    const row = hydrostaticsAt(parseDesign(barge({ hull })), 4);
    const hole = 25 * Math.PI;
    expect(row.volume).toBeCloseTo(4 * (2000 - hole), 7);
    expect(row.lcf).toBeCloseTo((2000 * 50 - hole * 80) / (2000 - hole), 8);
    expect(row.wettedArea).toBeCloseTo(2000 - hole + 4 * 240 + 4 * 10 * Math.PI, 0);
  });

  it('goes over its end when the weight is far beyond the bow', () => {
    expect(firstCase(barge({ items: [weight(10_250, [200, 0, 30])] })).status).toBe('capsizes');
  });
});

it('a hemisphere tilts until G lies under its centre', () => {
  const hull = halfEllipsoid(20, 20, 10, 40_000);
  const { heel, trim } = firstCase(barge({ hull, items: [weight(300, [10.5, 1, 6])] }));
  expect(tan(heel)).toBeCloseTo(1 / 4, 3);
  expect(trim / 20).toBeCloseTo(0.5 / 4, 3);
});

describe('loading', () => {
  const ballast = (id, x) => ({ ...tank, id, use: 'ballast', x });
  const tanks = [tank, ballast('A', [10, 20]), ballast('constructor', [80, 90])];
  const loaded = (loadCase) => firstCase(barge({ tanks, loadCases: [{ id: 'a', ...loadCase }] }));
  const ballastRule = { whenFull: 200, whenEmpty: 1000 };

  it('shares the ballast rule among the tanks with no fill of their own', () => {
    const { tanks: held, passed } = loaded({
      fillsByUse: { cargo: 0.25 },
      fills: { A: 0.25 },
      ballastRule,
      densities: { cargo: 0.9 },
    });
    expect(held.map(({ mass }) => mass)).toEqual([360, 200, 600]);
    expect(passed).toBe(true);
  });

  it('fails a ballast rule that the tanks cannot hold', () => {
    expect(loaded({ ballastRule: { whenFull: 0, whenEmpty: 2000 } }).checks).toMatchObject([
      { id: 'ballast-rule', value: 2000, limit: 1600, passed: false },
    ]);
  });

  it.each([
    ['max-draft', { maxDraft: 4.9 }],
    ['max-trim', { maxTrim: 0.5 }],
    ['max-heel', { maxHeel: 1 }],
    ['min-gm', { minGm: 3.3 }],
  ])('fails %s alone, by the stern and to port too', (id, limit) => {
    const limits = { maxDraft: 5, maxTrim: 1, maxHeel: 2, minGm: 3, ...limit };
    const { checks } = firstCase(barge({ limits, items: [weight(10_250, [49, -0.1, 6])] }));
    expect(checks.filter(({ passed }) => !passed).map((check) => check.id)).toEqual([id]);
  });

  it('refuses a case that weighs nothing, and a centre that is no number', () => {
    expect(() => firstCase(barge({ items: [] }))).toThrow(/loadCases\[0\].*weighs nothing/);
    expect(() => evaluate({ ...parseDesign(barge()), items: [weight(1, [NaN, 0, 0])] })).toThrow(DesignError);
  });
});
