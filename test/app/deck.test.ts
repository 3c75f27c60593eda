import { expect, it } from 'vitest';
import { attitudeLines } from '../../src/app/features/layout/drag-words.ts';
import { matchingEntries } from '../../src/app/features/layout/search.ts';
import { fitName } from '../../src/app/scene/overlay/fit-name.ts';
import { clearOfBox } from '../../src/app/scene/overlay/handle-place.ts';

it('a handle is moved off the body along its own direction, and no farther than it must', () => {
  // A box of 40 × 20 pixels on plan and 100 high, seen from the side and a little from above.
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((k) => ({ x: k & 1 ? 40 : 0, y: (k & 2 ? 20 : 0) - (k & 4 ? 100 : 0) }));
  expect(clearOfBox(corners, { x: 20, y: -90 }, { x: 0, y: -1 }, 8)).toEqual({ x: 20, y: -108 });
  const slanting = clearOfBox(corners, { x: 0, y: 10 }, { x: -0.8, y: -0.6 }, 8);
  expect(slanting).toEqual({ x: expect.closeTo(-8), y: expect.closeTo(4) });
  expect(clearOfBox(corners, { x: 60, y: 0 }, { x: 1, y: 0 }, 8)).toEqual({ x: 60, y: 0 });
});

it('a name is wrapped, then made smaller, then loses its weight, and is abbreviated last', () => {
  const fit = (width, height) =>
    fitName({ name: 'Gas compression HP', weight: '900 t' }, { width, height }, (text) => 5 * text.length, 1);
  expect(fit(80, 50)).toEqual({ lines: ['Gas compression', 'HP'], weight: '900 t', scale: 1 });
  expect(fit(53, 50)).toEqual({ lines: ['Gas', 'compression', 'HP'], weight: '900 t', scale: 0.9 });
  expect(fit(200, 16)).toEqual({ lines: ['Gas compression HP'], weight: '', scale: 1 });
  expect(fit(31, 200)).toEqual({ lines: ['Gas', 'compre.', 'HP'], weight: '', scale: 0.8, isAbbreviated: true });
  expect(fit(20, 200)).toBeUndefined();
});

it('the search finds words in any order, without case or accents, and puts beginnings first', () => {
  const entries = [{ label: 'LP séparation' }, { label: 'M12', alsoFoundBy: 'Separation' }, { label: 'Separation HP' }];
  const found = (text) => matchingEntries(entries, text).map(({ label }) => label);
  expect(found('SEPA')).toEqual(['Separation HP', 'LP séparation', 'M12']);
  expect([found(' hp sep '), found('(')]).toEqual([['Separation HP'], []]);
});

it('the read-out gives the result and the change, each with its own direction', () => {
  expect(attitudeLines({ trim: -0.5, heel: 0.2 }, { trim: -0.2, heel: 0.2 })).toEqual([
    'Trim: 0.20 m by the stern (0.30 m less by the stern)',
    'Heel: 0.20° to starboard',
  ]);
  expect(attitudeLines({ trim: 0, heel: 0.3 }, { trim: -1, heel: -0.1 })).toEqual([
    'Trim: 1.00 m by the stern (1.00 m more by the stern)',
    'Heel: 0.10° to port (0.40° toward port)',
  ]);
});
