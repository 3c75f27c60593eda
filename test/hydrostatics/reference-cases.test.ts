import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hydrostaticsAt } from '../../src/hydrostatics/table.ts';
import { evaluate, parseDesign } from '../../src/index.ts';

function toleranceFor(field, value) {
  if (field === 'heel') return 0.005;
  if (/volume|displacement|Area/.test(field)) return 1e-4 * value;
  return /^[gb]m/.test(field) ? Math.max(0.002, 1e-3 * Math.abs(value)) : 0.001;
}

function expectAgreement(actual, expected) {
  for (const [field, value] of Object.entries(expected).filter(([, each]) => typeof each === 'number')) {
    expect(Math.abs(actual[field] - value), field).toBeLessThanOrEqual(toleranceFor(field, value));
  }
}

describe.each(['barge', 'ship'])('the %s, against an independent brute-force solver', (name) => {
  const design = parseDesign(readFileSync(`test/fixtures/cases/${name}.design.json`));
  const expected = JSON.parse(readFileSync(`test/fixtures/cases/${name}.expected.json`, 'utf8'));

  it.each(expected.hydrostatics)('has its hydrostatics at $draft m', (row) =>
    expectAgreement(hydrostaticsAt(design, row.draft), row),
  );

  it.each(expected.cases)('$status in $id', (reference) => {
    const result = evaluate(design).cases.find(({ id }) => id === reference.id);
    expect(result.status).toBe(reference.status);
    expect('draft' in result).toBe(reference.status === 'floats');
    expectAgreement(result, reference);
  });
});
