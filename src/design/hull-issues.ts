import { metres } from '../base/units.ts';
import { flareSetback } from '../geometry/hull-form.ts';
import { MeshError } from '../geometry/mesh-error.ts';
import { quoted, type DesignIssue } from './design-error.ts';
import { formOf, hullGeometry } from './hull.ts';
import type { Hull, MeshHull, ParametricHull } from './schema.ts';

const FARTHEST_VERTEX = 5000;
/** In lengths. A mesh that covers less of its perpendiculars, or is longer, has the wrong origin or unit. */
const LEAST_COVERED = 0.6;
const LONGEST_MESH = 3;
/** The directions, in radians, in which a moonpool's rim is held against the deck. */
const RIM_ANGLES = Array.from({ length: 8 }, (_, k) => (k * Math.PI) / 4);

/** What keeps a hull with well-formed fields from being a solid. */
export function hullIssues(hull: Hull): DesignIssue[] {
  const issues = [...(hull.kind === 'mesh' ? meshIssues(hull) : formIssues(hull))];
  if (issues.length > 0) return issues;
  try {
    return [...placementIssues(hull)];
  } catch (error) {
    if (error instanceof MeshError) return [{ path: 'hull.triangles', message: `the mesh ${error.message}` }];
    throw error;
  }
}

function* formIssues(hull: ParametricHull): Generator<DesignIssue> {
  const form = formOf(hull);
  const mostRadius = Math.min(form.breadth / 2, form.depth);
  if (form.bilgeRadius > mostRadius) {
    yield { path: 'hull.bilgeRadius', message: `must be at most ${metres(mostRadius)} to fit the breadth and depth` };
  }
  if (form.sternRise >= form.depth) {
    yield { path: 'hull.sternRise', message: `must be less than the depth, ${metres(form.depth)}` };
  }
  if (form.forecastleLength >= form.length / 2) {
    yield { path: 'hull.forecastleLength', message: `must be less than half the length, ${metres(form.length / 2)}` };
  }
  const ends = form.bowLength + flareSetback(form) + form.sternLength;
  if (ends > form.length + 1e-9) {
    yield {
      path: 'hull.bowLength',
      message: `bowLength, bowFlare and sternLength together take ${metres(ends)} of a length of ${metres(form.length)}`,
    };
  }
}

function* meshIssues({ vertices, triangles }: MeshHull): Generator<DesignIssue> {
  const count = vertices.length / 3;
  const lists = [
    {
      field: 'vertices',
      list: vertices,
      wanted: `a coordinate in metres, within ±${FARTHEST_VERTEX}`,
      accepts: (value: unknown) => typeof value === 'number' && Math.abs(value) <= FARTHEST_VERTEX,
    },
    {
      field: 'triangles',
      list: triangles,
      wanted: `the number of a vertex, from 0 to ${Math.ceil(count) - 1}`,
      accepts: (value: number) => Number.isInteger(value) && value >= 0 && value < count,
    },
  ];
  for (const { field, list, wanted, accepts } of lists) {
    if (list.length < 12 || list.length % 3 !== 0) {
      yield {
        path: `hull.${field}`,
        message: `must hold four or more sets of three, but holds ${list.length} numbers`,
      };
    }
    const bad = list.findIndex((value) => !accepts(value));
    if (bad >= 0) yield { path: `hull.${field}[${bad}]`, message: `must be ${wanted}, but is ${quoted(list[bad])}` };
  }
}

function* placementIssues(hull: Hull): Generator<DesignIssue> {
  const geometry = hullGeometry(hull);
  const { mooring, length } = hull;
  if (mooring?.kind === 'internal-turret') {
    const radius = mooring.diameter / 2;
    if (
      RIM_ANGLES.some((at) => geometry.deckAt(mooring.x + radius * Math.cos(at), radius * Math.sin(at)) === undefined)
    ) {
      yield { path: 'hull.mooring', message: 'the moonpool reaches outside the deck; move it or make it smaller' };
      return;
    }
  }
  const { min, max } = geometry.solid.bounds;
  const covered = Math.min(max[0], length) - Math.max(min[0], 0);
  if (covered < LEAST_COVERED * length || max[0] - min[0] > LONGEST_MESH * length) {
    yield {
      path: 'hull.length',
      message: `is ${metres(length)}, but the mesh runs from x = ${metres(min[0])} to ${metres(max[0])}. x is measured from the aft perpendicular`,
    };
  }
  if (geometry.depth <= 0) yield { path: 'hull.vertices', message: 'the deck must lie above the baseline, z = 0' };
}
