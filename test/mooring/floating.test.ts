import { describe, expect, it } from 'vitest';
import { damaged } from '../../src/checks/damage-checks.ts';
import { stabilityOf } from '../../src/checks/stability-checks.ts';
import { rigOf } from '../../src/design/rig/rig.ts';
import { findEquilibrium } from '../../src/hydrostatics/equilibrium.ts';
import { solveCase, withAddedWeight } from '../../src/hydrostatics/float.ts';
import { pullAt } from '../../src/hydrostatics/pull.ts';
import { evaluate, parseDesign } from '../../src/index.ts';
import { tensionOf } from '../../src/lines/catenary.ts';
import { propertiesOf } from '../../src/lines/materials.ts';
import { girderLoads } from '../../src/strength/girder.ts';
import { barge, firstCase, weight } from '../support/designs.ts';
import { referenceDesign, riser, spreadBarge, SYSTEMS } from './moorings.ts';

const SINE = Math.sin((12 * Math.PI) / 180);
/** The test riser's vertical and horizontal pull for each metre above the bed, in tonnes. */
const DOWN = (1.237 * Math.sqrt(1 - SINE ** 2)) / (1 - SINE) / 9.81;
const SIDEWAYS = (1.237 * SINE) / (1 - SINE) / 9.81;
const withRisers = (risers, more = {}) => barge({ site: { depth: 500 }, stationKeeping: { risers }, ...more });
const solve = (json) => solveCase(parseDesign(json));

describe('the floating position', () => {
  it.each(Object.keys(SYSTEMS))('carries the vertical load of %s', (name) => {
    const result = firstCase(referenceDesign(name));
    expect(result.verticalLoad * 9.81).toBeCloseTo(-SYSTEMS[name].offsets[0].force[2], 1);
    expect(result.draft).toBeCloseTo(5, 5);
    expect(result.displacement).toBeCloseTo(10_250, 2);
    expect(result.vcg).toBeCloseTo(3, 9);
  });

  it('sinks by a riser that shortens as it does, and takes it as a weight at its hang-off', () => {
    const result = firstCase(withRisers([riser({ hangOff: [50, 0, 2] })]));
    const draft = (10_250 + DOWN * 502) / (2050 + DOWN);
    const kg = (10_250 * 6 + 2 * DOWN * (502 - draft)) / (2050 * draft);
    expect(result.draft).toBeCloseTo(draft, 6);
    expect(result.gm).toBeCloseTo(draft / 2 + 400 / 12 / draft - kg, 5);
  });

  it('heels toward its risers and trims toward them, as under an equal weight', () => {
    const result = firstCase(withRisers([riser({ hangOff: [80, -10, 2] })]));
    const hung = weight(result.verticalLoad, [80, -10, 2], { id: 'hung' });
    const alike = firstCase(barge({ items: [weight(10_250, [50, 0, 6]), hung] }));
    expect([result.heel < -1, result.trim > 0.1, result.tcg]).toEqual([true, true, 0]);
    expect(result.heel).toBeCloseTo(alike.heel, 5);
    expect(result.trim).toBeCloseTo(alike.trim, 5);
  });

  it('heels to port when a riser pulls to port above the lines that hold it', () => {
    const slack = {
      id: 'L',
      fairlead: [50, 0, 0],
      anchor: [50, 0],
      segments: [{ length: 600, weight: 1e-6, stiffness: 1e6 }],
    };
    const risers = [riser({ hangOff: [50, 0, 10] })];
    const result = firstCase(barge({ site: { depth: 500 }, stationKeeping: { lines: [slack], risers } }));
    const couple = SIDEWAYS * (510 - result.draft) * 10;
    expect(result.heel / (((-couple / (result.displacement * result.gm)) * 180) / Math.PI)).toBeCloseTo(1, 3);
  });

  it.each([
    ['chain', spreadBarge({ riserBank: { kind: 'steel-catenary', count: 6, x: 30 } })],
    ['short, stiff lines', spreadBarge({ pattern: { rope: 'wire', scope: 1, topChain: 1, bottomChain: 1 } })],
  ])('is in balance with what %s pull there, and they hold some of the heel', (_, json) => {
    const design = parseDesign({ ...json, items: [weight(9000, [52, 0.3, 6])] });
    const { equilibrium, ship, pull } = solveCase(design);
    const { frame, water } = equilibrium.settled;
    expect(pullAt(rigOf(design), frame, water.level).weight.mass).toBeCloseTo(pull.weight.mass, 2);
    expect(findEquilibrium(ship).heel).toBeCloseTo(equilibrium.heel, 5);
    expect(findEquilibrium(ship).pitch).toBeCloseTo(equilibrium.pitch, 5);
    const pushed = withAddedWeight(design, solveCase(design), { mass: 0, moment: [0, 100, 0] });
    const unheld = 100 / (ship.weight.mass * pushed.position.gm);
    expect(pushed.equilibrium.heel - equilibrium.heel).toBeGreaterThan(0);
    expect(pushed.equilibrium.heel - equilibrium.heel).toBeLessThan(0.97 * unheld);
  });

  it('is exactly that of a free ship with a site alone, or with empty lists', () => {
    const free = firstCase(barge());
    expect(firstCase(barge({ site: { depth: 50 } }))).toEqual(free);
    expect(firstCase(barge({ site: { depth: 50 }, stationKeeping: { lines: [] } }))).toEqual({
      ...free,
      verticalLoad: 0,
    });
  });
});

