import { memo } from 'react';
import {
  HAND_METHOD_HEADINGS,
  handMethodRows,
  positionRows,
  tankHeadings,
  tankRows,
} from '../../../report/loading/tables.ts';
import { activeCase, useEditor } from '../../editor/editor.ts';
import { Facts } from '../../widgets/Facts.tsx';
import { TextTable } from '../../widgets/TextTable.tsx';
import { tankContents } from './contents.ts';
import { ExtraWeights } from './ExtraWeights.tsx';
import { TankPlan } from './TankPlan.tsx';

const TankTable = memo(function TankTable() {
  const rows = tankRows(useEditor(tankContents).tanks);
  if (rows.length === 0) return null;
  return (
    <section>
      <h3>Tanks in this case</h3>
      <TextTable label="Tanks" headings={tankHeadings()} rows={rows} />
    </section>
  );
});

export default function Loading() {
  const active = useEditor(activeCase);
  if (!active) return <p className="muted">There is no load case. Add one with + in the table below.</p>;
  return (
    <div className="columns loading">
      <div>
        <TankPlan />
        <ExtraWeights loadCase={active.loadCase} />
        <TankTable />
      </div>
      <div tabIndex={0}>
        <Facts facts={positionRows(active.result)} small />
        <h3>Beside Elliza's hand method</h3>
        <TextTable label="Hand method" headings={HAND_METHOD_HEADINGS} rows={handMethodRows(active.result)} />
        <p className="muted">
          The hand method holds Cb constant, and leaves hull steel, ballast and consumables out of its moments, which it
          takes about midships.
        </p>
      </div>
    </div>
  );
}
