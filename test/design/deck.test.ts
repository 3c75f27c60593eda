import { describe, expect, it } from 'vitest';
import {
  alignItems,
  distributeItems,
  putOnDeck,
  putOnTop,
  refuseIfLocked,
  withLock,
} from '../../src/design/edits/arrange.ts';
import { duplicateItems, withGravityShare, withGravityShifted } from '../../src/design/edits/items.ts';
import { dropAt, dropped, insertBeside, isRowModule, pushNeighbours, swapItems } from '../../src/design/edits/rows.ts';
import { gapsAround, withGap } from '../../src/design/gaps.ts';
import { itemBox, layoutFaults } from '../../src/design/layout.ts';
import { holdsFor, shiftedBox, snapLines, snapShift } from '../../src/design/snap.ts';
import { fromTemplate } from '../../src/design/templates.ts';
import { bulkheadsOf, webFramesOf } from '../../src/design/web-frames.ts';
import { DesignError } from '../../src/index.ts';
import { deckWith, itemOf, moduleAt, spanOf } from '../support/decks.ts';
import { halfEllipsoid } from '../support/designs.ts';

const PORT = [-8, -2];
const spans = (design, ids, axis = 0) => [...ids].map((id) => spanOf(design, id, axis));

describe('web frames', () => {
  it('stand on each bulkhead, and evenly between', () => {
    const design = deckWith([], { tanks: [{ id: 'T', use: 'cargo', x: [7, 25], y: [-5, 5], z: [0, 10] }] });
    expect(bulkheadsOf(design)).toEqual([7, 25]);
    expect(webFramesOf(design).slice(0, 9)).toEqual([0, 3.5, 7, 11.5, 16, 20.5, 25, 30, 35]);
    expect(webFramesOf(design).at(-1)).toBe(100);
  });
});

describe('a drag snaps', () => {
  const design = deckWith([moduleAt('a', [10, 21]), moduleAt('b', [43.2, 57.3])]);
  function snapped(shift, across = 0) {
    const box = shiftedBox(itemBox(itemOf(design, 'a')), [shift, across, 0]);
    const { shift: by, line } = snapShift([10, 21], shift, snapLines(design, ['a'])[0], 0.5, (each) =>
      holdsFor(each, box, 0),
    );
    return [Number(by.toFixed(6)), line?.words];
  }

  it('either end to a frame', () => {
    expect([snapped(5.3), snapped(3.8)]).toEqual([
      [5, 'On a web frame'],
      [4, 'On a web frame'],
    ]);
  });
  it('to the clearance of a neighbour that it faces, and of no other', () => {
    expect(snapped(20.3)).toEqual([20.2, '2.0 m clear of b']);
    expect(snapped(20.3, -10)).toEqual([20, 'On a web frame']);
  });
  it('to the grid where no line is in reach', () => {
    expect(snapped(2.4)).toEqual([2.5, undefined]);
  });
});

describe('gaps', () => {
  const design = deckWith([moduleAt('a', [10, 20]), moduleAt('b', [26, 40]), moduleAt('c', [21, 24], PORT)]);

  it('reach the first neighbour in line, or the deck edge', () => {
    expect(gapsAround(design, ['a'])).toMatchObject({
      aft: { distance: 10, neighbour: undefined },
      forward: { distance: 6, neighbour: 'b', from: [20, 3.2, 10], to: [26, 3.2, 10] },
      port: { distance: 12, neighbour: undefined },
      starboard: { distance: 2, neighbour: undefined },
    });
  });
  it('are typed, and negative for an overlap or an overhang', () => {
    expect(spanOf(withGap(design, ['a'], 'forward', 2.25), 'a')).toEqual([13.75, 23.75]);
    expect(spanOf(withGap(design, ['a'], 'port', 1), 'a', 1)).toEqual([-9, -3]);
    for (const side of ['forward', 'starboard'])
      expect(gapsAround(withGap(design, ['a'], side, -1), ['a'])[side].distance).toBe(-1);
  });
  it('are taken at the corner that is nearest to a curved edge', () => {
    const oval = deckWith([moduleAt('a', [70, 80], [-2, 4])], { hull: halfEllipsoid(100, 20, 10, 2000) });
    // The ellipse is 10·√(1 − 0.6²) = 8 m from the centreline at x = 80.
    expect(gapsAround(oval, ['a']).starboard.distance).toBeCloseTo(4, 1);
  });
});

