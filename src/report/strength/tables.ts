import { quantity, figureIn, unitLabel, figure, metres } from '../../base/units.ts';
import { kindOf } from '../../checks/kinds.ts';
import type { Strength } from '../../checks/strength-checks.ts';
import { hullGeometry } from '../../design/hull.ts';
import { filledIn } from '../../design/parameters/parameter.ts';
import { STRENGTH } from '../../design/parameters/safety.ts';
import type { Design } from '../../design/schema.ts';
import type { TitledTable } from '../titled-table.ts';

/** A force or a moment, from kN or kN·m. */
const mega = (value: number, unit: 'MN' | 'MN·m') => figureIn(value / 1000, unit, Math.abs(value) < 1e5 ? 1 : 0);

export function strengthTable({ peaks }: Pick<Strength, 'peaks'>): TitledTable {
  const rows = (['hogging', 'sagging', 'shear'] as const).flatMap((id) => {
    if (!peaks) return [];
    const { x, value, limit } = peaks[id];
    const unit = id === 'shear' ? 'MN' : 'MN·m';
    const verdict = limit === undefined ? '' : value <= limit ? '✓ ' : '✕ ';
    return [
      [
        `${verdict}${kindOf(id).label}`,
        `${mega(value, unit)} ${unitLabel(unit)}`,
        metres(x, 0),
        limit === undefined ? 'none' : mega(limit, unit),
        limit ? `${figure((100 * value) / limit)} %` : '–',
      ],
    ];
  });
  return {
    title: 'Still water, where nearest the limit',
    headings: ['Load', 'Value', 'At x', 'Permissible', 'Utilisation'],
    rows,
  };
}

/** The rule's loads, and how the limits were come by. */
export function strengthNotes(design: Design, { capacity: { rule }, modulusNeeded }: Strength): string[] {
  if (!rule || modulusNeeded === undefined)
    return [
      `The rule gives wave loads for ${figureIn(90, 'm')} to ${metres(500, 0)} only. Type the permissible loads to have them checked.`,
    ];
  const { modulusFactor, waveFactor, shearFactor, materialFactor } = filledIn(STRENGTH, design.strength ?? {});
  const { maxHogging, maxSagging, maxShear } = design.limits ?? {};
  const { length, breadth, depth } = hullGeometry(design.hull);
  return [
    `Required section modulus: ${quantity(modulusNeeded, 'm³', 1)}. The rule minimum is ${quantity(materialFactor * rule.leastModulus, 'm³', 1)}.`,
    `Wave loads of UR S11: hogging ${mega(rule.waveHogging, 'MN·m')} and sagging ${mega(-rule.waveSagging, 'MN·m')} ${unitLabel('MN·m')}, shear up to ${mega(rule.waveShear(0.8).positive, 'MN')} ${unitLabel('MN')}${waveFactor === 1 ? '' : `; times ${waveFactor} for the site`}.`,
    ...(maxHogging === undefined || maxSagging === undefined
      ? [`A moment that is not typed is assumed: what ${modulusFactor} × the minimum modulus carries, less the wave's.`]
      : []),
    `The stress of ${figureIn(175, 'N/mm²')}/k ${unitLabel('N/mm²')}, the minimum modulus and the rule's length are not checked against the rule's text.`,
    ...(maxShear === undefined
      ? [`The shear limit is assumed: ${shearFactor} × the permissible moment over the length.`]
      : []),
    ...(length <= 5 * breadth || breadth >= 2.5 * depth
      ? ['At L/B of 5 or less, or B/D of 2.5 or more, the rule asks for special consideration.']
      : []),
  ];
}
