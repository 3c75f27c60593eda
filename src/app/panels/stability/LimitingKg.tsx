import { useMemo } from 'react';
import { nameOf } from '../../../design/name.ts';
import { kgTable } from '../../../report/check-tables.ts';
import { crossCurvesChart, limitingKgChart } from '../../../report/stability-charts.ts';
import { useEditor } from '../../state/editor.ts';
import { study } from '../../workers/study.ts';
import { useStudy } from '../../workers/use-study.ts';
import { Page } from '../Page.tsx';
import { Progress } from '../Progress.tsx';
import { Chart } from '../workspaces/Chart.tsx';
import { Titled } from '../workspaces/TextTable.tsx';

const limits = study('kgLimits');

export function LimitingKg() {
  const { done, progress, error, look } = useStudy(limits, undefined);
  const cases = useEditor((state) => (state.gesture ?? state).analysis.cases);
  const charts = useMemo(() => {
    const points = cases.flatMap(({ loadCase, result }) =>
      result.status === 'floats' && !result.tanks.some(({ flooded }) => flooded)
        ? { name: nameOf(loadCase), draft: result.draft, kg: result.vcg + result.gmSolid - result.gm }
        : [],
    );
    return done && [limitingKgChart(done.result, points), crossCurvesChart(done.result)];
  }, [done, cases]);
  return (
    <Page look={done ? look : ''}>
      {!done && <Progress share={progress} label="Finding the limits" cancel={limits.cancel} />}
      {error && <p role="alert">{error}</p>}
      {charts && (
        <div className="plots">
          <Chart title="Limiting KG; the cases with free surfaces" options={charts[0]} />
          <Chart title="Cross curves" options={charts[1]} />
        </div>
      )}
      {done && <Titled table={kgTable(done.result)} />}
    </Page>
  );
}
