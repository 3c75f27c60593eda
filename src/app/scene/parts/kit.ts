import { Matrix4, Quaternion, Vector3 } from 'three';
import { mix } from '../../../base/numbers.ts';
import { add, scale, subtract, norm, perAxis, type Vec3 } from '../../../geometry/vector.ts';
import { toScene } from '../axes.ts';
import { colourOf } from '../patch-buffers.ts';

/** Everything on deck is made of these, so the whole topsides is one draw call for each. */
export const SHAPES = ['cube', 'pipe', 'drum', 'ball', 'octagon'] as const;
export type Shape = (typeof SHAPES)[number];

/** For each shape, its instances: sixteen numbers of matrix and three of colour apiece. */
export type Model = Record<Shape, { matrices: Float32Array; colours: Float32Array }>;

export const PAINT = {
  steel: '#c3c9cf',
  darkSteel: '#59636e',
  grating: '#7f8993',
  white: '#f1f3f4',
  vessel: '#e2e5e6',
  pipe: '#aab3bb',
  rail: '#d8c268',
  glass: '#27394a',
  crane: '#dcc05a',
  boat: '#e08a4e',
  black: '#2a2f35',
  helideck: '#3f7563',
} as const;

const UP = new Vector3(0, 1, 0);
const SMALLEST_DRUM = 1.5;
const NO_PARTS = { matrices: new Float32Array(), colours: new Float32Array() };
const matrix = new Matrix4();
const turn = new Quaternion();
const place = new Vector3();
const extent = new Vector3();

/** Builds a model in ship axes, about the middle of its base, turned by whole quarters. */
export class Kit {
  private readonly parts = new Map(
    SHAPES.map((shape) => [shape, { matrices: [] as number[], colours: [] as number[] }]),
  );

  constructor(private readonly quarters = 0) {}

  private turned(point: Vec3): Vec3 {
    let [x, y] = point;
    for (let quarter = 0; quarter < this.quarters; quarter++) [x, y] = [-y, x];
    return [x, y, point[2]];
  }

  /** The point that the model's turn brings to this one. */
  unturned(point: Vec3): Vec3 {
    return this.turned(this.turned(this.turned(point)));
  }

  /** `size` is across, across and along `direction`. */
  private put(shape: Shape, centre: Vec3, size: Vec3, colour: string, direction?: Vec3): void {
    if (direction) turn.setFromUnitVectors(UP, toScene(this.turned(direction), place).normalize());
    else turn.identity();
    const sides: Vec3 = !direction && this.quarters % 2 ? [size[1], size[0], size[2]] : size;
    matrix.compose(
      toScene(this.turned(centre), place),
      turn,
      toScene(
        perAxis((axis) => Math.max(sides[axis], 1e-3)),
        extent,
      ),
    );
    const { r, g, b } = colourOf(colour);
    this.parts.get(shape)?.matrices.push(...matrix.elements);
    this.parts.get(shape)?.colours.push(r, g, b);
  }

  private between(shape: Shape, from: Vec3, to: Vec3, width: number, colour: string): void {
    const run = subtract(to, from);
    if (norm(run) > 1e-6) this.put(shape, scale(add(from, to), 0.5), [width, width, norm(run)], colour, run);
  }

  /** A shape that stands on `base`. */
  block(base: Vec3, size: Vec3, colour: string, shape: Shape = 'cube'): void {
    this.put(shape, add(base, [0, 0, size[2] / 2]), size, colour);
  }

  beam(from: Vec3, to: Vec3, width: number, colour: string = PAINT.steel): void {
    this.between('cube', from, to, width, colour);
  }

  pipe(from: Vec3, to: Vec3, diameter: number, colour: string = PAINT.pipe): void {
    this.between(diameter < SMALLEST_DRUM ? 'pipe' : 'drum', from, to, diameter, colour);
  }

  /** A pipe along several points. */
  run(points: Vec3[], diameter: number, colour?: string): void {
    for (let k = 1; k < points.length; k++) this.pipe(points[k - 1], points[k], diameter, colour);
  }

  /** A pressure vessel with dished ends. */
  vessel(from: Vec3, to: Vec3, diameter: number, colour: string = PAINT.vessel): void {
    this.between('drum', from, to, diameter, colour);
    for (const end of [from, to])
      this.put('ball', end, [diameter, diameter, 0.6 * diameter], colour, subtract(to, from));
  }

  /** A braced tower or boom between two sets of corners. */
  lattice(foot: Vec3[], head: Vec3[], bays: number, width: number, colourAt: (bay: number) => string): void {
    const node = (corner: number, bay: number) =>
      perAxis((axis) => mix(foot[corner % foot.length][axis], head[corner % foot.length][axis], bay / bays));
    for (let bay = 0; bay < bays; bay++) {
      for (let corner = 0; corner < foot.length; corner++) {
        this.beam(node(corner, bay), node(corner, bay + 1), width, colourAt(bay));
        this.beam(node(corner + (bay % 2), bay), node(corner + 1 - (bay % 2), bay + 1), 0.55 * width, colourAt(bay));
        this.beam(node(corner, bay + 1), node(corner + 1, bay + 1), 0.55 * width, colourAt(bay));
      }
    }
  }

  finish(): Model {
    const entries = [...this.parts].map(([shape, { matrices, colours }]) => [
      shape,
      colours.length > 0 ? { matrices: new Float32Array(matrices), colours: new Float32Array(colours) } : NO_PARTS,
    ]);
    return Object.fromEntries(entries) as Model;
  }
}

/** Draws one item into its box of `size`. `colour` is its system's, and `units` the vessels or machines sized for it. */
export type Builder = (kit: Kit, size: Vec3, colour: string, units?: number) => void;

/** Keeps the count of repeated members in bounds, however large a box is typed. */
export const countOf = (length: number, spacing: number, most = 8): number =>
  Math.min(most, Math.max(1, Math.round(length / spacing)));

/** The middles of `count` equal parts of a length that is centred on zero. */
export const spread = (length: number, count: number): number[] =>
  Array.from({ length: count }, (_, k) => length * ((k + 0.5) / count - 0.5));

/** The ends of `count` equal parts of a length that is centred on zero. */
export const stations = (length: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, k) => length * (k / count - 0.5));

export const SIDES = [-1, 1] as const;

export const rectangle = (length: number, width: number, z: number): Vec3[] => [
  [-length / 2, -width / 2, z],
  [length / 2, -width / 2, z],
  [length / 2, width / 2, z],
  [-length / 2, width / 2, z],
];

export const ring = (radius: number, z: number, count: number, phase = 0): Vec3[] =>
  Array.from({ length: count }, (_, k) => [
    radius * Math.cos((2 * Math.PI * (k + phase)) / count),
    radius * Math.sin((2 * Math.PI * (k + phase)) / count),
    z,
  ]);

export function loop(kit: Kit, corners: Vec3[], width: number, colour: string): void {
  corners.forEach((corner, k) => kit.beam(corner, corners[(k + 1) % corners.length], width, colour));
}

export const handrail = (kit: Kit, length: number, width: number, deck: number): void =>
  loop(kit, rectangle(length - 0.2, width - 0.2, deck + 1.1), 0.16, PAINT.rail);
