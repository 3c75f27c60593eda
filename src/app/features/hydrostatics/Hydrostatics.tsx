import { fromShown, overUnit } from '../../../base/units.ts';
import { useMemo, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { nameOf } from '../../../design/name.ts';
import { shownColumns, HYDROSTATIC_COLUMNS } from '../../../hydrostatics/columns.ts';
import { hydrostaticsAt, usualDrafts } from '../../../hydrostatics/table.ts';
import {
  curveName,
  CURVES,
  displacementChart,
  hydrostaticChart,
  type CasePoint,
} from '../../../report/hydrostatics/charts.ts';
import { hydrostaticCell } from '../../../report/loading/tables.ts';
import { settledDesign, useEditor } from '../../editor/editor.ts';
import { Chart } from '../../widgets/Chart.tsx';
import { TextTable } from '../../widgets/TextTable.tsx';

const headings = () => shownColumns().map(({ label, unit, help }) => ({ text: overUnit(label, unit), help }));
const MOST_ROWS = 20;
const CURVE_POINTS = 80;

/** Charts follow the design once a gesture has ended, and are dimmed until then. */
export default function Hydrostatics() {
  const ship = useEditor(
    useShallow((state) => {
      const { hull, waterDensity, limits } = settledDesign(state);
      return { hull, waterDensity, maxDraft: limits?.maxDraft };
    }),
  );
  const cases = useEditor((state) => (state.gesture ?? state).analysis.cases);
  const [curve, setCurve] = useState(0);

  const rows = useMemo(() => usualDrafts(ship, CURVE_POINTS).map((draft) => hydrostaticsAt(ship, draft)), [ship]);
  const cells = useMemo(
    () =>
      usualDrafts(ship, MOST_ROWS, fromShown(1, 'm'))
        .map((draft) => hydrostaticsAt(ship, draft))
        .map((row) => HYDROSTATIC_COLUMNS.map((column) => hydrostaticCell(row, column))),
    [ship],
  );
  const displacement = useMemo(() => {
    const points = cases.flatMap(({ loadCase, result: { draft, displacement } }): CasePoint[] =>
      draft === undefined ? [] : [{ name: nameOf(loadCase), draft, displacement }],
    );
    return displacementChart(rows, points, ship.maxDraft);
  }, [rows, cases, ship]);
  const chosen = useMemo(() => hydrostaticChart(rows, CURVES[curve]), [rows, curve]);

  return (
    <div className="hydrostatics">
      <div className="charts">
        <Chart title="Draft against displacement" options={displacement} />
        <Chart title={CURVES[curve].title} options={chosen} />
        <div className="curve-choice" role="group" aria-label="Hydrostatic curve">
          {CURVES.map(curveName).map((name, index) => (
            <button key={name} aria-pressed={index === curve} onClick={() => setCurve(index)}>
              {name}
            </button>
          ))}
        </div>
      </div>
      <TextTable label="Hydrostatic table" headings={headings()} rows={cells} />
    </div>
  );
}
