import { unitLabel } from '../../../base/units.ts';
import { useEffect, useMemo, useState } from 'react';
import { shortestPeriod, type Seakeeping } from '../../../checks/motion-checks.ts';
import { greenWaterChart, raoChart } from '../../../report/motions/charts.ts';
import { accelerationTable, MODE_LABELS, motionAdviceTable, motionTable } from '../../../report/motions/tables.ts';
import type { Mode } from '../../../seakeeping/response.ts';
import type { Quality } from '../../../seakeeping/waterline.ts';
import { setView, useView, view } from '../../shell/view.ts';
import { Chart } from '../../widgets/Chart.tsx';
import { Select, Tick } from '../../widgets/controls.tsx';
import { Page } from '../../widgets/Page.tsx';
import { Progress } from '../../widgets/Progress.tsx';
import { Tabs } from '../../widgets/Tabs.tsx';
import { Titled } from '../../widgets/TextTable.tsx';
import { Drift } from './Drift.tsx';
import { useSeakeeping } from './use-seakeeping.ts';
import { WaveControls } from './WaveControls.tsx';
import { cancelWaves, useWaves } from './waves.ts';

const PAGES = {
  raos: 'RAOs',
  sea: 'In the design sea',
  accelerations: 'Accelerations',
  green: 'Green water',
  drift: 'Drift',
};
const MODE_ROWS: Mode[][] = [
  ['heave', 'roll', 'pitch'],
  ['surge', 'sway', 'yaw'],
];

function Responses({ result, heading, isWhole }: { result: Seakeeping; heading: number; isWhole: boolean }) {
  const rows = useMemo(() => {
    const periods: Partial<Record<Mode, number>> = isWhole ? result.naturalPeriods : {};
    return MODE_ROWS.map((modes) =>
      modes.map((mode) => ({ mode, options: raoChart(result.responses, mode, heading, result.sea, periods[mode]) })),
    );
  }, [result, heading, isWhole]);
  return rows.map((charts, k) => (
    <div key={k} className="plots low">
      {charts.map(({ mode, options }) => (
        <Chart key={mode} title={MODE_LABELS[mode]} options={options} />
      ))}
    </div>
  ));
}

function GreenWater({ result }: { result: Seakeeping }) {
  const options = useMemo(() => greenWaterChart(result), [result]);
  return (
    <div className="plots low">
      <Chart title="Water against the side, at the worst heading" options={options} />
    </div>
  );
}

/** Lets the view colour the items, for as long as there is a result. */
function useAccelerationsInView(result?: Seakeeping): void {
  useEffect(() => {
    const largest = result?.accelerations.map(
      ({ id, along, across, vertical }) => [id, Math.max(along, across, vertical)] as const,
    );
    setView({ accelerations: largest && new Map(largest) });
  }, [result]);
  useEffect(
    () => () =>
      setView({ accelerations: undefined, style: view().style === 'acceleration' ? 'detailed' : view().style }),
    [],
  );
}

export default function Motions() {
  const [page, setPage] = useState<keyof typeof PAGES>('raos');
  const [quality, setQuality] = useState<Quality>('draft');
  const [heading, setHeading] = useState(135);
  const { refusal, share, water, result, shipOf, solve } = useSeakeeping(quality);
  const whole = share === 1 ? result : undefined;
  const error = useWaves((state) => state.error);
  const isColoured = useView((state) => state.style === 'acceleration');
  useAccelerationsInView(whole);
  if (refusal) return <p role="alert">There are no motions: {refusal}.</p>;
  return (
    <div className="tabbed">
      <Tabs label="Motion pages" tabs={PAGES} current={page} choose={setPage}>
        <Progress share={share === 1 ? undefined : share} label="Solving the waves" cancel={cancelWaves} />
        {share === undefined && <button onClick={solve}>Solve</button>}
        <Select label="Mesh" options={{ draft: 'Coarse', fine: 'Fine' }} value={quality} set={setQuality} />
      </Tabs>
      <Page>
        <WaveControls result={whole} heading={heading} setHeading={setHeading}>
          {page === 'accelerations' && (
            <Tick
              label="Colour the items"
              value={isColoured}
              set={(on) => setView({ style: on ? 'acceleration' : 'detailed' })}
            />
          )}
        </WaveControls>
        {error && <p role="alert">{error}</p>}
        <div className={whole ? undefined : 'stale'}>
          {page === 'raos' && result && <Responses result={result} heading={heading} isWhole={whole !== undefined} />}
          {page === 'sea' &&
            whole &&
            [motionTable(whole), motionAdviceTable(whole)].map((table) => <Titled key={table.title} table={table} />)}
          {page === 'accelerations' && whole && <Titled table={accelerationTable(whole)} />}
          {page === 'green' && whole && <GreenWater result={whole} />}
          {page === 'drift' && whole && shipOf && <Drift shipOf={shipOf} sea={whole.sea} heading={heading} />}
        </div>
        {page === 'raos' && water && (
          <p className="muted">
            For a wave of 1 {unitLabel('m')} amplitude, at midships in the waterline. Grey lines are other headings, and
            the shade is the sea’s spectrum. With these {water.panels} panels, periods under{' '}
            {shortestPeriod(water).toFixed(1)} s are rough.
          </p>
        )}
        {whole?.notes.map((note) => (
          <p key={note} className="caution">
            ⚠ {note}
          </p>
        ))}
      </Page>
    </div>
  );
}
