import { sum } from '../base/numbers.ts';
import { figure } from '../base/units.ts';
import { contentIssues } from './content-issues.ts';
import { DesignError, quoted, refuse } from './design-error.ts';
import { designSchema, FORMAT, VERSION, type Design } from './schema.ts';
import { explainIssues, fieldOf } from './schema-issues.ts';
import { REVIEW_LIMITS, SIZE_LIMITS } from './size-limits.ts';

/** The one loader, for files, stored designs and edits alike. Migrations from older versions belong here. */
export function toDesign(value: unknown): Design {
  return withSoundContent(wellFormed(value));
}

/** An edit leaves these lists as they are, and they may be many times the size of the design. */
const soundRevisions = new WeakSet<object>();

/** Checks an edited design and returns the same object, so that its geometry is reused. */
export function checkedEdit(design: Design): Design {
  const revisions = fieldOf(design, 'revisions') as Design['revisions'];
  wellFormed(revisions && soundRevisions.has(revisions) ? { ...design, revisions: undefined } : design);
  if (revisions) soundRevisions.add(revisions);
  return withSoundContent(design);
}

/** A copy with the fields in their fixed order. It checks each field, but not how they fit together. */
export function wellFormed(value: unknown): Design {
  checkHeader(value);
  checkSizes(value);
  checkReviewSizes(value);
  const result = designSchema.safeParse(value);
  if (!result.success) throw new DesignError(explainIssues(result.error.issues, value));
  return result.data;
}

function withSoundContent(design: Design): Design {
  const issues = contentIssues(design);
  if (issues.length > 0) throw new DesignError(issues);
  return design;
}

function checkHeader(value: unknown): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    refuse('', `a design is a JSON object, but this is ${quoted(value)}`);
  }
  const format = fieldOf(value, 'format');
  const version = fieldOf(value, 'version');
  if (format !== FORMAT) {
    refuse(
      'format',
      `must be "${FORMAT}", but is ${format === undefined ? 'missing' : quoted(format)}; this is not a design file`,
    );
  }
  if (typeof version === 'number' && version > VERSION) {
    refuse('version', `${version} is newer than this program reads (${VERSION}); update FPSO Configurator to open it`);
  }
}

const listAt = (owner: unknown, field: string): unknown[] => {
  const list = fieldOf(owner, field);
  return Array.isArray(list) ? list : [];
};

function checkCounts(counts: { path: string; things: string; count: number; limit: number }[]): void {
  for (const { path, things, count, limit } of counts) {
    if (count > limit) refuse(path, `there are ${figure(Math.ceil(count))} ${things}; the limit is ${figure(limit)}`);
  }
}

const countItems = (design: unknown) =>
  sum([design, ...listAt(design, 'loadCases')], (owner) => listAt(owner, 'items').length);

function checkReviewSizes(design: unknown): void {
  const revised = listAt(design, 'revisions').map((revision) => fieldOf(revision, 'design'));
  const triangles = sum(revised, (each) => listAt(fieldOf(each, 'hull'), 'triangles').length / 3);
  checkCounts([
    { path: 'comments', things: 'comments', count: listAt(design, 'comments').length, limit: REVIEW_LIMITS.comments },
    { path: 'revisions', things: 'revisions', count: revised.length, limit: REVIEW_LIMITS.revisions },
    { path: 'revisions', things: 'items in them all', count: sum(revised, countItems), limit: REVIEW_LIMITS.items },
    { path: 'revisions', things: 'triangles in them all', count: triangles, limit: REVIEW_LIMITS.triangles },
  ]);
  revised.forEach((each, index) => {
    const path = `revisions[${index}].design`;
    const nested = ['comments', 'revisions'].find((field) => fieldOf(each, field) !== undefined);
    if (nested) refuse(`${path}.${nested}`, `a revision holds no ${nested} of its own`);
    checkSizes(each, `${path}.`);
  });
}

/** `within` is the path of a revision's design. */
function checkSizes(design: unknown, within = ''): void {
  const hull = fieldOf(design, 'hull');
  const cases = listAt(design, 'loadCases');
  const triangles = listAt(hull, 'triangles').length / 3;
  const vertices = listAt(hull, 'vertices').length / 3;
  const counts = [
    { path: 'hull.triangles', things: 'triangles', count: triangles, limit: SIZE_LIMITS.triangles },
    { path: 'hull.vertices', things: 'vertices', count: vertices, limit: 3 * SIZE_LIMITS.triangles },
    { path: 'tanks', things: 'tanks', count: listAt(design, 'tanks').length, limit: SIZE_LIMITS.tanks },
    { path: 'loadCases', things: 'load cases', count: cases.length, limit: SIZE_LIMITS.cases },
    { path: 'items', things: 'items', count: countItems(design), limit: SIZE_LIMITS.items },
  ];
  checkCounts(counts.map((count) => ({ ...count, path: within + count.path })));
  cases.forEach((loadCase, index) => {
    for (const field of ['fills', 'flooded']) {
      // The schema passes over this key without a word.
      if (Object.hasOwn(fieldOf(loadCase, field) ?? {}, '__proto__')) {
        refuse(`${within}loadCases[${index}].${field}.__proto__`, 'there is no such tank');
      }
    }
  });
}
