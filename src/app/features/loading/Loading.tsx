import { memo } from 'react';
import { positionRows, tankHeadings, tankRows } from '../../../report/loading/tables.ts';
import { activeCase, useEditor } from '../../editor/editor.ts';
import { Facts } from '../../widgets/Facts.tsx';
import { TextTable } from '../../widgets/TextTable.tsx';
import { tankContents } from './contents.ts';
import { ExtraWeights } from './ExtraWeights.tsx';
import { HandMethod, isEllizasVessel } from './HandMethod.tsx';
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
  const opening = useEditor((state) => state.opening);
  const isElliza = useEditor((state) => isEllizasVessel(state.design));
  if (!active) return <p className="muted">There is no load case. Add one with + in the table below.</p>;
  const handMethod = <HandMethod key={opening} result={active.result} startsOpen={isElliza} />;
  return (
    <div className="columns loading">
      <div>
        {isElliza && handMethod}
        <TankPlan />
        {!isElliza && handMethod}
        <ExtraWeights loadCase={active.loadCase} />
        <TankTable />
      </div>
      <div tabIndex={0}>
        <Facts facts={positionRows(active.result)} small />
      </div>
    </div>
  );
}
