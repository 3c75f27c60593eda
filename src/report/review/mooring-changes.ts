import { stated } from '../../base/units.ts';
import { LINE_PATTERN, RISER_BANK } from '../../design/parameters/mooring.ts';
import type { Parameter } from '../../design/parameters/parameter.ts';
import type { Design } from '../../design/schema.ts';
import { isSame, partChangeWords } from './part-changes.ts';

type Fields = Partial<Record<string, number | string>>;

/** A line for a group of settings, such as "Lines: chain from 120 mm to 137 mm". A field that is no number is a choice. */
function settingWords(things: string, parameters: Partial<Record<string, Parameter>>, from?: Fields, to?: Fields) {
  if (isSame(from, to)) return [];
  if (!from || !to) return [`${things}: ${to ? 'added' : 'removed'}`];
  const parts = Object.keys({ ...from, ...to }).flatMap((field) => {
    const { label = field, unit = '', absent = 'automatic' } = parameters[field] ?? {};
    const [before, after] = [from, to].map((fields) => {
      const value = fields[field] ?? absent;
      return typeof value === 'number' ? stated(value, unit) : value;
    });
    return before === after ? [] : [`${label.toLowerCase()} from ${before} to ${after}`];
  });
  return parts.length > 0 ? [`${things}: ${parts.join('; ')}`] : [];
}

function siteWords({ site: before }: Design, { site: after }: Design): string[] {
  if (!before || !after) return before === after ? [] : [`Site: ${after ? 'added' : 'removed'}`];
  const parts = [
    before.name !== after.name && `from ${before.name || 'unnamed'} to ${after.name || 'unnamed'}`,
    before.depth !== after.depth && `water depth from ${stated(before.depth, 'm')} to ${stated(after.depth, 'm')}`,
  ].filter(Boolean);
  return [
    ...(parts.length > 0 ? [`Site: ${parts.join('; ')}`] : []),
    ...partChangeWords('Weathers', before.weathers, after.weathers),
  ];
}

/** What differs in the site, the lines and the risers. */
export function mooringChangeWords(from: Design, to: Design): string[] {
  const before = from.stationKeeping ?? {};
  const after = to.stationKeeping ?? {};
  return [
    ...siteWords(from, to),
    ...settingWords('Mooring lines', LINE_PATTERN, before.pattern, after.pattern),
    ...partChangeWords('Listed lines', before.lines, after.lines),
    ...settingWords('Anchors', {}, { kind: before.anchors }, { kind: after.anchors }),
    ...settingWords('Risers', RISER_BANK, before.riserBank, after.riserBank),
    ...partChangeWords('Listed risers', before.risers, after.risers),
    ...(isSame(before.criteria, after.criteria) ? [] : ['The mooring’s criteria changed']),
  ];
}
