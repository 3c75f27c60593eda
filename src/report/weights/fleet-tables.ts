import { overUnit, figureIn, figure, tonnes } from '../../base/units.ts';
import { recordChecks } from '../../weights/record-checks.ts';
import type { TopsidesEstimate } from '../../weights/topsides.ts';
import type { TitledTable } from '../titled-table.ts';
import { roughTonnes, signed } from '../words.ts';

const known = (value: number | undefined, decimals = 0) => (value === undefined ? '–' : figure(value, decimals));

export const nearestTable = (nearest: TopsidesEstimate['nearest']): TitledTable => ({
  title: 'The nearest built ships',
  headings: ['Ship', 'Oil\nbbl/d', 'Gas\nMMscf/d', 'Storage\nMMbbl', overUnit('Topsides', 't')],
  rows: nearest.map(({ name, grade, oil, gas, storage, topsides }) => [
    grade === 'B' ? `${name} (doubtful)` : name,
    known(oil && 1e6 * oil),
    known(gas),
    known(storage, 2),
    figureIn(topsides, 't'),
  ]),
});

export const recordChecksTable = (): TitledTable => ({
  title: 'The other estimators against built weights',
  headings: ['Vessel', 'What was weighed', 'Recorded', 'Estimate', 'Error'],
  textColumns: [0, 1],
  rows: recordChecks().map(({ system, vessel, words, recorded, estimate, isFitted }) => [
    vessel,
    words.includes(system) ? words : `${system}: ${words}`,
    tonnes(recorded),
    roughTonnes(estimate),
    isFitted ? 'fitted' : `${signed(100 * (estimate / recorded - 1), 0)} %`,
  ]),
});
