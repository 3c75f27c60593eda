// The quick ways to a verdict, held to the plain exact ones on seeded random loadings.
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { allPass } from '../../src/checks/check.ts';
import { damaged, damagesOf, SIDE_DAMAGE } from '../../src/checks/damage-checks.ts';
import { damageScreen } from '../../src/checks/damage-screen.ts';
import { survivalOf } from '../../src/checks/flooded-checks.ts';
import { kindOf } from '../../src/checks/kinds.ts';
import { intactChecks, intactOf, stabilityOf } from '../../src/checks/stability-checks.ts';
import { hullGeometry } from '../../src/design/hull.ts';
import { cutTanks, tankBox } from '../../src/design/tanks.ts';
import { parseDesign } from '../../src/files/design-file.ts';
import { clipToSlab } from '../../src/geometry/slab-clip.ts';
import { cutSolid } from '../../src/geometry/cut.ts';
import { frameAt, LEVEL } from '../../src/geometry/frame.ts';
import { makeSolid } from '../../src/geometry/solid.ts';
import { isSymmetric } from '../../src/geometry/symmetry.ts';
import { AXES, dot, norm, subtract } from '../../src/geometry/vector.ts';
import { belowPlane, tiltedSurface, wallHeightAt } from '../../src/geometry/wall-sided.ts';
import { solveCase } from '../../src/hydrostatics/float.ts';
import { breachesOf } from '../../src/stability/damage-extents.ts';
import { sideCurve } from '../../src/stability/gz.ts';
import { barge, boxesHull, weight } from '../support/designs.ts';

const holds = (arbitrary, check) =>
  fc.assert(fc.property(arbitrary, check), {
    seed: 2026,
    numRuns: Number(process.env.FPSO_RUNS ?? 24),
    endOnFailure: true,
  });
const between = (low, high) => fc.noBias(fc.integer({ min: 0, max: 1000 })).map((k) => low + ((high - low) * k) / 1000);
const released = (name) => parseDesign(readFileSync(`test/fixtures/release/${name}.json`));

const smallShip = parseDesign(
  barge({
    hull: {
      kind: 'parametric',
      length: 100,
      breadth: 20,
      depth: 10,
      bilgeRadius: 1,
      bowLength: 15,
      sternLength: 12,
      sternRise: 4,
    },
    items: [weight(2500, [48, 0, 6], { size: [60, 16, 14] })],
    arrangement: { cargoAft: 15, cargoFwd: 88, rows: 4, columns: 2, wingWidth: 2, voids: true },
    openings: [
      { id: 'vent', position: [20, 6, 13] },
      { id: 'pipe', position: [70, -9, 10.8], weathertight: true },
    ],
  }),
);
const SHIPS = [released('spread-moored'), released('turret'), smallShip];

/** A ship with any fills, and a pile of weight that may trim it, list it or take its stability away. */
const loadings = fc
  .record({
    ship: fc.constantFrom(...SHIPS),
    cargo: fc.oneof(between(0.01, 1), fc.constant(0.98)),
    ballast: between(0, 0.4),
    odd: fc.tuple(between(0, 0.999), between(0, 1)),
    pile: fc.tuple(between(0, 0.1), between(0.3, 0.7), between(-0.2, 0.2), between(1, 3)),
  })
  .map(({ ship, cargo, ballast, odd: [which, fill], pile: [share, x, y, z] }) => {
    const { length, breadth, depth } = ship.hull;
    const tanks = cutTanks(ship);
    const fills = { [tanks[Math.floor(which * tanks.length)].tank.id]: fill };
    const pile = weight(share * length * breadth * depth, [x * length, y * breadth, z * depth], {
      id: 'pile',
      size: [9, 9, 9],
    });
    const loadCase = { id: 'a', fillsByUse: { cargo, ballast: ballast * (1 - cargo), fuel: 0.6 }, fills };
    return { ...ship, items: [...ship.items, pile], loadCases: [loadCase] };
  });

