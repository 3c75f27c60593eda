import { overUnit, stated, quantity, figureIn, metres } from '../../base/units.ts';
import type { Check } from '../../checks/check.ts';
import type { Damage } from '../../checks/damage-checks.ts';
import { kindOf } from '../../checks/kinds.ts';
import { CROSS_HEELS, type KgLimit } from '../../checks/limiting-kg.ts';
import type { Stability } from '../../checks/stability-checks.ts';
import { checkFigure, checkName, failureWords } from '../../checks/words.ts';
import type { SteadyWind } from '../../stability/wind.ts';
import type { Fact, TitledTable } from '../titled-table.ts';
import { angle, heelWords, trimWords } from '../words.ts';

export const checkRow = ({ id, value, limit, margin, passed, clause = "The design's limit" }: Check): string[] =>
  id === 'stable-position'
    ? ['✕ The ship capsizes', '', '', '', '']
    : [
        `${passed ? '✓' : '✕'} ${checkName(id)}`,
        checkFigure(id, value),
        checkFigure(id, limit),
        // A count of failures that must be nil has no margin to speak of.
        passed && value === 0 && limit === 0 ? '–' : `${passed ? '+' : '−'}${checkFigure(id, Math.abs(margin))}`,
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
    ['Deck edge immersion', words(least('deckEdge'))],
    ['Downflooding', words(least('downflooding'))],
    ['Roll amplitude', angle(intact.roll.angle, 1)],
  ];
}

export const windFacts = ({ speed, area, arm, force, heel }: SteadyWind): Fact[] => [
  [`Steady heel in ${stated(speed, 'm/s')}`, heel === undefined ? 'blown over' : heelWords(heel)],
  ['Windage area', quantity(area, 'm²')],
  ['Lever arm', metres(arm, 1)],
  ['Wind force', quantity(force, 'kN')],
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
  headings: [
    overUnit('Draft', 'm'),
    overUnit('Displacement', 't'),
    overUnit('Limiting KG', 'm'),
    'Set by',
    ...CROSS_HEELS.map((heel) => overUnit(`KN ${heel}°`, 'm')),
  ],
  textColumns: [3],
  rows: limits.map(({ draft, displacement, kg, governs, kn }) => [
    figureIn(draft, 'm', 2),
    figureIn(displacement, 't'),
    kg === undefined ? 'none exists' : figureIn(kg, 'm', 2),
    kindOf(governs).label,
    ...kn.map((value) => figureIn(value, 'm', 2)),
  ]),
  note: 'Intact criteria only, on an even keel. KG includes the free-surface correction.',
});
