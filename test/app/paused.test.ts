import { afterEach, expect, it, vi } from 'vitest';
import { controlGesture, editor, loadDesign } from '../../src/app/editor/editor.ts';
import { useIsBehind, usePausedEditor } from '../../src/app/editor/paused.ts';
import { moveItems } from '../../src/design/edits/items.ts';
import { toDesign } from '../../src/design/validate.ts';
import { barge, weight } from '../support/designs.ts';

afterEach(() => vi.useRealTimers());

it('the panels see the start, each pause and the end of a gesture, and know when they are behind', () => {
  vi.useFakeTimers();
  loadDesign(toDesign(barge({ items: [weight(5000, [50, 0, 5])] })));
  const { id } = editor().design.items[0];
  const seen = () => [usePausedEditor.getState().design.items[0].centre[0], useIsBehind.getState()];
  const gesture = controlGesture();
  const moveBy = (x) => gesture.move((design) => moveItems(design, [id], [x, 0, 0]));

  moveBy(1);
  expect(seen()).toEqual([51, false]);
  moveBy(2);
  moveBy(3);
  expect(seen()).toEqual([51, true]);
  vi.advanceTimersByTime(200);
  expect(seen()).toEqual([53, false]);
  moveBy(4);
  gesture.end();
  expect(seen()).toEqual([54, false]);
  expect(vi.getTimerCount()).toBe(0);
});
