// A drawing is plain data, in millimetres of paper with y up. The SVG and DXF writers only translate it.

export type Point = [x: number, y: number];
export type Corners = [lowerLeft: Point, upperRight: Point];

export interface Pen {
  /** In millimetres, from the series of ISO 128. */
  width: number;
  colour: string;
  /** The lengths of dash and gap in turn, in millimetres. */
  dashes?: number[];
}

export const INK = '#1b2733';
const GREY = '#5a6876';

/** Each layer has one pen. They are drawn in this order. */
export const PENS = {
  FRAMES: { width: 0.13, colour: GREY },
  HIDDEN: { width: 0.18, colour: GREY, dashes: [1.5, 0.8] },
  CENTRELINE: { width: 0.13, colour: GREY, dashes: [7, 1, 1, 1] },
  TANKS: { width: 0.25, colour: INK },
  DETAIL: { width: 0.13, colour: INK },
  MODULES: { width: 0.25, colour: INK },
  MOORING: { width: 0.18, colour: INK },
  WATERLINE: { width: 0.25, colour: '#0f66c7' },
  HULL: { width: 0.5, colour: INK },
  DIMENSIONS: { width: 0.13, colour: INK },
  TABLES: { width: 0.18, colour: INK },
  BORDER: { width: 0.7, colour: INK },
} satisfies Record<string, Pen>;

export type Layer = keyof typeof PENS;
export const LAYERS = Object.keys(PENS) as Layer[];
/** All lettering is on this layer. */
export const TEXT_LAYER = 'TEXT';

/** It is closed if it ends where it begins. */
export interface Line {
  layer: Layer;
  points: Point[];
}

/** A wash of colour under the lines. A hole's loop runs the other way round. */
export interface Tint {
  loops: Point[][];
  colour: string;
}

export interface Label {
  /** Halfway up its capitals. */
  at: Point;
  text: string;
  /** The size of the font. */
  size: number;
  /** The middle, if absent. */
  anchor?: 'start' | 'end';
  /** It reads from the bottom up. */
  isUpright?: boolean;
  isBold?: boolean;
}

export interface Drawing {
  tints: Tint[];
  lines: Line[];
  labels: Label[];
}

/** Something that is drawn before it is known what lies in front of it. */
export interface Figure {
  layer: Layer;
  runs: Point[][];
  /** With a fill, its runs are closed, and it hides the figures that came before it. */
  fill?: string;
  /** Its hidden parts are drawn dashed, and not left out. */
  showsThrough?: boolean;
}

export const PAPER = '#ffffff';

export const stroke = (layer: Layer, ...points: Point[]): Figure => ({ layer, runs: [points] });
export const opaque = (layer: Layer, loop: Point[], fill: string): Figure => ({ layer, runs: [loop], fill });

export const closed = (points: Point[]): Point[] => [...points, points[0]];

export const isClosed = (points: Point[]): boolean =>
  points.length > 3 && points[0].every((value, axis) => value === points[points.length - 1][axis]);

export const rectangle = ([[left, bottom], [right, top]]: Corners): Point[] =>
  closed([
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ]);

const CIRCLE_SIDES = 32;

export const circle = ([x, y]: Point, radius: number): Point[] =>
  closed(
    Array.from({ length: CIRCLE_SIDES }, (_, k): Point => {
      const angle = (2 * Math.PI * k) / CIRCLE_SIDES;
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    }),
  );

export const around = ([x, y]: Point, width: number, height: number): Corners => [
  [x - width / 2, y - height / 2],
  [x + width / 2, y + height / 2],
];

export const middleOf = ([[left, bottom], [right, top]]: Corners): Point => [(left + right) / 2, (bottom + top) / 2];
export const sizeOf = ([[left, bottom], [right, top]]: Corners): Point => [right - left, top - bottom];

export const overlap = ([aMin, aMax]: Corners, [bMin, bMax]: Corners): boolean =>
  aMin[0] < bMax[0] && bMin[0] < aMax[0] && aMin[1] < bMax[1] && bMin[1] < aMax[1];

export function cornersAround(points: readonly Point[]): Corners {
  const min: Point = [Infinity, Infinity];
  const max: Point = [-Infinity, -Infinity];
  for (const point of points) {
    for (const axis of [0, 1]) {
      min[axis] = Math.min(min[axis], point[axis]);
      max[axis] = Math.max(max[axis], point[axis]);
    }
  }
  return [min, max];
}

export function shifted({ tints, lines, labels }: Drawing, [right, up]: Point): Drawing {
  const shift = ([x, y]: Point): Point => [x + right, y + up];
  return {
    tints: tints.map((tint) => ({ ...tint, loops: tint.loops.map((loop) => loop.map(shift)) })),
    lines: lines.map((line) => ({ ...line, points: line.points.map(shift) })),
    labels: labels.map((label) => ({ ...label, at: shift(label.at) })),
  };
}

export const joined = (parts: readonly Partial<Drawing>[]): Drawing => ({
  tints: parts.flatMap(({ tints = [] }) => tints),
  lines: parts.flatMap(({ lines = [] }) => lines),
  labels: parts.flatMap(({ labels = [] }) => labels),
});
