import { bodiesOf } from '../../design/bodies.ts';
import { catalogueEntryOf } from '../../design/catalogue.ts';
import { designDraft, hullGeometry } from '../../design/hull.ts';
import { itemBox } from '../../design/layout.ts';
import { nameOf, type Design } from '../../design/schema.ts';
import { cutTanks, USE_COLOURS } from '../../design/tanks.ts';
import { metres } from '../../design/units.ts';
import { boxUnion, type Box } from '../../geometry/box.ts';
import { axisHalfSpace, outlineOf } from '../../geometry/clip.ts';
import { planOutline } from '../../geometry/plan-outline.ts';

export const LAYERS = ['HULL', 'TANKS', 'MODULES', 'WATERLINE', 'CENTRELINE', 'TEXT'] as const;
export type Layer = (typeof LAYERS)[number];
export type Point = [x: number, y: number];

export interface Outline {
  layer: Layer;
  points: Point[];
  isClosed?: boolean;
  fill?: string;
}

export interface Label {
  at: Point;
  text: string;
  height: number;
  isUpright?: boolean;
  /** Centred, unless this is set. */
  startsAt?: boolean;
}

/** At full size in metres, with y up. x is the ship's own, and in the profile y is its z. */
export interface Drawing {
  outlines: Outline[];
  labels: Label[];
  min: Point;
  max: Point;
}