describe('a pattern', () => {
  it.each([60, 200, 400])('keeps its pretension in %d m of water', (depth) => {
    const { lines } = rigOf(parseDesign(spreadBarge({}, { site: { depth } })));
    expect(lines).toHaveLength(8);
    for (const { laid } of lines)
      expect(tensionOf(laid) / propertiesOf('chain', 76, 'R4', 8).breakingLoad).toBeCloseTo(0.15, 3);
  });

  it('is tighter to starboard when the risers pull to port, so that the ship stays on station', () => {
    const json = spreadBarge(
      { riserBank: { kind: 'steel-catenary', count: 8 } },
      { items: [weight(9700, [50, 0.25, 6])] },
    );
    const rig = rigOf(parseDesign(json));
    const { reaction } = pullAt(rig, { forward: [1, 0, 0], starboard: [0, 1, 0], up: [0, 0, 1] }, 5);
    expect([reaction.forward, reaction.starboard]).toEqual([expect.closeTo(0, 3), expect.closeTo(0, 3)]);
    expect(rig.lines[0].fairlead[1]).toBeCloseTo(10, 1);
    expect(tensionOf(rig.lines[0].laid)).toBeGreaterThan(tensionOf(rig.lines[7].laid) + 50);
  });
});

describe('the criteria', () => {
  it('get no credit for lines, even those that hang far below G', () => {
    const design = parseDesign(referenceDesign('OC3'));
    const solved = solveCase(design);
    const sameAtG = parseDesign(barge({ items: [weight(10_250, [50, 0, 3])] }));
    const free = stabilityOf(sameAtG, solveCase(sameAtG)).checks;
    expect(solved.position.gm).toBeGreaterThan(solveCase(sameAtG).position.gm + 1);
    for (const [k, { id, value }] of stabilityOf(design, solved).checks.entries()) {
      // The stiffer ship rolls further to windward, which counts against it.
      if (id === 'weather-area') expect(value).toBeLessThan(free[k].value);
      else expect(value).toBeCloseTo(free[k].value, 2);
    }
  });

  it('take the pull before damage as a fixed weight', () => {
    const tanks = [{ id: 'W', use: 'void', x: [40, 60], y: [6, 10], z: [0, 10] }];
    const design = parseDesign(spreadBarge({}, { tanks, loadCases: [{ id: 'a' }, { id: 'b', flooded: { W: 1 } }] }));
    const [intact, flooded] = evaluate(design).cases;
    const free = firstCase(
      barge({ tanks, items: [weight(intact.displacement, [50, 0, 6])], loadCases: [design.loadCases[1]] }),
    );
    expect(flooded.verticalLoad).toBe(intact.verticalLoad);
    expect(flooded.heel).toBeCloseTo(free.heel, 2);
    expect(damaged(design, solveCase(design), { flooded: { W: 1 } }).position.heel).toBe(flooded.heel);
  });
});

