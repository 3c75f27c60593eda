import { useEffect, useMemo, useState } from 'react';
import { failuresIn } from '../../../checks/check.ts';
import { siteChecks } from '../../../checks/site-checks.ts';
import { failureWords, uncheckedWords } from '../../../checks/words.ts';
import { criteriaOf } from '../../../design/rig/segments.ts';
import type { Design } from '../../../design/schema.ts';
import type { Keeping } from '../../../mooring/station-keeping.ts';
import { envelopeChart, lineUseChart } from '../../../report/mooring/charts.ts';
import { lineTable, mooringFacts, siteTable, weatherResultTable } from '../../../report/mooring/tables.ts';
import { MOORING_ASSUMPTIONS, QUASI_STATIC } from '../../../report/mooring/words.ts';
import { checkTable } from '../../../report/stability/tables.ts';
import { withColumns } from '../../../report/titled-table.ts';
import { activeCase, select, settledDesign, useEditor } from '../../editor/editor.ts';
import { setView, useView, view } from '../../shell/view.ts';
import { Chart } from '../../widgets/Chart.tsx';
import { Select, Tick } from '../../widgets/controls.tsx';
import { Facts } from '../../widgets/Facts.tsx';
import { Page } from '../../widgets/Page.tsx';
import { Progress } from '../../widgets/Progress.tsx';
import { Tabs } from '../../widgets/Tabs.tsx';
import { Titled } from '../../widgets/TextTable.tsx';
import { useProposal } from '../studies/proposing.tsx';
import { useWaveFindings } from '../verdict/assessment.ts';
import { moorIt } from './mooring-form.ts';
import { proposeMooring, sizing } from './sizing.ts';
import './mooring.css';

const PAGES = { station: 'On station', weathers: 'Weather cases', lines: 'Lines', basis: 'Basis' };
const STILL_WATER = 'still';

const showField = (field: boolean) => setView({ field, framing: view().framing + 1, aim: undefined });

/** Shows the whole field while the workspace is open, with the ship where a weather puts it and failing lines marked. */
function useFieldInView(design: Design, keeping: Keeping | undefined, weather: string): void {
  const isMoored = design.stationKeeping !== undefined;
  useEffect(() => {
    if (!isMoored) return undefined;
    showField(true);
    return () => {
      setView({ stationShown: undefined });
      if (view().field) showField(false);
    };
  }, [isMoored]);
  const { intactFactor, brokenFactor } = criteriaOf(design.stationKeeping);
  useEffect(() => {
    const failing = (keeping?.lines ?? [])
      .filter(
        ({ safetyFactor = Infinity, broken }) =>
          safetyFactor < intactFactor || (broken?.safetyFactor ?? Infinity) < brokenFactor,
      )
      .map(({ id }) => id);
    setView({ stationShown: { failing, position: keeping?.weathers[Number(weather)]?.position } });
  }, [keeping, weather, intactFactor, brokenFactor]);
}

function Charts({ design, keeping, weather }: { design: Design; keeping: Keeping; weather: string }) {
  const envelope = useMemo(
    () => envelopeChart(design, keeping, keeping.weathers[Number(weather)]),
    [design, keeping, weather],
  );
  const use = useMemo(() => lineUseChart(design, keeping.lines), [design, keeping]);
  return (
    <>
      <Chart title="Offset; dashed, one line broken" options={envelope} />
      <Chart title="Line utilisation; bars intact, marks one broken" options={use} />
    </>
  );
}

const Notes = ({ lines, look }: { lines: readonly string[]; look: string }) =>
  lines.map((line) => (
    <p key={line} className={look}>
      {line}
    </p>
  ));

function Unmoored() {
  return (
    <Page>
      <p className="intro">
        This ship floats free. Moor it, and its lines and risers pull on it in every load case, and are checked in the
        weather of its site.
      </p>
      <div className="toolbar">
        <button className="primary" onClick={moorIt}>
          Moor it
        </button>
        <button onClick={() => select({ type: 'site' })}>Choose the site</button>
      </div>
    </Page>
  );
}

export default function Mooring() {
  const [page, setPage] = useState<keyof typeof PAGES>('station');
  const [weather, setWeather] = useState(STILL_WATER);
  const design = useEditor(settledDesign);
  const solved = useEditor(activeCase);
  const isDragging = useEditor((state) => state.gesture !== undefined);
  const isField = useView((state) => state.field === true);
  const { done, error } = useWaveFindings();
  const proposal = useProposal(sizing);
  const found = solved && design.stationKeeping && done?.result.get(solved.loadCase.id);
  const { working, checks = [], unchecked = [], notes = [] } = found || {};
  const keeping = working?.keeping;
  const checked = done?.design ?? design;
  useFieldInView(design, keeping, weather);
  if (!design.stationKeeping) return <Unmoored />;

  const positions = Object.fromEntries((keeping?.weathers ?? []).map(({ id, name }, k) => [k, name ?? id]));
  const faults = failuresIn(solved ? siteChecks(design, solved) : []).map((check) => `✕ ${failureWords(check)}.`);
  const isCurrent = done?.design === design && !isDragging;
  return (
    <div className="tabbed">
      <Tabs label="Mooring pages" tabs={PAGES} current={page} choose={setPage}>
        <Tick label="Whole field" value={isField} set={showField} />
        {isField && (
          <Select
            label="Ship in"
            options={{ [STILL_WATER]: 'Still water', ...positions }}
            value={weather}
            set={setWeather}
          />
        )}
        <span className="muted">{isCurrent ? 'Quasi-static' : 'Working…'}</span>
        <Progress share={proposal.progress} label="Sizing the mooring" cancel={sizing.cancel} />
        <button disabled={proposal.progress !== undefined} onClick={proposeMooring}>
          Size the mooring
        </button>
      </Tabs>
      <Page>
        {(proposal.error ?? error) && <p role="alert">{proposal.error ?? error}</p>}
        <Notes lines={faults} look="failed" />
        <Notes lines={proposal.done?.result.notes ?? []} look="" />
        <div className={isCurrent ? undefined : 'stale'}>
          {page === 'station' && keeping && (
            <div className="station-keeping">
              <Charts design={checked} keeping={keeping} weather={weather} />
              <Titled table={withColumns(checkTable('Checks', checks), [0, 1, 2])} />
            </div>
          )}
          {page === 'weathers' && keeping && <Titled table={weatherResultTable(checked, keeping.weathers)} />}
          {page === 'lines' && keeping && <Titled table={lineTable(checked, keeping.lines)} />}
          <Notes lines={[...uncheckedWords(unchecked), ...notes].map((note) => `⚠ ${note}`)} look="caution" />
        </div>
        {page === 'weathers' && <Titled table={siteTable(design)} />}
        {(page === 'station' || page === 'basis') && <Facts facts={mooringFacts(design, solved?.pull?.weight.mass)} />}
        {page === 'basis' && <Notes lines={[QUASI_STATIC, ...MOORING_ASSUMPTIONS]} look="muted" />}
      </Page>
    </div>
  );
}
