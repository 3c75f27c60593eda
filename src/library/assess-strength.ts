import { strengthOf, type Strength } from '../checks/strength-checks.ts';
import { uncheckedWords } from '../checks/words.ts';
import { coordinate } from '../design/parameters/parameter.ts';
import type { Design } from '../design/schema.ts';
import { object } from '../design/schema/fields.ts';
import { solveCase } from '../hydrostatics/float.ts';
import { strengthNotes } from '../report/strength/tables.ts';
import { stationAt } from '../strength/girder.ts';
import { checked, numberList, text } from './boundary/arguments.ts';
import { soundDesign } from './boundary/designs.ts';
import { plainData } from './boundary/plain-data.ts';
import { caseVerdict, type CaseOptions, type CaseVerdict } from './case-verdict.ts';

export interface StrengthOptions extends CaseOptions {
  /** In metres from the aft perpendicular. Every twentieth of the length if absent. */
  stations?: number[];
}

type Capacity = Strength['capacity'];

export interface StrengthResult extends CaseVerdict, Pick<Strength, 'stations' | 'checks' | 'peaks' | 'modulusNeeded'> {
  /** The permissible loads, and the rule's wave loads behind them. */
  capacity: Omit<Capacity, 'rule'> & { rule?: Omit<NonNullable<Capacity['rule']>, 'waveShear' | 'waveMomentShare'> };
  notes: string[];
}

export const STATION = coordinate('Station', 'From the aft perpendicular');
const USUAL_INTERVALS = 20;
const OPTIONS = object({ caseId: text, stations: numberList(STATION) });

const usualStations = (length: number) =>
  Array.from({ length: USUAL_INTERVALS + 1 }, (_, k) => (k * length) / USUAL_INTERVALS);

/** Shear (kN) and bending (kN·m) of one load case in still water, against their limits, as `fpso strength` gives them. */
export function assessStrength(design: Design, options: StrengthOptions = {}): StrengthResult {
  const sound = soundDesign(design);
  const { caseId, stations: wanted = usualStations(sound.hull.length) } = checked('options', OPTIONS, options);
  const solved = solveCase(sound, caseId);
  const strength = strengthOf(sound, solved, wanted);
  const { checks, peaks, capacity, modulusNeeded } = strength;
  const stations = wanted.flatMap((x) => stationAt(strength.stations, x) ?? []);
  const notes = stations.length > 0 ? [...uncheckedWords(strength.unchecked), ...strengthNotes(sound, strength)] : [];
  return plainData({
    ...caseVerdict(solved, checks, strength.unchecked),
    stations,
    checks,
    peaks,
    capacity,
    modulusNeeded,
    notes,
  });
}
