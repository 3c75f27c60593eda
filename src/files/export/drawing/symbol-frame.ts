import { clamp, mix } from '../../../base/numbers.ts';
import { closed, opaque, sizeOf, stroke, type Corners, type Figure, type Point } from './model.ts';

/** The most storeys, bays or boats that a symbol repeats, however large a box is typed. */
const MOST_REPEATS = 24;

/** Such as 0, ⅓, ⅔ and 1 for three parts. */
export const divisions = (parts: number): number[] => Array.from({ length: parts + 1 }, (_, k) => k / parts);

/** An item's box on paper. A symbol's points are shares of it: u from left to right, and v from bottom to top. */
export class SymbolFrame {
  /** In millimetres. */
  readonly width: number;
  readonly height: number;

  constructor(
    readonly corners: Corners,
    readonly perMetre: number,
    readonly fill: string,
    /** The item's own length runs across the paper. */
    readonly isLengthwise: boolean,
  ) {
    [this.width, this.height] = sizeOf(corners);
  }

  at([u, v]: Point): Point {
    const [[left, bottom], [right, top]] = this.corners;
    return [mix(left, right, u), mix(bottom, top, v)];
  }

  /** How many parts of about so many metres go into a length on paper. */
  countIn(length: number, spacing: number): number {
    return clamp(Math.round(length / this.perMetre / spacing), 1, MOST_REPEATS);
  }

  /** A solid part. */
  shape(...points: Point[]): Figure {
    return opaque('MODULES', closed(points.map((point) => this.at(point))), this.fill);
  }

  block([left, bottom]: Point = [0, 0], [right, top]: Point = [1, 1]): Figure {
    return this.shape([left, bottom], [right, bottom], [right, top], [left, top]);
  }

  /** A main member of an open structure. */
  member(...points: Point[]): Figure {
    return stroke('MODULES', ...points.map((point) => this.at(point)));
  }

  detail(...points: Point[]): Figure {
    return stroke('DETAIL', ...points.map((point) => this.at(point)));
  }

  /** A line right across, at a share of the height. */
  level(v: number): Figure {
    return this.detail([0, v], [1, v]);
  }

  upright(u: number): Figure {
    return this.detail([u, 0], [u, 1]);
  }

  /** Two chords and the zigzag between them. */
  lattice(first: [Point, Point], second: [Point, Point], bays: number): Figure[] {
    const zigzag = divisions(bays).map((share, k): Point => {
      const [from, to] = k % 2 ? second : first;
      return [mix(from[0], to[0], share), mix(from[1], to[1], share)];
    });
    return [this.member(...first), this.member(...second), this.detail(...zigzag)];
  }
}