describe('a row', () => {
  const row = [moduleAt('a', [10, 20]), moduleAt('b', [22, 32]), moduleAt('c', [37, 47])];
  const spare = moduleAt('n', [60, 68], [-9, -1]);

  it('takes a module with its inboard face in line, and gives way no more than it must', () => {
    const design = insertBeside(deckWith([...row, spare]), 'n', 'b', 1);
    expect(spans(design, 'abnc').flat()).toEqual([10, 20, 22, 32, 34, 42, 44, 54]);
    expect(spanOf(design, 'n', 1)).toEqual([2, 10]);
  });
  it('gives way in the other direction when it meets a locked module', () => {
    const design = insertBeside(withLock(deckWith([...row, spare]), ['c'], true), 'n', 'b', 1);
    expect(spans(design, 'abnc').flat()).toEqual([3, 13, 15, 25, 27, 35, 37, 47]);
  });
  it('says how much it lacks between the deck end and equipment', () => {
    const crane = moduleAt('crane', [33, 36], [2, 8], { kind: 'equipment' });
    const long = moduleAt('n', [60, 74], PORT);
    // 10 + 2 + 10 + 2 + 14 = 38 m are wanted, aft of a crane at 33 m.
    expect(() => insertBeside(deckWith([...row, crane, long]), 'n', 'a', 1)).toThrow('5.0 m too short for n');
  });
  it('closes the hole that a module leaves when it moves within the row', () => {
    const packed = deckWith([0, 1, 2, 3, 4, 5].map((k) => moduleAt('abcdef'[k], [10 + 12 * k, 20 + 12 * k])));
    const design = insertBeside(packed, 'a', 'c', 1);
    expect(spans(design, 'bcadef').map(([aft]) => aft)).toEqual([10, 22, 34, 46, 58, 70]);
  });
  it('parts around a module where it stands', () => {
    const design = pushNeighbours(deckWith([...row, moduleAt('n', [31, 39])]), 'n');
    expect(spans(design, 'abnc').flat()).toEqual([7, 17, 19, 29, 31, 39, 41, 51]);
  });
  it('swaps two modules, and pushes for the longer', () => {
    const design = swapItems(deckWith([...row, moduleAt('n', [60, 76], [-9, -1])]), 'n', 'b');
    expect(spans(design, 'ancb').flat()).toEqual([7, 17, 19, 35, 37, 47, 63, 73]);
    expect(spans(design, 'nb', 1).flat()).toEqual([2, 10, -7, -1]);
  });
  it('swaps unequal neighbours without a clash', () => {
    const design = swapItems(deckWith([moduleAt('a', [10, 14]), moduleAt('b', [16, 46])]), 'a', 'b');
    expect(spanOf(design, 'a')[0] - spanOf(design, 'b')[1]).toBeGreaterThanOrEqual(2);
    expect(layoutFaults(design)).toEqual([]);
  });
  it('swaps on a drop in the middle of a module, and inserts on one at its end', () => {
    const design = deckWith([...row, spare]);
    const at = (x, y = 5) => dropAt(design, 'n', itemBox(moduleAt('n', [x - 4, x + 4], [y - 4, y + 4])));
    expect(at(28)).toMatchObject({ kind: 'swap', target: { id: 'b' } });
    expect(at(31)).toMatchObject({ kind: 'insert', target: { id: 'b' }, direction: 1 });
    expect(at(36.5)).toMatchObject({ kind: 'insert', target: { id: 'c' }, direction: -1 });
    expect([at(50.5), at(28, 0)]).toEqual([undefined, undefined]);
  });
  it('of a template is never left with a clash between modules of rows, whatever is dropped where', () => {
    const fpso = fromTemplate('spread-moored');
    const modules = fpso.items.filter(isRowModule);
    const outcomes = modules.slice(1, 3).flatMap(({ id }) =>
      modules
        .filter((target) => target.id !== id)
        .flatMap((target) => [
          { kind: 'swap', target },
          ...[1, -1].map((direction) => ({ kind: 'insert', target, direction })),
        ])
        .map((drop) => {
          try {
            return layoutFaults(dropped(fpso, id, drop)).length;
          } catch (error) {
            if (!(error instanceof DesignError)) throw error;
            return 'refused';
          }
        }),
    );
    expect(new Set(outcomes.filter((outcome) => outcome !== 'refused'))).toEqual(new Set([0]));
  });
});

