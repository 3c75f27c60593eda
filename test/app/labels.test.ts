import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chooseLabels } from '../../src/app/scene/overlay/label-choice.ts';
import { freeRoomNear, placeLabels } from '../../src/app/scene/overlay/label-placing.ts';
import { encloses, middleOf, overlap, uncoveredParts } from '../../src/app/scene/overlay/rectangles.ts';

describe('the choice of labels', () => {
  const items = Array.from({ length: 20 }, (_, k) => ({ item: { id: `m${k}` }, weighed: () => ({ mass: 100 * k }) }));
  const chosen = (setting, { selected = [], failing = [], hovered } = {}, list = items) =>
    [...chooseLabels(list, { selected: new Set(selected), failing: new Set(failing), hovered }, setting)].map(
      ([{ item }, reason]) => `${item.id} ${reason}`,
    );

  it('is the four heaviest, after whatever is selected, pointed at or failing', () => {
    expect(chosen('key')).toEqual(['m19 heavy', 'm18 heavy', 'm17 heavy', 'm16 heavy']);
    const attention = { selected: ['m1'], hovered: 'm2', failing: ['m3'] };
    expect(chosen('key', attention)).toEqual(['m1 selected', 'm2 hovered', 'm3 failing', ...chosen('key')]);
    expect(chosen('none', attention)).toEqual(['m1 selected', 'm2 hovered', 'm3 failing']);
    expect(chosen('all')).toHaveLength(20);
  });

  it('gains no other label when a heavy item is pointed at', () => {
    expect(chosen('key', { hovered: 'm18' })).toEqual(['m18 hovered', 'm19 heavy', 'm17 heavy', 'm16 heavy']);
  });

  it('stays few when everything is selected and failing, and keeps a note', () => {
    const ids = items.map(({ item }) => item.id);
    expect(chosen('key', { selected: ids, failing: ids })).toHaveLength(6);
    expect(chosen('key', {}, [...items, { item: { id: 'tag', note: 'Ask' }, weighed: () => ({ mass: 1 }) }])[0]).toBe(
      'tag noted',
    );
  });
});

describe('the placing of labels', () => {
  const view = { left: 0, right: 900, top: 40, bottom: 520 };
  const hull = { left: 50, right: 850, top: 230, bottom: 330 };
  const ship = (left, right) => (right > hull.left && left < hull.right ? hull : { top: Infinity, bottom: -Infinity });
  const surroundings = { view, ship, taken: [{ left: 400, right: 460, top: 190, bottom: 215 }] };
  const request = (id, x, y, more) => ({ id, anchor: { x, y }, width: 90, height: 30, mayCover: false, ...more });
  const anchors = fc.array(fc.tuple(fc.integer({ min: 50, max: 850 }), fc.integer({ min: 230, max: 330 })), {
    minLength: 1,
    maxLength: 30,
  });
  const always = (check) =>
    fc.assert(
      fc.property(anchors, (list) => check(list.map(([x, y], k) => request(`m${k}`, x, y)))),
      { seed: 18, numRuns: 40 },
    );

  it('keeps them in view, and off the ship, the reserved room and each other', () => {
    always((requests) => {
      const rooms = [...placeLabels(requests, surroundings).values()].map(({ room }) => room);
      expect(rooms.length).toBeGreaterThanOrEqual(Math.min(4, requests.length));
      const isClear = (room, k) =>
        encloses(view, room) && ![hull, ...surroundings.taken, ...rooms.slice(0, k)].some((it) => overlap(room, it));
      expect(rooms.every(isClear)).toBe(true);
    });
  });

  it('moves none when the ship trims and a selected item asks for a place', () => {
    always((requests) => {
      const placed = placeLabels(requests, surroundings);
      const trimmed = requests.map(({ id, anchor: { x, y } }) => request(id, x + 1, y + (x - 450) / 100));
      const after = placeLabels([request('new', 300, 240), ...trimmed], surroundings, { placed, isCameraStill: true });
      for (const [id, { room }] of placed) expect(after.get(id).room).toEqual(room);
    });
  });

  it('hides a heavy item’s label while a handle has its room, and brings it back in the same place', () => {
    const requests = [request('a', 100, 240, { mayWait: true })];
    const first = placeLabels(requests, surroundings);
    const blocked = { ...surroundings, taken: [first.get('a').room] };
    const second = placeLabels(requests, blocked, { placed: first, isCameraStill: true });
    expect(second.get('a').isWaiting).toBe(true);
    expect(placeLabels(requests, surroundings, { placed: second, isCameraStill: true })).toEqual(first);
  });

  it('finds a new place for the item that was carried away', () => {
    const placed = placeLabels([request('a', 100, 240)], surroundings);
    const after = placeLabels([request('a', 700, 240)], surroundings, { placed, isCameraStill: true });
    expect(middleOf(after.get('a').room)).toEqual({ x: 700, y: 230 - 12 - 15 });
  });

  it('covers a ship that fills the view only with a label that may', () => {
    const filled = { view, ship: () => ({ top: 0, bottom: 600 }), taken: [] };
    const placed = placeLabels([request('a', 300, 300), request('b', 600, 300, { mayCover: true })], filled);
    expect([...placed.keys()]).toEqual(['b']);
  });

  it('puts the read-out on the nearer side of the ship', () => {
    const room = freeRoomNear({ x: 600, y: 320 }, { width: 330, height: 74 }, surroundings);
    expect(room).toEqual({ left: 435, right: 765, top: 342, bottom: 416 });
  });
});

it('a name is given the parts of its item that nothing stands over', () => {
  const quarters = { left: 0, right: 60, top: 0, bottom: 100 };
  const helideck = { left: -20, right: 40, top: 50, bottom: 120 };
  expect(uncoveredParts(quarters, [helideck])).toEqual([
    { left: 0, right: 60, top: 0, bottom: 50 },
    { left: 40, right: 60, top: 0, bottom: 100 },
  ]);
  expect(uncoveredParts(quarters, [quarters])).toEqual([]);
});
