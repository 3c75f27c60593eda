import { countWords } from '../../base/lists.ts';
import { stated, figure, metres } from '../../base/units.ts';
import { USUAL_GRADE } from '../../lines/materials.ts';
import type { RiserKind } from '../../lines/riser.ts';
import { LINE_PATTERN } from '../parameters/mooring.ts';
import { filledIn } from '../parameters/parameter.ts';
import type { Design } from '../schema.ts';
import type { ListedSegment } from '../schema/mooring.ts';
import { turretOf } from './places.ts';
import { patternSegments } from './segments.ts';

export const RISER_LABELS: Record<RiserKind, string> = {
  'steel-catenary': 'Steel catenary',
  flexible: 'Flexible',
  'lazy-wave': 'Lazy wave',
};

function segmentWords({ length, material, diameter, grade = USUAL_GRADE }: ListedSegment): string {
  return `${metres(length, 0)} of ${stated(diameter ?? 0, 'mm')} ${material === 'chain' ? `${grade} chain` : material}`;
}

/** The pattern in a sentence without its full stop, or nothing if there is none. */
export function patternWords(design: Design): string {
  const pattern = design.stationKeeping?.pattern;
  if (!pattern || !design.site) return '';
  const { groups, linesPerGroup, pretension } = filledIn(LINE_PATTERN, pattern);
  const segments = patternSegments(pattern, design.site.depth).map(segmentWords).join(', then ');
  const lines = `${turretOf(design) ? groups : 4} groups of ${countWords(linesPerGroup, 'line')}`;
  return `${lines} at a pretension of ${figure(100 * pretension)} %. From the anchor up: ${segments}`;
}
