import { useState } from 'react';
import type { Case } from '../../../checks/evaluate.ts';
import type { Design } from '../../../design/schema.ts';
import { HAND_METHOD_HEADINGS, handMethodRows } from '../../../report/loading/tables.ts';
import { TextTable } from '../../widgets/TextTable.tsx';

/** The `elliza` template and its copies. Its notes name the source, so a copy is known under any name. */
export const isEllizasVessel = ({ name, notes = '' }: Design): boolean => /elliza/i.test(`${name} ${notes}`);

/** Elliza's hand method beside the exact result. It is worded only while it is open. */
export function HandMethod({ result, startsOpen }: { result: Case; startsOpen: boolean }) {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details className="hand-method" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Compare with Elliza’s hand method</summary>
      {isOpen && (
        <>
          <TextTable label="Hand method" headings={HAND_METHOD_HEADINGS} rows={handMethodRows(result)} />
          <p className="muted">
            The hand method holds Cb constant, and leaves hull steel, ballast and consumables out of its moments, which
            it takes about midships.
            {result.verticalLoad ? ' Neither column’s moments hold the pull of the lines and risers.' : ''}
          </p>
        </>
      )}
    </details>
  );
}
