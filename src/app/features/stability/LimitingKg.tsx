import { useMemo } from 'react';
import { nameOf } from '../../../design/name.ts';
import { crossCurvesChart, limitingKgChart } from '../../../report/stability/charts.ts';
import { kgTable } from '../../../report/stability/tables.ts';
import { useEditor } from '../../editor/editor.ts';
import { Chart } from '../../widgets/Chart.tsx';
import { Page } from '../../widgets/Page.tsx';
import { Progress } from '../../widgets/Progress.tsx';
import { Titled } from '../../widgets/TextTable.tsx';
import { study } from '../../workers/study.ts';
import { useStudy } from '../../workers/use-study.ts';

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
          <Chart title="Limiting KG, and each case’s fluid KG" options={charts[0]} />
          <Chart title="Cross curves" options={charts[1]} />
        </div>
      )}
      {done && <Titled table={kgTable(done.result)} />}
    </Page>
  );
}
