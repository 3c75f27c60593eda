import { expect, it } from 'vitest';
import { assess } from '../../src/checks/assess.ts';
import { designWarnings } from '../../src/checks/warnings.ts';
import { capacityOf } from '../../src/design/tanks.ts';
import { designText } from '../../src/files/design-file.ts';
import { evaluate, parseDesign } from '../../src/index.ts';
import { loadSolver } from '../../src/studies/ballast/linear-program.ts';
import { reconstruct, sizeDesign } from '../../src/studies/sizing/size.ts';
import { FLEET, FLEET_NAMES } from '../../src/weights/fleet.ts';

const solver = await loadSolver();
const built = (name) => FLEET[FLEET_NAMES.indexOf(name)].inputs;
const requirementsOf = ({ storage, oil, gas, water, crew }) => ({ storage, oil, gas, water, crew });
const box = ({ length, breadth, depth }) => length * breadth * depth;

function soundDesign(request) {
  const { design: made, notes } = sizeDesign(request, solver);
  const design = parseDesign(designText(made));
  expect(assess(design).passed).toBe(true);
  expect(designWarnings(design)).toEqual([]);
  expect(capacityOf(design, 'cargo') / 0.158987e6).toBeGreaterThanOrEqual(request.storage);
  return { hull: design.hull, notes };
}

// The two that lie furthest from what was built; the benchmark lists all ten.
it.each(['Greater Plutonio', 'Pazflor'])('comes within a fifth of %s', (name) => {
  expect(Math.abs(box(soundDesign(requirementsOf(built(name))).hull) / box(built(name)) - 1)).toBeLessThan(0.2);
});

it('sizes a small turret ship within a dock, and says so', () => {
  const { hull, notes } = soundDesign({
    storage: 0.3,
    oil: 0.03,
    gas: 30,
    water: 0.03,
    crew: 50,
    mooring: 'external-turret',
    maxBreadth: 35,
  });
  expect(hull.breadth).toBeLessThanOrEqual(35);
  expect(notes[1]).toContain('the largest breadth allowed');
});

it('says what the largest hull within the bounds lacks', () => {
  expect(() => sizeDesign({ ...requirementsOf(built('Akpo')), maxBreadth: 30, maxDraft: 10 }, solver)).toThrow(
    /is short by [\d,]+ /,
  );
});

it.each(FLEET_NAMES)('reconstructs %s at its own particulars, afloat and marked', (name) => {
  const design = parseDesign(designText(reconstruct(name, solver)));
  expect(box(design.hull)).toBe(box(built(name)));
  expect(design.name).toContain('reconstruction');
  expect(evaluate(design).cases.map(({ status }) => status)).toEqual(['floats', 'floats', 'floats']);
});