describe('arranging', () => {
  const design = deckWith([moduleAt('a', [10, 20], [1, 5]), moduleAt('b', [22, 28]), moduleAt('c', [50, 60], [3, 9])]);
  const all = [...'abc'];

  it('aligns to the outermost face, or to a locked item', () => {
    expect(spans(alignItems(design, all, 1, 'min'), all, 1).flat()).toEqual([1, 5, 1, 7, 1, 7]);
    expect(spans(alignItems(design, all, 1, 'middle'), all, 1).flat()).toEqual([3, 7, 2, 8, 2, 8]);
    expect(spans(alignItems(withLock(design, ['a'], true), all, 1, 'max'), all, 1).flat()).toEqual([
      1, 5, -1, 5, -1, 5,
    ]);
  });
  it('moves a group as one', () => {
    const grouped = deckWith([
      moduleAt('a', [10, 20]),
      moduleAt('b', [30, 34], PORT, { group: 'G' }),
      moduleAt('c', [36, 40], PORT, { group: 'G' }),
    ]);
    expect(spans(alignItems(grouped, all, 0, 'min'), all).flat()).toEqual([10, 20, 10, 14, 16, 20]);
    const groups = duplicateItems(grouped, ['b', 'c']).items.map(({ group }) => group);
    expect(groups.slice(2)).toEqual(['G', 'G', 'G 2', 'G 2']);
  });
  it('distributes with equal gaps', () => {
    expect(spans(distributeItems(design, ['c', 'a', 'b'], 0), all).flat()).toEqual([10, 20, 32, 38, 50, 60]);
    expect(() => distributeItems(design, all, 1)).toThrow('do not fit');
  });
  it('puts the first selected on top of the second, and back on deck', () => {
    const stacked = putOnTop(design, ['c', 'a']);
    expect(itemOf(stacked, 'c').centre).toEqual([15, 3, 16]);
    expect(itemOf(putOnDeck(stacked, ['c']), 'c').centre).toEqual([15, 3, 12]);
    expect(itemOf(putOnTop(putOnDeck(stacked, ['c']), ['c']), 'c').centre).toEqual([15, 3, 16]);
    expect(() => putOnTop(design, ['c'])).toThrow('nothing on deck to stand on');
  });
  it('names what is locked', () => {
    expect(() => refuseIfLocked(withLock(design, ['a', 'c'], true), all)).toThrow('a and c must be unlocked');
    expect(withLock(withLock(design, all, true), all, false)).toEqual(design);
  });
});

it('a centre of gravity moves inside a box that stays, and stops at its faces', () => {
  const item = moduleAt('a', [10, 20]);
  const moved = withGravityShare(withGravityShare(item, 0, 0.25), 1, 1);
  expect([moved.centre, itemBox(moved)]).toEqual([[12.5, 8, 12], itemBox(item)]);
  const shifted = withGravityShifted(moved, [-50, -1, 0]);
  expect([shifted.centre, itemBox(shifted)]).toEqual([[10, 7, 12], itemBox(item)]);
  expect(withGravityShifted(shifted, [5, -2, 0])).toEqual(item);
});
