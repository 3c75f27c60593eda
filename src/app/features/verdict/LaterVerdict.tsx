import { roughly, stated } from '../../../base/units.ts';
import { failuresIn } from '../../../checks/check.ts';
import type { CheckId } from '../../../checks/kinds.ts';
import { remediesFor } from '../../../checks/remedies.ts';
import { failureWords, uncheckedCount } from '../../../checks/words.ts';
import type { Design } from '../../../design/schema.ts';
import { angle } from '../../../report/words.ts';
import { useEditor } from '../../editor/editor.ts';
import { remedyOffers } from '../../shell/feature.ts';
import { useLaterFindings } from './assessment.ts';
import { explain } from './explain.ts';
import { tightestWords } from './live-words.ts';
import './verdict.css';

interface Props {
  design: Design;
  caseId: string;
  /** The failures that the row already shows. */
  failedSoFar: CheckId[];
}

/** The rest of a case's verdict, from the workers. It is never shown as passing before all of it is in. */
export function LaterVerdict({ design, caseId, failedSoFar }: Props) {
  const { checks, unchecked, wind, standing, error } = useLaterFindings(design, caseId);
  const solved = useEditor(({ analysis }) => analysis.cases.find(({ loadCase }) => loadCase.id === caseId));
  if (standing === 'error') return <span className="caution">⚠ Not checked: {error}</span>;
  const failed = failuresIn(checks);
  const failedIds = [...failedSoFar, ...failed.map(({ id }) => id)];
  const settled = standing === 'current' && solved ? { design, solved } : undefined;
  const look = settled ? '' : 'stale';
  const remedies = settled ? remedyOffers(remediesFor(failedIds, settled.design, settled.solved)) : [];
  const left = settled?.solved.position ? unchecked : [];
  return (
    <>
      {failed.map((check) => (
        <button key={check.id} className={`failed ${look}`} onClick={() => explain(caseId, check.id)}>
          ✕ {failureWords(check)}
        </button>
      ))}
      {!settled && <span className="muted">Checking…</span>}
      {failedIds.length === 0 && settled && left.length === 0 && <span title={tightestWords(checks)}>✓ Passes</span>}
      {left.length > 0 && (
        <button className="caution" title="Show what is not checked, and why" onClick={() => explain(caseId)}>
          {failedIds.length === 0 && 'Passes; '}
          {uncheckedCount(left)}
        </button>
      )}
      {remedies.map(({ label, help, propose }) => (
        <button key={label} className="remedy" title={help} onClick={() => propose(caseId)}>
          {label}
        </button>
      ))}
      {wind && failedIds.length === 0 && (
        <span className={`muted ${look}`}>
          {wind.heel === undefined
            ? 'Blown over'
            : `${angle(Math.abs(wind.heel))} in ${stated(roughly(wind.speed, 'm/s'), 'm/s')} of wind`}
        </span>
      )}
    </>
  );
}
