import { stated, figure, metres } from '../../base/units.ts';
import { complianceOf, lengthOf } from '../../lines/catenary.ts';
import { quoted, type DesignIssue } from '../design-error.ts';
import { hullGeometry } from '../hull.ts';
import { MOORING_LIMITS, THICKEST_CHAIN } from '../parameters/mooring.ts';
import type { Design } from '../schema.ts';
import type { ListedSegment } from '../schema/mooring.ts';
import { rigOf, type Line, type Rig } from './rig.ts';
import { breakingLoadOf } from './segments.ts';

/** No line stretches by this share of its length. Short of it, a line that is too tight fails a check instead. */
const MOST_STRETCH = 0.25;

function segmentFault({ material, diameter, grade, weight, stiffness }: ListedSegment): string | undefined {
  if (material ? diameter === undefined : weight === undefined || stiffness === undefined)
    return 'needs a material and a diameter, or a weight and a stiffness';
  if (grade && material !== 'chain') return 'has a grade, which only chain has';
  if (material === 'chain' && (diameter ?? 0) > THICKEST_CHAIN)
    return `is chain thicker than ${stated(THICKEST_CHAIN, 'mm')}`;
  return undefined;
}

/** What is wrong with a line at any draft that the hull can have. */
function lineFault({ fairlead, anchor, segments }: Line, rig: Rig, breadth: number): string | undefined {
  const [x, y, z] = fairlead;
  if (rig.waterDepth + z < 0)
    return `has its fairlead under the seabed, at z = ${metres(z)} in ${metres(rig.waterDepth)} of water`;
  if (rig.turret && Math.hypot(x - rig.turret.x, y) > breadth / 2)
    return `has its fairlead far from the turret, which is at x = ${metres(rig.turret.x)}. Move it, or make the mooring a spread one`;
  const span = Math.hypot(anchor[0] - x, anchor[1] - y, Math.max(0, rig.waterDepth + z - rig.hullDepth));
  const length = lengthOf(segments);
  const breaks = (span - length) / complianceOf(segments) > (breakingLoadOf(segments) ?? 0);
  if (breaks && span > (1 + MOST_STRETCH) * length)
    return `is too short to reach: it is ${metres(length, 1)} long, and its anchor is at least ${metres(span, 1)} from its fairlead`;
  return undefined;
}

/** The issues of a list whose first entries come from a pattern, and whose others are in the file one by one. */
function* entryIssues<Entry extends { id: string }>(
  entries: readonly Entry[],
  { field, pattern, listed }: { field: 'lines' | 'risers'; pattern: string; listed: number },
  faultOf: (entry: Entry) => string | undefined,
): Generator<DesignIssue> {
  const limit = MOORING_LIMITS[field];
  if (entries.length > limit) {
    const message = `make ${figure(entries.length)} with those of ${pattern}; the limit is ${limit}`;
    yield { path: `stationKeeping.${field}`, message };
  }
  const seen = new Set<string>();
  let hasPatternFault = false;
  for (const [k, entry] of entries.entries()) {
    const index = k - (entries.length - listed);
    const fault = seen.has(entry.id) ? 'is an id that is used twice' : faultOf(entry);
    seen.add(entry.id);
    if (!fault || (index < 0 && hasPatternFault)) continue;
    hasPatternFault = true;
    yield {
      path: `stationKeeping.${index < 0 ? pattern : `${field}[${index}]`}`,
      message: `${quoted(entry.id)} ${fault}`,
    };
  }
}

/** What is wrong with the lines and risers of a design whose hull is sound. */
export function mooringIssues(design: Design): DesignIssue[] {
  const { stationKeeping, site } = design;
  if (!stationKeeping) return [];
  if (!site) return [{ path: 'site', message: 'is missing; lines and risers need the water depth, as site.depth' }];
  const { lines = [], risers = [] } = stationKeeping;
  const incomplete = lines.flatMap(({ id, segments }, k) =>
    segments.flatMap((segment, j) => {
      const fault = segmentFault(segment);
      return fault ? { path: `stationKeeping.lines[${k}].segments[${j}]`, message: `${fault} (in ${quoted(id)})` } : [];
    }),
  );
  const rig = incomplete.length === 0 ? rigOf(design) : undefined;
  if (!rig) return incomplete;
  const { breadth } = hullGeometry(design.hull);
  return [
    ...entryIssues(rig.lines, { field: 'lines', pattern: 'pattern', listed: lines.length }, (line) =>
      lineFault(line, rig, breadth),
    ),
    ...entryIssues(rig.risers, { field: 'risers', pattern: 'riserBank', listed: risers.length }, ({ hangOff }) =>
      site.depth + hangOff[2] < 0 ? `hangs from under the seabed, in ${metres(site.depth)} of water` : undefined,
    ),
  ];
}
