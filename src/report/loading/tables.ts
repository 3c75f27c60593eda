import { overUnit, figureIn, figure, metres, NEWTONS_PER_TONNE, toBarrels, tonnes } from '../../base/units.ts';
import type { Case, TankResult } from '../../checks/evaluate.ts';
import { USE_LABELS } from '../../design/tanks.ts';
import type { HydrostaticColumn } from '../../hydrostatics/columns.ts';
import type { HydrostaticRow } from '../../hydrostatics/table.ts';
import { draftChange, heelMomentChange, trimMomentChange, type ChangeWords } from '../changes.ts';
import type { Fact } from '../titled-table.ts';
import { heelMomentWords, heelWords, sideWords, trimMomentWords, trimWords } from '../words.ts';

export function hydrostaticCell(row: HydrostaticRow, { field, unit, decimals }: HydrostaticColumn): string {
  const value = row[field];
  if (value === undefined) return '–';
  // A small hull needs decimals where a large one has none.
  return figureIn(value, unit, decimals === 0 && value < 100 ? 2 : decimals);
}

export const HAND_METHOD_HEADINGS = ['Figure', 'Hand method', 'Exact', 'Difference'];

/** Elliza's hand method beside the exact result. The hand method gives only the direction of trim and heel. */
export function handMethodRows(result: Case): string[][] {
  const { handMethod: hand } = result;
  const moment = (
    label: string,
    byHand: number,
    exact: number,
    words: (moment: number) => string,
    change: ChangeWords,
  ) => [label, words(byHand / NEWTONS_PER_TONNE), words(exact), change(exact, byHand / NEWTONS_PER_TONNE) || 'none'];
  const direction = (label: string, byHand: number, exact: number | undefined, words: (value: number) => string) => {
    // The words without their figure and its unit.
    const side = (value: number) => words(value).replace(/^.* (?=by |to )/, '');
    const handSide = side(Math.abs(byHand) < 1 ? 0 : Math.sign(byHand));
    return [
      label,
      handSide,
      exact === undefined ? result.status : words(exact),
      exact !== undefined && side(exact) === handSide ? 'agrees' : 'differs',
    ];
  };
  const { draft } = result;
  return [
    [
      'Draft',
      metres(hand.draft),
      draft === undefined ? result.status : metres(draft),
      draft === undefined ? '–' : draftChange(draft, hand.draft) || 'none',
    ],
    moment('Trim moment', hand.trimMoment, result.trimMoment, trimMomentWords, trimMomentChange),
    moment('Heel moment', hand.heelMoment, result.heelMoment, heelMomentWords, heelMomentChange),
    direction('Trim', hand.trimMoment, result.trim, trimWords),
    direction('Heel', hand.heelMoment, result.heel, heelWords),
  ];
}

/** What a case's one-line summary leaves out. */
export function positionRows(result: Case): Fact[] {
  const length = (value?: number) => (value === undefined ? '–' : metres(value));
  const pulled: Fact[] = result.verticalLoad ? [['Lines and risers', tonnes(result.verticalLoad)]] : [];
  return [
    ...pulled,
    ['LCG', metres(result.lcg)],
    ['TCG', sideWords(result.tcg)],
    ['VCG', metres(result.vcg)],
    ['Draft aft', length(result.draftAft)],
    ['Draft forward', length(result.draftFwd)],
    ['GM solid', length(result.gmSolid)],
  ];
}

export const tankHeadings = (): string[] => [
  'Tank',
  'Use',
  overUnit('Capacity', 'm³'),
  'Capacity\nbbl',
  'Fill\n%',
  overUnit('Mass', 't'),
  overUnit('Level', 'm'),
];

export const tankRows = (tanks: readonly TankResult[]): string[][] =>
  tanks.map(({ id, use, capacity, volume, mass, level, flooded }) => [
    id,
    USE_LABELS[use],
    figureIn(capacity, 'm³'),
    figure(toBarrels(capacity)),
    flooded ? 'flooded' : figure(capacity > 0 ? (100 * volume) / capacity : 0, 1),
    figureIn(mass, 't'),
    volume > 0 ? figureIn(level, 'm', 2) : '–',
  ]);
