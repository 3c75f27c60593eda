import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { designText } from '../../src/files/design-file.ts';
import { parseDesign } from '../../src/index.ts';
import { fpsoInProcess } from '../cli/in-process.ts';
import { massesAndPositions, RELEASE_FOLDERS } from './surface.js';

const results = Object.fromEntries(
  RELEASE_FOLDERS.flatMap((folder) =>
    Object.entries(JSON.parse(readFileSync(`${folder}/results.json`, 'utf8'))).map(([name, result]) => [
      `${folder}/${name}`,
      result,
    ]),
  ),
);

/** Within 0.00005 t, m or degrees: room for a solver's rounding, and none for a changed method. */
function closeTo(value) {
  if (typeof value === 'number') return expect.closeTo(value, 4);
  if (Array.isArray(value)) return value.map(closeTo);
  if (typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, closeTo(entry)]));
}

describe.each(Object.keys(results))('%s, as the release saved it,', (path) => {
  it('opens whole, and saves to the same bytes', () => {
    const text = readFileSync(path, 'utf8');
    expect(parseDesign(text)).toEqual(JSON.parse(text));
    expect(designText(parseDesign(text))).toBe(text);
  });

  it('has the same masses and floating positions', async () => {
    const weights = JSON.parse((await fpsoInProcess('weights', path, '--json')).stdout);
    const check = JSON.parse((await fpsoInProcess('check', path, '--quick', '--json')).stdout);
    expect(massesAndPositions(weights, check)).toEqual(closeTo(results[path]));
  });
});
