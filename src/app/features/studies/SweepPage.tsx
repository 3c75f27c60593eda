import { shownUnit } from '../../../base/unit-systems.ts';
import { storedValue, shownStep, shownValue } from '../../../design/parameters/shown.ts';
import { useDeferredValue, useMemo, useState } from 'react';
import { round } from '../../../base/numbers.ts';
import { figure } from '../../../base/units.ts';
import type { Cost } from '../../../checks/family.ts';
import type { Design } from '../../../design/schema.ts';
import {
  pointWords,
  measureLabel,
  measureOptions,
  sweepChart,
  type SweepMeasure,
} from '../../../report/studies/charts.ts';
import {
  designAt,
  presentValue,
  SWEEPABLE,
  type Sweepable,
  type SweepAxis,
  type SweepRow,
} from '../../../studies/sweep.ts';
import { editor, ownDesign, tryOut, useEditor } from '../../editor/editor.ts';
import { Chart } from '../../widgets/Chart.tsx';
import { NumberInput, Select } from '../../widgets/controls.tsx';
import { Page } from '../../widgets/Page.tsx';
import { Progress } from '../../widgets/Progress.tsx';
import { cancelSweep, runSweep, useSweep } from './sweeping.ts';

const NAMES = Object.entries(SWEEPABLE).map(([name, { label }]) => [name as Sweepable, label] as const);
const STEPS = { label: 'Steps', unit: '', min: 2, max: 40, step: 1, whole: true };

const CHECKS: Partial<Record<Cost, string>> = { instant: 'Limits', quick: 'With stability', slow: 'With damage' };
const USUAL_POINTS = 9;
/** Between neighbouring points, as a share of the present value. */
const USUAL_SPACING = 0.03;
/** The third axis is drawn as panels side by side, so it has few. */
const PANELS = { usual: 3, most: 6 };

function usualAxis(name: Sweepable, count: number): SweepAxis {
  const parameter = SWEEPABLE[name];
  // The points are round numbers in the unit that is shown.
  const value = shownValue(parameter, presentValue(ownDesign(editor()), name));
  const step = shownStep(parameter);
  const middle = shownUnit(parameter.unit) ? step * Math.round(value / step) : value;
  const spacing = step * Math.max(1, Math.round((USUAL_SPACING * value) / step));
  const reach = (spacing * (USUAL_POINTS - 1)) / 2;
  const ends = [Math.max(parameter.whole ? 1 : 0, middle - reach), middle + reach];
  const [from, to] = ends.map((end) => storedValue(parameter, round(end, 3)));
  return { name, from, to, count };
}

function AxisFields({ axis, place, set }: { axis?: SweepAxis; place: number; set(axis?: SweepAxis): void }) {
  const isThird = place === 2;
  return (
    <div className="axis">
      <Select<Sweepable | ''>
        label={['Across', 'Up', 'A chart for each'][place]}
        options={isThird ? [['', 'None'], ...NAMES] : NAMES}
        value={axis?.name ?? ''}
        set={(name) => set(name ? usualAxis(name, isThird ? PANELS.usual : USUAL_POINTS) : undefined)}
      />
      {axis && (
        <>
          <NumberInput
            parameter={{ ...SWEEPABLE[axis.name], label: 'From' }}
            value={axis.from}
            set={(from) => set({ ...axis, from })}
          />
          <NumberInput
            parameter={{ ...SWEEPABLE[axis.name], label: 'To' }}
            value={axis.to}
            set={(to) => set({ ...axis, to })}
          />
          <NumberInput
            parameter={isThird ? { ...STEPS, max: PANELS.most } : STEPS}
            value={axis.count}
            set={(count) => set({ ...axis, count })}
          />
        </>
      )}
    </div>
  );
}

const open = (design: Design, { point }: SweepRow) =>
  tryOut({ id: 'sweep-point', words: `Proposed: ${pointWords(point)}` }, () => designAt(design, point));

export function SweepPage() {
  const { asked, progress, error, ...now } = useSweep();
  const rows = useDeferredValue(now.rows);
  const [axes, setAxes] = useState(
    () => asked?.axes ?? [usualAxis('length', USUAL_POINTS), usualAxis('breadth', USUAL_POINTS)],
  );
  const [measure, setMeasure] = useState<SweepMeasure>('steel');
  const [upTo, setUpTo] = useState<Cost>('instant');
  const isCurrent = useEditor((state) => asked?.design === ownDesign(state));
  const chart = useMemo(
    () => asked && rows.length > 0 && sweepChart(asked.axes, rows, measure),
    [asked, rows, measure],
  );
  const lightest = rows.filter(({ passed }) => passed).sort((a, b) => (a.steel ?? 0) - (b.steel ?? 0))[0] as
    SweepRow | undefined;
  return (
    <div className="split study">
      <Page>
        {[0, 1, 2].map((place) => (
          <AxisFields
            key={place}
            place={place}
            axis={axes.at(place)}
            set={(axis) => setAxes(axes.toSpliced(place, 1, ...(axis ? [axis] : [])))}
          />
        ))}
        <div className="toolbar">
          <button className="primary" onClick={() => void runSweep(ownDesign(editor()), axes, upTo)}>
            Run
          </button>
          <Select label="Checks" options={CHECKS} value={upTo} set={setUpTo} />
          <Select label="Show" options={measureOptions()} value={measure} set={setMeasure} />
          <Progress share={progress} label="Exploring" cancel={cancelSweep} />
        </div>
        {error && <p role="alert">{error}</p>}
        {asked && lightest && isCurrent && (
          <p>
            {figure(rows.filter(({ passed }) => passed).length)} of {figure(rows.length)} pass
            {lightest.unchecked.length > 0 && `, with ${figure(lightest.unchecked.length)} checks not made`}.{' '}
            <button className="link" onClick={() => open(asked.design, lightest)}>
              Open the one with least steel
            </button>
          </p>
        )}
      </Page>
      {asked && chart ? (
        <div className={isCurrent ? 'page filled' : 'page filled stale'}>
          <Chart
            title={`${measureLabel(measure)}. Grey with ✕ fails; click a point to open it`}
            options={chart}
            onPick={(row) => isCurrent && open(asked.design, row as SweepRow)}
          />
        </div>
      ) : (
        <p className="intro">
          Tanks, modules and weights follow each change, and the fills stay. A point fails on a clash or on a check.
          Choose how many checks to run: the limits on draft, trim, heel and GM are the quickest. The rest run when you
          open a point.
        </p>
      )}
    </div>
  );
}