describe('the hull girder', () => {
  it('sags under a riser amidships by a point load on even buoyancy', () => {
    const items = [weight(10_250, [50, 0, 6], { size: [100, 20, 10] })];
    const design = parseDesign(withRisers([riser({ hangOff: [50, 0, 2] })], { items }));
    const solved = solveCase(design);
    const middle = girderLoads(design, solved, [50]).find(({ x }) => x === 50);
    expect(middle.moment / ((-9.81 * solved.pull.weight.mass * 100) / 8)).toBeCloseTo(1, 4);
  });

  it.each(['spread', 'external-turret'])('closes at the bow with a %s mooring, trimmed and heeled', (kind) => {
    const json = spreadBarge({ risers: [riser({ heading: 200, hangOff: [20, -10, 9] })] });
    const design = parseDesign({ ...json, hull: { ...json.hull, mooring: { kind } } });
    const stations = girderLoads(design, solveCase(design));
    for (const field of ['shear', 'moment'])
      expect(Math.abs(stations.at(-1)[field])).toBeLessThan(
        1e-4 * Math.max(...stations.map((each) => Math.abs(each[field]))),
      );
  });
});

describe('a mooring that cannot be', () => {
  const line = (length, more = {}) => ({
    id: 'L1',
    fairlead: [100, 0, 5],
    anchor: [900, 0],
    segments: [{ length, material: 'chain', diameter: 76 }],
    ...more,
  });
  const withLine = (one, depth = 200) => barge({ site: { depth }, stationKeeping: { lines: [one] } });
  const failures = (json) =>
    firstCase(json)
      .checks.filter(({ passed }) => !passed)
      .map(({ id }) => id);

  it.each([
    [withLine(line(300)), /lines\[0\]: "L1" is too short to reach/],
    [withLine(line(900, { fairlead: [100, 0, -250] })), /fairlead under the seabed/],
    [withLine(line(900, { segments: [{ length: 900, weight: 1 }] })), /segments\[0\]: needs a material/],
    [barge({ stationKeeping: { risers: [riser()] } }), /site: is missing/],
    [withRisers([riser(), riser()]), /risers\[1\]: "R" is an id that is used twice/],
    [withRisers(Array.from({ length: 201 }, (_, k) => riser({ id: `${k}` }))), /risers.*200/],
  ])('is refused with its place and cause: %#', (json, message) => {
    expect(() => parseDesign(json)).toThrow(message);
  });

  it('fails a check, with finite figures, where it depends on the draft', () => {
    expect(failures(barge({ site: { depth: 4 } }))).toEqual(['keel-clearance']);
    expect(failures(withLine(line(900, { fairlead: [100, 0, -18] }), 20))).toEqual(['fairlead-clearance']);
    const aground = spreadBarge(
      { pattern: { rope: 'wire' } },
      { site: { depth: 4 }, items: [weight(14_000, [49, -0.2, 5])] },
    );
    expect(failures(aground)).toEqual(expect.arrayContaining(['keel-clearance', 'fairlead-clearance']));
    for (const length of [800, 750, 680]) {
      expect(failures(withLine(line(length)))).toContain('line-reach');
      expect(JSON.stringify(firstCase(withLine(line(length))))).not.toContain('null');
    }
    expect(solve(withRisers([riser({ weight: 300 })])).equilibrium.status).toBe('sinks');
  });
});
