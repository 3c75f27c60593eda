import { select, useEditor } from '../../editor/editor.ts';
import { Page } from '../../widgets/Page.tsx';
import { useLaterFindings } from '../verdict/assessment.ts';
import { NotChecked } from './NotChecked.tsx';

/** Every check that applies to the case on show but could not be made. */
export function UncheckedPage({ caseId }: { caseId: string }) {
  const design = useEditor((state) => state.design);
  const later = useLaterFindings(design, caseId);
  const { unchecked } = later;
  const isCurrent = later.standing === 'current';
  if (unchecked.length === 0) {
    const words = isCurrent ? 'Every check that applies to this case was made.' : (later.error ?? 'Checking…');
    return <p className="page muted">{words}</p>;
  }
  return (
    <Page look={isCurrent ? '' : 'stale'}>
      <NotChecked unchecked={unchecked} />
      <div className="toolbar">
        <button onClick={() => select({ type: 'safety' })}>Openings and permissible loads</button>
        <button onClick={() => select({ type: 'arrangement' })}>Tanks and voids</button>
      </div>
    </Page>
  );
}