const rectangle = ([left, bottom]: Point, [right, top]: Point): Point[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
/** A letter is about this much of its height wide. */
const LETTER = 0.56;

/** The name in one or two lines, along the box's longer side if need be. Nothing if it cannot be read at that size. */
function labelsIn([left, bottom]: Point, [right, top]: Point, text: string, height: number): Label[] {
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const space = [...text.matchAll(/ /g)]
    .map(({ index }) => index)
    .sort((a, b) => Math.abs(2 * a - text.length) - Math.abs(2 * b - text.length))
    .at(0);
  const wrappings = [[text], ...(space ? [[text.slice(0, space), text.slice(space + 1)]] : [])];
  for (const isUpright of [false, true]) {
    const [along, across] = isUpright ? [top - bottom, right - left] : [right - left, top - bottom];
    const lines = wrappings.find(
      (each) => 1.2 * height * each.length <= across && each.every((line) => LETTER * height * line.length <= along),
    );
    if (!lines) continue;
    return lines.map((line, k) => {
      const lift = 1.2 * height * ((lines.length - 1) / 2 - k);
      return { at: isUpright ? [x - lift, y] : [x, y + lift], text: line, height, isUpright };
    });
  }
  return [];
}

/** Profile, deck plan and tank plan, one under another, with the bow to the right and so port uppermost. */
export function arrangementOf(design: Design): Drawing {
  const { solid, length, depth } = hullGeometry(design.hull);
  const items = bodiesOf(design.items).map(({ item }) => ({
    name: nameOf(item),
    box: itemBox(item),
    fill: catalogueEntryOf(item).colour,
  }));
  const tanks = cutTanks(design).filter((each) => each.solid.volume > 0);
  const { min, max } = items.map(({ box }) => box).reduce(boxUnion, solid.bounds);
  const [text, gap] = [length / 125, length / 16];
  const deckLine = min[2] - gap + min[1];
  const tankLine = deckLine - max[1] - gap + solid.bounds.min[1];
  const outlines: Outline[] = [];
  const labels: Label[] = [];
  const title = (words: string, y: number) =>
    labels.push({ at: [min[0], y], text: words, height: 1.5 * text, startsAt: true });

  const inProfile = (box: Box): [Point, Point] => [
    [box.min[0], box.min[2]],
    [box.max[0], box.max[2]],
  ];
  const inPlan = (box: Box, centreline: number): [Point, Point] => [
    [box.min[0], centreline - box.max[1]],
    [box.max[0], centreline - box.min[1]],
  ];
  const plan = (triangles: Float64Array, centreline: number) =>
    planOutline(triangles).map(([x, y]): Point => [x, centreline - y]);

  // Seen from starboard, so what lies to port is drawn first.
  for (const { box, fill } of items.toSorted((a, b) => a.box.max[1] - b.box.max[1]))
    outlines.push({ layer: 'MODULES', points: rectangle(...inProfile(box)), isClosed: true, fill });
  const bulkheads = new Set(
    tanks.flatMap(({ solid: { bounds } }) => [bounds.min[0], bounds.max[0]]).map((x) => Number(x.toFixed(3))),
  );
  for (const x of bulkheads) {
    const { bottomAt, deckAt } = hullGeometry(design.hull);
    const [foot, head] = [bottomAt(x, 0), deckAt(x, 0)];
    if (foot !== undefined && head !== undefined)
      outlines.push({
        layer: 'TANKS',
        points: [
          [x, foot],
          [x, head],
        ],
      });
  }
  for (const edge of outlineOf(solid.triangles, axisHalfSpace(1, 1, 1e-4)))
    outlines.push({ layer: 'HULL', points: edge.map(([x, , z]): Point => [x, z]) });
  outlines.push({ layer: 'WATERLINE', points: [min[0] - text, max[0] + text].map((x) => [x, designDraft(design)]) });
  labels.push({
    at: [length / 2, designDraft(design) + text],
    text: `Draft ${metres(designDraft(design))}`,
    height: text,
  });
  for (const [x, words] of [
    [0, 'AP'],
    [length / 2, 'Midships'],
    [length, 'FP'],
  ] as const) {
    outlines.push({
      layer: 'CENTRELINE',
      points: [
        [x, min[2] - text],
        [x, 0.1 * depth],
      ],
    });
    labels.push({ at: [x, min[2] - 2 * text], text: words, height: text });
  }
  title(
    'PROFILE',
    Math.max(depth, ...items.filter(({ box }) => box.min[0] < min[0] + 10 * text).map(({ box }) => box.max[2])) +
      3 * text,
  );

  for (const centreline of [deckLine, tankLine]) {
    outlines.push({ layer: 'HULL', points: plan(solid.triangles, centreline), isClosed: true });
    // Only its ends are drawn, since it would strike through the names.
    for (const x of [min[0] - 2 * text, max[0]])
      outlines.push({
        layer: 'CENTRELINE',
        points: [
          [x, centreline],
          [x + 2 * text, centreline],
        ],
      });
  }
  title('DECK PLAN', deckLine - min[1] + 2 * text);
  const onDeck = items.filter(({ box }) => box.max[2] >= 0.99 * depth).sort((a, b) => a.box.max[2] - b.box.max[2]);
  const addLabels = (fresh: Label[]) => {
    const widthOf = (label: Label) => (label.isUpright ? 1 : LETTER * label.text.length) * label.height;
    const isClear = (label: Label) =>
      !labels.some(
        (other) =>
          2 * Math.abs(other.at[0] - label.at[0]) < widthOf(other) + widthOf(label) &&
          Math.abs(other.at[1] - label.at[1]) < text,
      );
    if (labels.length < 1000 && fresh.every(isClear)) labels.push(...fresh);
  };
  for (const { box, fill } of onDeck)
    outlines.push({ layer: 'MODULES', points: rectangle(...inPlan(box, deckLine)), isClosed: true, fill });
  for (const { name, box } of onDeck.toReversed()) addLabels(labelsIn(...inPlan(box, deckLine), name, text));

  title('TANK PLAN', tankLine - solid.bounds.min[1] + 2 * text);
  const fromBelow = tanks.toSorted((a, b) => a.solid.bounds.max[2] - b.solid.bounds.max[2]);
  for (const { tank, solid: space } of fromBelow)
    outlines.push({
      layer: 'TANKS',
      points: plan(space.triangles, tankLine),
      isClosed: true,
      fill: USE_COLOURS[tank.use],
    });
  for (const { tank, solid: space } of fromBelow.toReversed())
    addLabels(labelsIn(...inPlan(space.bounds, tankLine), tank.id, text));
  return {
    outlines,
    labels,
    min: [min[0] - 2 * text, tankLine - solid.bounds.max[1] - 2 * text],
    max: [max[0] + 2 * text, max[2] + 5 * text],
  };
}
