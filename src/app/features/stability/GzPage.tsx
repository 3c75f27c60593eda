import { useMemo } from 'react';
import { interpolate } from '../../../base/interpolate.ts';
import { radians } from '../../../base/numbers.ts';
import { unitLabel, metres } from '../../../base/units.ts';
import { gzChart, telltaleCheck } from '../../../report/stability/charts.ts';
import { CHECK_HEADINGS, checkRow, stabilityFacts } from '../../../report/stability/tables.ts';
import { heelWords } from '../../../report/words.ts';
import { sideCurve, type GzPoint } from '../../../stability/gz.ts';
import { setView } from '../../shell/view.ts';
import { Chart } from '../../widgets/Chart.tsx';
import { Page } from '../../widgets/Page.tsx';
import { TableHead } from '../../widgets/TextTable.tsx';
import { study } from '../../workers/study.ts';
import { useStudy } from '../../workers/use-study.ts';
import { NotChecked } from './NotChecked.tsx';
import { chooseCriterion, useChosenCriterion } from './pages.ts';

const curves = study('stability', { brief: true });

function holdAt(curve: GzPoint[], heel?: number): void {
  const heels = curve.map((point) => point.heel);
  if (heel === undefined || !(heel >= heels[0] && heel <= heels[heels.length - 1])) return setView({ held: undefined });
  const at = (field: 'pitch' | 'level') =>
    interpolate(
      heels,
      curve.map((point) => point[field]),
      heel,
    );
  setView({
    held: {
      heel: radians(heel),
      pitch: at('pitch'),
      level: at('level'),
      words: `Held ${heelWords(heel).replace('.00', '')}: GZ ${metres(sideCurve(curve, 1).at(heel))}`,
    },
  });
}

export function GzPage({ caseId }: { caseId: string }) {
  const { done, error, look } = useStudy(curves, caseId);
  const chosen = useChosenCriterion(({ id }) => id);
  const stability = done?.result;
  const checks = stability?.checks ?? [];
  const shown = checks.some(({ id }) => id === chosen) ? chosen : stability && telltaleCheck(stability);
  const chart = useMemo(() => stability && gzChart(stability, shown), [stability, shown]);
  if (!stability || !chart) return <p className="page muted">{error}</p>;
  const facts = stabilityFacts(stability)
    .map((fact) => fact.join(' '))
    .join(' · ');
  return (
    <div className={`split ${look}`}>
      {stability.curve.length > 0 ? (
        <Chart
          title={facts || 'GZ of the flooded ship'}
          label="GZ curve"
          options={chart}
          onPoint={(heel) => holdAt(stability.curve, heel && Math.round(heel))}
        />
      ) : (
        <p className="failed">✕ The ship does not float upright, so it has no GZ curve.</p>
      )}
      <Page>
        <table className="data checks" aria-label="Criteria">
          <TableHead headings={CHECK_HEADINGS} />
          <tbody>
            {checks.map((check) => {
              const [name, ...cells] = checkRow(check);
              return (
                <tr
                  key={check.id}
                  aria-current={check.id === shown}
                  className={check.passed ? undefined : 'failed'}
                  onPointerEnter={() => chooseCriterion(check.id)}
                >
                  <th scope="row">
                    <button onFocus={() => chooseCriterion(check.id)}>{name}</button>
                  </th>
                  {cells.map((cell, column) => (
                    <td key={column}>{cell.replace(/ \w+·rad$|, MARPOL 27$| Code/g, '')}</td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
        <NotChecked unchecked={stability.unchecked} />
        {stability.notes.map((note) => (
          <p key={note} className="caution">
            ⚠ {note}
          </p>
        ))}
        <p className="muted">
          Each criterion is shown on its worse side, with areas in {unitLabel('m·rad')}. The curve has the free surfaces
          that the rules assume, and the criteria read it only up to downflooding. Point at the curve to heel the ship.
        </p>
      </Page>
    </div>
  );
}
