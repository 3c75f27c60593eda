import { expect, it } from 'vitest';
import { commit, preview } from '../../src/app/editor/gestures.ts';
import { freshState } from '../../src/app/editor/state.ts';
import { detailedModels } from '../../src/app/scene/layers/detailed-models.ts';
import { shownItems } from '../../src/app/scene/shown-items.ts';
import { resizeHull } from '../../src/design/edits/hull.ts';
import { fromTemplate } from '../../src/design/templates.ts';

it('the pipe rack is stretched while the length slides, and built anew at the end', () => {
  const modelsOf = detailedModels();
  function rackIn(state) {
    const shown = shownItems(state);
    return modelsOf(shown, state)[shown.findIndex(({ item }) => item.system === 'pipe-rack')];
  }
  const start = freshState(fromTemplate('spread-moored'));
  const built = rackIn(start);
  const sliding = preview(start, (design) => resizeHull(design, { length: 1.1 * design.hull.length })).state;
  expect(rackIn(sliding).model).toBe(built.model);
  expect(rackIn(sliding).stretch).toEqual([expect.closeTo(1.1, 4), 1, 1]);
  const settled = rackIn(commit(sliding).state);
  expect(settled.model).not.toBe(built.model);
  expect(settled.stretch).toBeUndefined();
});
