import * as Plot from '@observablehq/plot';
import { listWords } from '../../base/lists.ts';
import { toShown, metres } from '../../base/units.ts';
import { shownColumns } from '../../hydrostatics/columns.ts';
import type { HydrostaticRow } from '../../hydrostatics/table.ts';
import { axisIn, ACCENT, FRAME } from '../chart-style.ts';

const draftAxis = (rows: HydrostaticRow[], reach = 0): Plot.ScaleOptions => ({
  ...axisIn('Draft', 'm'),
  domain: [0, toShown(Math.max(reach, ...rows.map((row) => row.draft)), 'm')],
  ticks: 5,
});

export interface CasePoint {
  name: string;
  draft: number;
  displacement: number;
}

/** The even-keel curve, with each case at its own midship draft. A trimmed or flooded case lies off the curve. */
export function displacementChart(rows: HydrostaticRow[], cases: CasePoint[], maxDraft?: number): Plot.PlotOptions {
  const limit = maxDraft === undefined ? [] : [maxDraft];
  const at = { x: 'displacement', y: 'draft' };
  return {
    ...FRAME,
    x: { ...axisIn('Displacement', 't'), zero: true, ticks: 4 },
    y: draftAxis(rows, maxDraft),
    marks: [
      Plot.ruleY(limit, { strokeDasharray: '5 3' }),
      Plot.text(limit, {
        y: (draft: number) => draft,
        text: (draft: number) => `Maximum draft ${metres(draft)}`,
        frameAnchor: 'left',
        dx: 4,
        dy: -8,
      }),
      Plot.line(rows, { ...at, stroke: ACCENT, strokeWidth: 2 }),
      Plot.dot(cases, { ...at, fill: 'currentColor', r: 3.5 }),
      Plot.text(cases, { ...at, text: 'name', textAnchor: 'start', dx: 6, dy: 8 }),
    ],
  };
}

interface Curve {
  /** If absent, that of its one column. */
  name?: string;
  title: string;
  fields: (keyof HydrostaticRow)[];
  /** These grow without bound toward zero draft, which would flatten the rest of the curve. */
  fromWorkingDraft?: boolean;
}

export const CURVES: Curve[] = [
  { name: 'KM, KB', title: 'Metacentre and centre of buoyancy', fields: ['kmt', 'kb'], fromWorkingDraft: true },
  { name: 'LCB, LCF', title: 'Centres along the ship', fields: ['lcb', 'lcf'] },
  { title: 'Weight for a unit of immersion', fields: ['tpc'] },
  { title: 'Moment to change trim', fields: ['mct'] },
  { title: 'Block coefficient', fields: ['cb'] },
  { name: 'Areas', title: 'Waterplane and wetted surface', fields: ['waterplaneArea', 'wettedArea'] },
  { title: 'Longitudinal metacentric radius', fields: ['bml'], fromWorkingDraft: true },
];

export const curveName = ({ name, fields }: Curve): string =>
  name ?? shownColumns().filter(({ field }) => field === fields[0])[0].label;

/** Working drafts begin after one part in so many of the table. */
const SHALLOW_PART = 7;
/** The first curve's name stands at this share of its height, and each next one's this much lower. */
const NAME_HEIGHT = { first: 0.8, step: 0.25 };

export function hydrostaticChart(rows: HydrostaticRow[], { fields, fromWorkingDraft }: Curve): Plot.PlotOptions {
  const columns = shownColumns().filter(({ field }) => fields.includes(field));
  const shown = fromWorkingDraft ? rows.slice(Math.floor(rows.length / SHALLOW_PART)) : rows;
  return {
    ...FRAME,
    x: {
      ...axisIn(listWords(columns.map(({ label }) => label)), columns[0].unit),
      nice: true,
      ticks: 5,
    },
    y: draftAxis(rows),
    marks: columns.flatMap(({ field, label }, k) => {
      const at = { x: field, y: 'draft' };
      const colour = k === 0 ? ACCENT : 'currentColor';
      const labelled =
        columns.length > 1 ? [shown[Math.floor(shown.length * (NAME_HEIGHT.first - NAME_HEIGHT.step * k))]] : [];
      return [
        Plot.line(shown, { ...at, stroke: colour, strokeWidth: 2 }),
        Plot.text(labelled, { ...at, text: () => label, fill: colour, textAnchor: 'start', dx: 8 }),
      ];
    }),
  };
}
