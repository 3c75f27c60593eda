import { quantity } from '../base/units.ts';
import { boxesOverlap, boxIntersection } from '../geometry/box.ts';
import { cutCompartments } from '../geometry/compartments.ts';
import { arrangementIssues } from './arrangement.ts';
import { pathText, quoted, type DesignIssue } from './design-error.ts';
import { estimatorIssues, modelIssues } from './estimator-issues.ts';
import { hullGeometry } from './hull.ts';
import { hullIssues } from './hull-issues.ts';
import { mooringIssues } from './rig/issues.ts';
import type { Design, Tank } from './schema.ts';
import { suggestion } from './schema-issues.ts';
import { SIZE_LIMITS } from './size-limits.ts';
import { allTanks, tankBox } from './tanks.ts';

const MOST_OVERLAPS = 12;
/** Tanks whose boxes share less than this, in metres, share a bulkhead. */
const TOUCHING = 1e-6;

/** What is wrong between the fields of a design whose fields are each well formed. */
export function contentIssues(design: Design): DesignIssue[] {
  const issues = [...hullIssues(design.hull)];
  if (issues.length === 0 && design.arrangement) {
    issues.push(...arrangementIssues(design.arrangement, hullGeometry(design.hull)));
  }
  // Tanks and lines can be judged only in a sound hull.
  if (issues.length === 0) return [...tankIssues(design), ...mooringIssues(design), ...listIssues(design)];
  return [...issues, ...listIssues(design)];
}

function* repeatedIds(
  list: readonly { id: string }[],
  path: string,
  taken?: ReadonlySet<string>,
): Generator<DesignIssue> {
  const seen = new Set<string>();
  for (const [index, { id }] of list.entries()) {
    if (seen.has(id) || taken?.has(id))
      yield { path: `${path}[${index}].id`, message: `the id ${quoted(id)} is used twice` };
    seen.add(id);
  }
}

function* listIssues(design: Design): Generator<DesignIssue> {
  const { items, loadCases } = design;
  yield* repeatedIds(design.models ?? [], 'models');
  yield* repeatedIds(design.openings ?? [], 'openings');
  yield* repeatedIds(design.site?.weathers ?? [], 'site.weathers');
  yield* modelIssues(design);
  const itemIds = new Set(items.map((item) => item.id));
  yield* repeatedIds(items, 'items');
  yield* estimatorIssues(design, items, 'items');
  yield* repeatedIds(loadCases, 'loadCases');
  for (const [index, loadCase] of loadCases.entries()) {
    const path = `loadCases[${index}]`;
    yield* repeatedIds(loadCase.items ?? [], `${path}.items`, itemIds);
    yield* estimatorIssues(design, loadCase.items ?? [], `${path}.items`);
    if (loadCase.ballastRule && loadCase.fillsByUse?.ballast !== undefined) {
      yield { path: `${path}.fillsByUse.ballast`, message: 'cannot stand beside a ballastRule; remove one of them' };
    }
  }
}

function* tankIssues(design: Design): Generator<DesignIssue> {
  const listed = design.tanks ?? [];
  const tanks = allTanks(design);
  if (tanks.length > SIZE_LIMITS.tanks) {
    yield { path: 'tanks', message: `make ${tanks.length} with the arrangement's; the limit is ${SIZE_LIMITS.tanks}` };
    return;
  }
  const arranged = tanks.slice(0, tanks.length - listed.length);
  yield* repeatedIds(listed, 'tanks', new Set(arranged.map((tank) => tank.id)));
  for (const [index, tank] of listed.entries()) {
    for (const axis of ['x', 'y', 'z'] as const) {
      const [from, to] = tank[axis];
      if (from < to) continue;
      yield {
        path: `tanks[${index}].${axis}`,
        message: `must run from low to high, but is ${from} to ${to} (in ${quoted(tank.id)})`,
      };
    }
    if (tank.density === 0 && tank.use !== 'void') {
      yield { path: `tanks[${index}].density`, message: `must be above zero (in ${quoted(tank.id)})` };
    }
  }
  yield* overlaps(design, tanks, arranged.length);

  const ids = new Set(tanks.map((tank) => tank.id));
  for (const [index, loadCase] of design.loadCases.entries()) {
    for (const field of ['fills', 'flooded'] as const) {
      const unknown = Object.keys(loadCase[field] ?? {}).filter((id) => !ids.has(id));
      for (const id of unknown.slice(0, SIZE_LIMITS.tanks)) {
        yield {
          path: pathText(['loadCases', index, field, id]),
          message: `there is no tank ${quoted(id)}${suggestion(id, ids)}`,
        };
      }
    }
  }
}

/** Boxes may overlap outside the hull, where neither holds anything. */
function* overlaps(design: Design, tanks: Tank[], firstListed: number): Generator<DesignIssue> {
  const hull = hullGeometry(design.hull).solid;
  const boxes = tanks.map((tank) => boxIntersection(tankBox(tank), hull.bounds));
  let found = 0;
  for (let later = firstListed; later < tanks.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      if (!boxesOverlap(boxes[earlier], boxes[later], TOUCHING)) continue;
      const [{ volume }] = cutCompartments(hull, [boxIntersection(boxes[earlier], boxes[later])]);
      if (volume === 0) continue;
      yield {
        path: `tanks[${later - firstListed}]`,
        message: `${quoted(tanks[later].id)} overlaps tank ${quoted(tanks[earlier].id)} by ${quantity(volume, 'm³', volume < 10 ? 3 : 0)}`,
      };
      found++;
      if (found === MOST_OVERLAPS) return;
    }
  }
}
