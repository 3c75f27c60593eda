import { afterEach, expect, it, vi } from 'vitest';
import { controlGesture, editor, loadDesign } from '../../src/app/editor/editor.ts';
import { usePacedEditor } from '../../src/app/editor/paced.ts';
import { moveItems } from '../../src/design/edits/items.ts';
import { toDesign } from '../../src/design/validate.ts';
import { barge, weight } from '../support/designs.ts';

afterEach(() => vi.useRealTimers());

it('the panels see the start and the end of a gesture at once, and its middle within a quarter of a second', () => {
  vi.useFakeTimers();
  loadDesign(toDesign(barge({ items: [weight(5000, [50, 0, 5])] })));
  const { id } = editor().design.items[0];
  const seen = () => usePacedEditor.getState().design.items[0].centre[0];
  const gesture = controlGesture();
  const moveBy = (x) => gesture.move((design) => moveItems(design, [id], [x, 0, 0]));

  moveBy(1);
  moveBy(2);
  moveBy(3);
  expect(seen()).toBe(51);
  vi.advanceTimersByTime(250);
  expect(seen()).toBe(53);
  moveBy(4);
  gesture.end();
  expect(seen()).toBe(54);
  expect(vi.getTimerCount()).toBe(0);
});
