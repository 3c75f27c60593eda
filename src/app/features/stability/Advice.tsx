import { metres } from '../../../base/units.ts';
import { checkTable } from '../../../report/stability/tables.ts';
import { useEditor } from '../../editor/editor.ts';
import { Page } from '../../widgets/Page.tsx';
import { Titled } from '../../widgets/TextTable.tsx';
import { useLaterFindings } from '../verdict/assessment.ts';

export function Advice({ caseId }: { caseId: string }) {
  const design = useEditor((state) => state.design);
  const { advice, standing } = useLaterFindings(design, caseId);
  return (
    <Page look={standing === 'current' ? '' : 'stale'}>
      {advice.length > 0 ? (
        <Titled table={checkTable('Advice for this case', advice)} />
      ) : (
        <p>None of the rules of arrangement applies to this case.</p>
      )}
      <p className="muted">
        These are a tanker's rules, which reach an FPSO only through guidelines, so they change no verdict. The
        freeboard is for a flush deck with no sheer or superstructure, from {metres(150, 0)} of length. The wing width
        is the least distance from oil to the side shell, above the turn of the bilge. The ballast draft is shown for a
        case with ballast and no cargo.
      </p>
    </Page>
  );
}
