import { stated, quantity, figureIn, withUnit, unitLabel, figure } from '../../base/units.ts';
import type { Seakeeping } from '../../checks/motion-checks.ts';
import type { PlaneLoad } from '../../seakeeping/drift.ts';
import { MODES, type Mode } from '../../seakeeping/response.ts';
import { checkTable } from '../stability/tables.ts';
import { withColumns, type TitledTable } from '../titled-table.ts';

export const MODE_LABELS: Record<Mode, string> = {
  surge: 'Surge',
  sway: 'Sway',
  heave: 'Heave',
  roll: 'Roll',
  pitch: 'Pitch',
  yaw: 'Yaw',
};
export const unitOf = (mode: Mode): string => (MODES.indexOf(mode) < 3 ? 'm' : '°');

const seaWords = ({ sea: { height, period, peakedness }, headings }: Seakeeping): string =>
  `Hs ${stated(height, 'm')}, Tp ${period} s, γ ${figure(peakedness, 1)}, from ${headings[0] === 0 ? 'any heading' : `within ${180 - headings[0]}° of the bow`}`;

export function motionTable(result: Seakeeping): TitledTable {
  const { motions, naturalPeriods, gyradii, rollDamping, sea } = result;
  const periodWords = (mode: Mode) => {
    const period = (naturalPeriods as Partial<Record<Mode, number>>)[mode];
    return period === undefined ? '–' : `${Math.abs(period / sea.period - 1) < 0.15 ? '⚠ ' : ''}${figure(period, 1)} s`;
  };
  return {
    title: `Amplitudes in ${seaWords(result)}`,
    headings: ['Motion', 'Natural period', 'Significant', 'Maximum in 3 h', 'At heading'],
    rows: motions.map(({ mode, significant, largest, heading }) => [
      MODE_LABELS[mode],
      periodWords(mode),
      ...[significant, largest].map((value) => quantity(value, unitOf(mode), unitOf(mode) === 'm' ? 2 : 1)),
      `${heading}°`,
    ]),
    note: `⚠ marks a period within 15 % of the sea’s peak. Gyradii ${gyradii.map((each) => figureIn(each, 'm', 1)).join(', ')} ${unitLabel('m')}; viscous roll damping ${figure(100 * rollDamping, 1)} % of critical.`,
  };
}

export const accelerationTable = ({ accelerations }: Seakeeping): TitledTable => ({
  title: withUnit('Maximum accelerations in 3 h', 'm/s²'),
  headings: ['At', 'Longitudinal', 'Transverse', 'Vertical'],
  rows: accelerations
    .toSorted((a, b) => b.across - a.across)
    .map(({ name, along, across, vertical }) => [
      name,
      ...[along, across, vertical].map((value) => figureIn(value, 'm/s²', 2)),
    ]),
  note: 'Each at its own worst heading. The longitudinal and transverse figures include the part of gravity that tilt adds.',
});

export const motionAdviceTable = ({ advice }: Seakeeping): TitledTable =>
  withColumns(checkTable('Advice; it changes no verdict', advice), [0, 1, 2, 3]);

export interface Rao extends Record<Mode, number> {
  period: number;
  heading: number;
  /** The mean drift in a wave of 1 m amplitude: forward, in kN. */
  driftSurge: number;
  /** To starboard, in kN. */
  driftSway: number;
  /** About midships, turning the bow to starboard, in kN·m. */
  driftYaw: number;
}

export const raoTable = (raos: readonly Rao[]): TitledTable => ({
  title: 'Response amplitudes at midships in the waterline',
  headings: ['Period s', 'Heading °', ...MODES.map((mode) => `${MODE_LABELS[mode]} ${unitOf(mode)}/m`)],
  textColumns: [],
  rows: raos.map((rao) => [figure(rao.period, 2), String(rao.heading), ...MODES.map((mode) => figure(rao[mode], 3))]),
  note: '180° is from ahead, and 90° from starboard.',
});

export const driftTable = (raos: readonly Rao[]): TitledTable => ({
  title: 'Mean drift in a wave of 1 m amplitude',
  headings: ['Period s', 'Heading °', 'Forward kN', 'To starboard kN', 'Bow to starboard kN·m'],
  textColumns: [],
  rows: raos.map(({ period, heading, driftSurge, driftSway, driftYaw }) => [
    figure(period, 2),
    String(heading),
    figure(driftSurge, 1),
    figure(driftSway, 1),
    figure(driftYaw),
  ]),
  note: 'It grows as the square of the amplitude. The moment is about midships.',
});

/** A load with its directions in words. */
export function driftWords([surge, sway, yaw]: PlaneLoad): string {
  const along = `${quantity(Math.abs(surge), 'kN')} ${surge < 0 ? 'aft' : 'forward'}`;
  const across = `${quantity(Math.abs(sway), 'kN')} to ${sway < 0 ? 'port' : 'starboard'}`;
  const turning = `${quantity(Math.abs(yaw) / 1000, 'MN·m', 1)} turning the bow to ${yaw < 0 ? 'port' : 'starboard'}`;
  return `${along}, ${across}, and ${turning}`;
}