/** The tolerances that docs/speed.md states. */
function toleranceOf({ id, value }) {
  const { unit } = kindOf(id);
  if (id === 'angle-of-max-gz') return 0.5;
  if (unit === '') return 0.002 * Math.max(1, value);
  return { '°': 0.05, m: 0.001, 'm·rad': 0.0002 }[unit];
}

function exactChecks(design, solved) {
  const { curve, measure, kg, gm, physicalGm } = intactOf(design, solved);
  return { curve, checks: intactChecks(measure(curve, kg, gm, physicalGm)) };
}

describe('the intact criteria on the quick curve', () => {
  it('have the exact verdicts, and values within the stated tolerance', () => {
    const seen = { quick: 0, failing: 0 };
    holds(loadings, (design) => {
      const solved = solveCase(design);
      fc.pre(solved.position !== undefined);
      const quick = stabilityOf(design, solved);
      const exact = exactChecks(design, solved);
      const quickCurve = sideCurve(quick.curve, 1);
      const errors = exact.curve.map(({ heel, gz }) => Math.abs(quickCurve.at(heel) - gz));
      expect(Math.max(...errors)).toBeLessThan(0.001);
      for (const check of exact.checks) {
        const { passed, margin } = quick.checks.find(({ id }) => id === check.id);
        expect(passed, check.id).toBe(check.passed);
        expect(Math.abs(margin - check.margin), check.id).toBeLessThan(toleranceOf(check));
      }
      if (Math.max(...errors) > 1e-9) seen.quick++;
      if (!allPass(exact.checks)) seen.failing++;
    });
    expect(seen.quick).toBeGreaterThan(8);
    expect(seen.failing).toBeGreaterThan(1);
  });

  it('are the exact ones near a limit', () => {
    const raised = (rise) => ({
      ...smallShip,
      items: [weight(2500, [48, 0, 6 + rise], { size: [60, 16, 14] })],
      loadCases: [{ id: 'a', fillsByUse: { cargo: 0.7 } }],
    });
    const passes = (design) => allPass(stabilityOf(design, solveCase(design)).checks);
    let rise = 0;
    for (let step = 16; step > 0.01; step /= 2) if (passes(raised(rise + step))) rise += step;
    expect(rise).toBeGreaterThan(0);
    for (const design of [raised(rise), raised(rise + 0.02)]) {
      const solved = solveCase(design);
      expect(stabilityOf(design, solved).curve).toEqual(exactChecks(design, solved).curve);
    }
  });

  it('do not depend on what was computed before', () => {
    const moved = (design, dx) => ({ ...design, items: [weight(2500, [48 + dx, 0.5, 6], { size: [60, 16, 14] })] });
    const loaded = () => ({
      ...structuredClone(smallShip),
      loadCases: [{ id: 'a', fillsByUse: { cargo: 0.5, ballast: 0.2 } }],
    });
    const judged = (design) => stabilityOf(design, solveCase(design));
    const used = loaded();
    for (const dx of [-6, 4, 0.9]) judged(moved(used, dx));
    expect(judged(moved(used, 1))).toEqual(judged(moved(loaded(), 1)));
  });
});

describe('the screen for side damages', () => {
  it('passes none that the exact way fails', () => {
    const seen = { screened: 0, failing: 0 };
    holds(fc.tuple(loadings, fc.nat(9)), ([design, offset]) => {
      const solved = solveCase(design);
      fc.pre(solved.position !== undefined);
      const survivesClearly = damageScreen(design, solved);
      for (const breach of breachesOf(design).filter((_, k) => k % 10 === offset)) {
        const survives = allPass(survivalOf(design, damaged(design, solved, breach)).checks);
        if (!survives) seen.failing++;
        if (!survivesClearly(breach)) continue;
        seen.screened++;
        expect(survives, Object.keys(breach.flooded).join()).toBe(true);
      }
    });
    expect(seen.screened).toBeGreaterThan(50);
    expect(seen.failing).toBeGreaterThan(5);
  });

  it('leaves the count of failures as the full list has it', () => {
    const design = { ...smallShip, loadCases: [{ id: 'a', fillsByUse: { cargo: 0.98, ballast: 0.1 } }] };
    const solved = solveCase(design);
    const damages = damagesOf(design, solved);
    const failures = damages.filter(({ passed }) => !passed).length;
    expect(failures).toBeGreaterThan(0);
    expect(failures).toBeLessThan(damages.length);
    expect(SIDE_DAMAGE.run(design, solved, {}).checks[0].value).toBe(failures);
  });
});

