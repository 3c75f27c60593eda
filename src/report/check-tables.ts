import { kindOf, type Check } from '../checks/check.ts';
import type { Damage } from '../checks/damage-checks.ts';
import { CROSS_HEELS, type KgLimit } from '../checks/limiting-kg.ts';
import type { Stability } from '../checks/stability-checks.ts';
import type { Strength } from '../checks/strength-checks.ts';
import { hullGeometry } from '../design/hull.ts';
import { filledIn, STRENGTH } from '../design/parameters.ts';
import type { Design } from '../design/schema.ts';
import { figure, metres } from '../design/units.ts';
import type { SteadyWind } from '../stability/wind.ts';
import type { Fact, TitledTable } from './titled-table.ts';
import { angle, checkFigure, checkName, failureWords, heelWords, trimWords } from './words.ts';

export const checkRow = ({ id, value, limit, margin, passed, clause = "The design's limit" }: Check): string[] =>
  id === 'stable-position'
    ? ['✕ The ship capsizes', '', '', '', '']
    : [
        `${passed ? '✓' : '✕'} ${checkName(id)}`,
        checkFigure(id, value),
        checkFigure(id, limit),
        `${passed ? '+' : '−'}${checkFigure(id, Math.abs(margin))}`,
        clause,
      ];

export const CHECK_HEADINGS = ['Check', 'Value', 'Limit', 'Margin', 'Clause'];

export const checkTable = (title: string, checks: readonly Check[]): TitledTable => ({
  title,
  headings: CHECK_HEADINGS,
  textColumns: [0, 4],
  rows: checks.map(checkRow),
});

export function stabilityFacts({ intact }: Stability): Fact[] {
  if (!intact) return [];
  const least = (field: 'deckEdge' | 'downflooding') =>
    Math.min(...intact.sides.map((side) => side[field] ?? Infinity));
  const words = (heel: number) => (heel === Infinity ? 'never' : angle(heel, 1));
  return [
    ['Deck edge', words(least('deckEdge'))],
    ['Downflooding', words(least('downflooding'))],
    ['Roll', angle(intact.roll.angle, 1)],
  ];
}

export const windFacts = ({ speed, area, arm, force, heel }: SteadyWind): Fact[] => [
  [`Steady heel in ${speed} m/s`, heel === undefined ? 'blown over' : heelWords(heel)],
  ['Projected area', `${figure(area)} m²`],
  ['Its arm', metres(arm, 1)],
  ['Force', `${figure(force)} kN`],
];

export const damageTable = (title: string, damages: readonly Damage[]): TitledTable => ({
  title,
  headings: ['Flooded', 'Side', 'Draft', 'Trim', 'Heel', 'Verdict'],
  textColumns: [0, 1, 5],
  rows: damages.map(({ flooded, where, draft, trim, heel, checks }) => {
    const failed = checks.find(({ passed }) => !passed);
    const position =
      draft === undefined ? ['–', '–', '–'] : [metres(draft), trimWords(trim ?? 0), heelWords(heel ?? 0)];
    return [Object.keys(flooded).join(', '), where, ...position, failed ? `✕ ${failureWords(failed)}` : '✓ Passes'];
  }),
});

export const kgTable = (limits: readonly KgLimit[]): TitledTable => ({
  title: 'Limiting KG and cross curves',
  headings: ['Draft\nm', 'Displacement\nt', 'Limiting KG\nm', 'Set by', ...CROSS_HEELS.map((heel) => `KN ${heel}°\nm`)],
  textColumns: [3],
  rows: limits.map(({ draft, displacement, kg, governs, kn }) => [
    figure(draft, 2),
    figure(displacement),
    kg === undefined ? 'none exists' : figure(kg, 2),
    kindOf(governs).label,
    ...kn.map((value) => figure(value, 2)),
  ]),
  note: 'Intact criteria only, on an even keel. KG includes the free-surface correction.',
});

const mega = (value: number) => figure(value / 1000, Math.abs(value) < 1e5 ? 1 : 0);

export function strengthTable({ peaks }: Strength): TitledTable {
  const rows = (['hogging', 'sagging', 'shear'] as const).flatMap((id) => {
    if (!peaks) return [];
    const [{ x, value, limit }, unit] = [peaks[id], id === 'shear' ? 'MN' : 'MN·m'];
    const verdict = limit === undefined ? '' : value <= limit ? '✓ ' : '✕ ';
    return [
      [
        `${verdict}${kindOf(id).label}`,
        `${mega(value)} ${unit}`,
        metres(x, 0),
        limit === undefined ? 'none' : mega(limit),
        limit ? `${figure((100 * value) / limit)} %` : '–',
      ],
    ];
  });
  return { title: 'Still water, where nearest the limit', headings: ['Load', 'Value', 'At x', 'Limit', 'Use'], rows };
}

/** The rule's loads, and how the limits were come by. */
export function strengthNotes(design: Design, { capacity: { rule }, modulusNeeded }: Strength): string[] {
  if (!rule || modulusNeeded === undefined)
    return ['The rule gives wave loads for 90 to 500 m only. Type the permissible loads to have them checked.'];
  const { modulusFactor, waveFactor, shearFactor, materialFactor } = filledIn(STRENGTH, design.strength ?? {});
  const { maxHogging, maxSagging, maxShear } = design.limits ?? {};
  const { length, breadth, depth } = hullGeometry(design.hull);
  return [
    `Section modulus needed: ${figure(modulusNeeded, 1)} m³. The rule's least is ${figure(materialFactor * rule.leastModulus, 1)} m³.`,
    `Wave loads of UR S11: hogging ${mega(rule.waveHogging)} and sagging ${mega(-rule.waveSagging)} MN·m, shear up to ${mega(rule.waveShear(0.8).positive)} MN${waveFactor === 1 ? '' : `; times ${waveFactor} for the site`}.`,
    ...(maxHogging === undefined || maxSagging === undefined
      ? [`A moment that is not typed is assumed: what ${modulusFactor} × the least modulus carries, less the wave's.`]
      : []),
    "The stress of 175/k N/mm², the least modulus and the rule's length are not checked against the rule's text.",
    ...(maxShear === undefined
      ? [`The shear limit is assumed: ${shearFactor} × the permissible moment over the length.`]
      : []),
    ...(length <= 5 * breadth || breadth >= 2.5 * depth
      ? ['At L/B of 5 or less, or B/D of 2.5 or more, the rule asks for special consideration.']
      : []),
  ];
}
