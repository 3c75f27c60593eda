import { countWords } from '../../base/lists.ts';
import { overUnit, stated, figureIn, figure, metres, tonnes } from '../../base/units.ts';
import { rigOf } from '../../design/rig/rig.ts';
import { criteriaOf } from '../../design/rig/segments.ts';
import { RISER_LABELS } from '../../design/rig/words.ts';
import type { Design } from '../../design/schema.ts';
import type { Weather } from '../../design/schema/mooring.ts';
import { add } from '../../geometry/vector.ts';
import type { LineResult, WeatherResult } from '../../mooring/station-keeping.ts';
import type { Fact, TitledTable } from '../titled-table.ts';

/** A safety factor past this says only that the line is slack. */
const LARGEST_SHOWN = 99;

function factorWords(factor: number | undefined, limit?: number): string {
  if (factor === undefined) return '–';
  const value = factor > LARGEST_SHOWN ? `> ${LARGEST_SHOWN}` : figure(factor, 2);
  return limit !== undefined && factor < limit ? `✕ ${value}` : value;
}

export function lineTable({ stationKeeping }: Design, lines: readonly LineResult[]): TitledTable {
  const { intactFactor, brokenFactor } = criteriaOf(stationKeeping);
  return {
    title: 'Lines, each at its worst',
    headings: [
      'Line',
      overUnit('Pretension', 'kN'),
      overUnit('Tension', 'kN'),
      'Safety\nfactor',
      overUnit('Tension, one broken', 'kN'),
      'Safety\nfactor',
      'Broken\nline',
    ],
    rows: lines.map(({ id, pretension, tension, safetyFactor, broken }) => [
      id,
      figureIn(pretension, 'kN'),
      figureIn(tension, 'kN'),
      factorWords(safetyFactor, intactFactor),
      broken ? figureIn(broken.tension, 'kN') : '–',
      factorWords(broken?.safetyFactor, brokenFactor),
      broken?.line ?? '–',
    ]),
  };
}

export function yawWords(yaw: number): string {
  if (Math.abs(yaw) < 0.05) return '0°';
  return `${figure(Math.abs(yaw), Math.abs(yaw) < 10 ? 1 : 0)}° ${yaw > 0 ? 'stbd' : 'port'}`;
}

export function meanForce({ loads }: WeatherResult): number {
  const [x, y] = add(add(loads.wind, loads.current), loads.waves);
  return Math.hypot(x, y);
}

export function weatherResultTable({ stationKeeping }: Design, weathers: readonly WeatherResult[]): TitledTable {
  const { intactFactor, brokenFactor } = criteriaOf(stationKeeping);
  return {
    title: 'In each weather case',
    headings: [
      'Weather',
      overUnit('Mean load', 'kN'),
      'Yaw',
      overUnit('Offset', 'm'),
      'Safety\nfactor',
      overUnit('Offset, one broken', 'm'),
      'Safety\nfactor',
    ],
    rows: weathers.map((weather) => [
      weather.name ?? weather.id,
      figureIn(meanForce(weather), 'kN'),
      yawWords(weather.position.yaw),
      figureIn(weather.offset, 'm', 1),
      factorWords(weather.safetyFactor, intactFactor),
      weather.broken ? figureIn(weather.broken.offset, 'm', 1) : '–',
      factorWords(weather.broken?.safetyFactor, brokenFactor),
    ]),
  };
}

const flowWords = (flow: Weather['wind']) => (flow ? `${stated(flow.speed, 'm/s')} from ${flow.from}°` : 'none');

export const siteTable = ({ site }: Design): TitledTable => ({
  title: 'Design weather cases',
  headings: ['Weather', 'Sea', 'Wind', 'Current'],
  textColumns: [0, 1, 2, 3],
  rows: (site?.weathers ?? []).map(({ id, name, sea, wind, current }) => [
    name ?? id,
    sea ? `Hs ${stated(sea.height, 'm')}, Tp ${sea.period} s, from ${sea.from}°` : 'none',
    flowWords(wind),
    flowWords(current),
  ]),
  note: 'Directions are where each comes from, clockwise from the bow when the ship is on station.',
});

export function mooringFacts(design: Design, verticalLoad?: number): Fact[] {
  const { site, stationKeeping } = design;
  const rig = rigOf(design);
  if (!site || !rig) return [];
  const bank = stationKeeping?.risers?.length ? undefined : stationKeeping?.riserBank;
  const reaches = rig.lines.map(({ laid }) => laid.reach);
  const facts: Fact[] = [
    ['Site', `${site.name ? `${site.name}, ` : ''}${metres(site.depth, 0)}`],
    ['Lines', reaches.length > 0 ? `${reaches.length}, anchor radius ${metres(Math.max(...reaches), 0)}` : 'none'],
    [
      'Risers',
      bank ? `${rig.risers.length}, ${RISER_LABELS[bank.kind].toLowerCase()}` : countWords(rig.risers.length, 'riser'),
    ],
  ];
  if (verticalLoad !== undefined) facts.push(['Vertical load', tonnes(verticalLoad)]);
  return facts;
}