it('a breach floats the ship as a case with those tanks flooded does', () => {
  const design = {
    ...smallShip,
    loadCases: [{ id: 'a', fillsByUse: { cargo: 0.5 }, ballastRule: { whenFull: 0, whenEmpty: 900 } }],
  };
  for (const breach of breachesOf(design).slice(0, 12)) {
    const whole = solveCase({ ...design, loadCases: [{ ...design.loadCases[0], flooded: breach.flooded }] });
    const { position } = damaged(design, solveCase(design), breach);
    for (const [field, value] of Object.entries(whole.position)) expect(position[field], field).toBeCloseTo(value, 6);
  }
});

it('between upright walls the closed form is the cut', () => {
  function expectAgreement(closed, cut) {
    for (const [field, value] of Object.entries(closed)) {
      for (const [k, part] of [value].flat().entries()) expect(part, field).toBeCloseTo([cut[field]].flat()[k], 4);
    }
  }
  let closedForms = 0;
  for (const { solid } of cutTanks(SHIPS[0])) {
    const flat = cutSolid(solid, LEVEL, solid.origin[2]);
    const frame = frameAt(0.03, -0.2);
    const walls = { solid, flat, wallHeight: wallHeightAt(solid, flat.level) };
    const raised = belowPlane(walls, frame.up, 0.7);
    if (!raised) continue;
    closedForms++;
    const level = dot(frame.up, flat.areaCentre);
    expectAgreement(tiltedSurface(walls, frame), cutSolid(solid, frame, level));
    expectAgreement(raised, cutSolid(solid, frame, level + 0.7 * frame.up[2]));
  }
  expect(closedForms).toBeGreaterThan(20);
  expect(closedForms).toBeLessThan(cutTanks(SHIPS[0]).length);
});

it('a tank that is mirrored or taken as a box is the one that clipping gives', () => {
  for (const ship of SHIPS) {
    const { triangles } = hullGeometry(ship.hull).solid;
    for (const { tank, solid } of cutTanks(ship)) {
      const clipped = makeSolid(AXES.reduce((part, axis) => clipToSlab(part, tankBox(tank), axis), triangles));
      const frame = frameAt(0.02, 0.4);
      const [ours, plain] = [solid, clipped].map((each) => cutSolid(each, frame, dot(frame.up, clipped.centroid)));
      expect(solid.volume, tank.id).toBeCloseTo(clipped.volume, 5);
      expect(norm(subtract(ours.moment, plain.moment)), tank.id).toBeLessThan(1e-3);
    }
  }
});

it('a hull is mirrored only if it is symmetric, even where its bumps balance', () => {
  const box = [
    [0, -10, 0],
    [100, 10, 10],
  ];
  const bump = (x, y) => [
    [x, y - 0.5, 11],
    [x + 1, y + 0.5, 12],
  ];
  const isMirrored = (...boxes) => isSymmetric(hullGeometry(boxesHull(box, ...boxes)).solid);
  expect(isSymmetric(hullGeometry(SHIPS[1].hull).solid)).toBe(true);
  expect(isMirrored(bump(20, 5), bump(20, -5))).toBe(true);
  expect(isMirrored(bump(20, 5))).toBe(false);
  expect(isMirrored(bump(20, 5), bump(80, -5))).toBe(false);
});
