import { mix, radians, round } from '../../base/numbers.ts';
import { bodiesOf } from '../../design/bodies.ts';
import { catalogueEntryOf } from '../../design/catalogue.ts';
import { hullGeometry } from '../../design/hull.ts';
import { itemBox } from '../../design/layout.ts';
import type { Design, Item } from '../../design/schema.ts';
import { tinted } from '../../files/colours.ts';
import { markup, type Markup } from '../../files/markup.ts';
import { boxCentre, boxCorners, boxSize, type Box } from '../../geometry/box.ts';
import { clipToSlab } from '../../geometry/slab-clip.ts';
import { planOutline } from '../../geometry/plan-outline.ts';
import { AXES, dot, type Vec3 } from '../../geometry/vector.ts';

// The ship as blocks, seen from the starboard bow and painted from back to front. It needs no 3D renderer.

const AZIMUTH = radians(28);
const ELEVATION = radians(21);
const RIGHT: Vec3 = [Math.cos(AZIMUTH), -Math.sin(AZIMUTH), 0];
const UP: Vec3 = [
  -Math.sin(AZIMUTH) * Math.sin(ELEVATION),
  -Math.cos(AZIMUTH) * Math.sin(ELEVATION),
  Math.cos(ELEVATION),
];
const TOWARD: Vec3 = [Math.sin(AZIMUTH), Math.cos(AZIMUTH), Math.tan(ELEVATION)];
const WIDTH = 1000;
const HEIGHT = 520;
const MOST_BLOCKS = 400;
const HULL_SLICES = 8;

interface Face {
  corners: Vec3[];
  fill: string;
  isEdged?: boolean;
}

/** The sides that face the viewer and the top of a convex prism, whose outlines run as planOutline's do. */
function prismFaces(foot: Vec3[], head: Vec3[], side: string, top: string, isEdged: boolean): Face[] {
  const sides = foot.flatMap((from, k) => {
    const next = (k + 1) % foot.length;
    const x = foot[next][1] - from[1];
    const y = from[0] - foot[next][0];
    if (dot([x, y, 0], TOWARD) <= 0) return [];
    const fill = tinted(side, -0.2 + (0.16 * (y - x)) / Math.hypot(x, y));
    return { corners: [from, foot[next], head[next], head[k]], fill, isEdged };
  });
  return [...sides, { corners: head, fill: top, isEdged }];
}

function hullFaces(design: Design, draft: number): Face[] {
  const { outer, depth } = hullGeometry(design.hull);
  const { triangles, bounds } = outer();
  const heightAt = (slice: number) => mix(Math.min(draft, 0.9 * depth), depth, slice / HULL_SLICES);
  return Array.from({ length: HULL_SLICES }, (_, k) => {
    const slab = { min: bounds.min.with(2, heightAt(k)), max: bounds.max.with(2, heightAt(k + 1)) } as Box;
    const outline = planOutline(clipToSlab(triangles, slab, 2));
    const [foot, head] = [k, k + 1].map((level) => outline.map(([x, y]): Vec3 => [x, y, heightAt(level)]));
    return prismFaces(foot, head, '#3a4b5e', k + 1 < HULL_SLICES ? '#334253' : '#93a39d', false);
  }).flat();
}

function itemFaces(item: Item, box: Box): Face[] {
  const [x, y] = boxCentre(box);
  const [length, width] = boxSize(box);
  const ring = (z: number, share: number) =>
    [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map(([a, b]): Vec3 => [x + (a * share * length) / 2, y + (b * share * width) / 2, z]);
  const colour = tinted(catalogueEntryOf(item).colour, 0.25);
  const head = ring(box.max[2], item.system === 'flare' || item.system === 'crane' ? 0.2 : 1);
  return prismFaces(ring(box.min[2], 1), head, colour, tinted(colour, 0.3), true);
}

/** Whether any line of sight meets both boxes, and `a` later. */
function isBehind(a: Box, b: Box): boolean {
  const enters = Math.max(...AXES.map((axis) => (b.min[axis] - a.max[axis]) / TOWARD[axis]));
  const leaves = Math.min(...AXES.map((axis) => (b.max[axis] - a.min[axis]) / TOWARD[axis]));
  return enters < leaves && enters + leaves > 0;
}

function backToFront<Block extends { box: Box }>(blocks: Block[]): Block[] {
  const seen = new Set<Block>();
  const ordered = [] as Block[];
  function visit(block: Block): void {
    if (seen.has(block)) return;
    seen.add(block);
    blocks.filter((other) => isBehind(other.box, block.box)).forEach(visit);
    ordered.push(block);
  }
  blocks.forEach(visit);
  return ordered;
}

/** Upright, with the hull from `draft` up. Of a long list, only the largest items are drawn. */
export function blockView(design: Design, draft: number): Markup {
  const { depth, solid } = hullGeometry(design.hull);
  const volumeOf = (box: Box) => boxSize(box).reduce((a, b) => a * b);
  const blocks = bodiesOf(design.items)
    .map(({ item }) => ({ item, box: itemBox(item) }))
    .filter(({ box }) => box.max[2] > depth && volumeOf(box) > 0)
    .map(({ item, box }) => ({ item, box: { ...box, min: box.min.with(2, Math.max(depth, box.min[2])) as Vec3 } }))
    .sort((a, b) => volumeOf(b.box) - volumeOf(a.box))
    .slice(0, MOST_BLOCKS);
  const faces = [...hullFaces(design, draft), ...backToFront(blocks).flatMap(({ item, box }) => itemFaces(item, box))];

  const extremes = [solid.bounds, ...blocks.map(({ box }) => box)].flatMap(boxCorners);
  const [across, up] = [RIGHT, UP].map((direction) => {
    const values = extremes.map((point) => dot(point, direction));
    return { middle: (Math.max(...values) + Math.min(...values)) / 2, span: Math.max(...values) - Math.min(...values) };
  });
  const scale = 0.94 * Math.min(WIDTH / across.span, HEIGHT / up.span);
  const place = (point: Vec3) =>
    `${round(WIDTH / 2 + scale * (dot(point, RIGHT) - across.middle), 1)} ${round(HEIGHT / 2 - scale * (dot(point, UP) - up.middle), 1)}`;
  const paths = faces
    .filter(({ corners }) => corners.length > 2)
    .map(
      ({ corners, fill, isEdged }) =>
        markup`<path d="M${corners.map(place).join('L')}Z" fill="${fill}" stroke="${isEdged ? '#26333f' : fill}"/>`,
    );
  return markup`<svg class="picture" role="img" aria-label="The vessel as blocks" viewBox="0 0 ${WIDTH} ${HEIGHT}" stroke-width="0.6" stroke-linejoin="round">
<linearGradient id="sea" x2="0" y2="1"><stop stop-color="#e9f0f6"/><stop offset="1" stop-color="#9fc3d8"/></linearGradient>
<rect width="${WIDTH}" height="${HEIGHT}" fill="url(#sea)"/>${paths}</svg>`;
}
