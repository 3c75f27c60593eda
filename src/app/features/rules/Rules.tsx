import { layoutVerdict } from '../../../layout/findings.ts';
import { RULE_WORDS, unjudgedWords, verdictWords } from '../../../report/layout/words.ts';
import { select, settledDesign, useEditor } from '../../editor/editor.ts';
import { Page } from '../../widgets/Page.tsx';
import { Progress } from '../../widgets/Progress.tsx';
import { BeforeAndAfter, useProposal } from '../studies/proposing.tsx';
import { Findings, Waivers } from './Findings.tsx';
import { mending, startMending } from './mending.ts';

export default function Rules() {
  const design = useEditor(settledDesign);
  const { done, progress, error } = useProposal(mending);
  const verdict = layoutVerdict(design);
  const isSound = verdict.findings.length === 0;
  return (
    <Page look="layout-rules">
      <div className="toolbar">
        <b className={isSound ? undefined : 'failed'}>{`${isSound ? '✓' : '✕'} ${verdictWords(verdict)}`}</b>
        {!isSound && (
          <button className="primary" disabled={progress !== undefined} onClick={startMending}>
            Mend the layout
          </button>
        )}
        <button onClick={() => select({ type: 'rules' })}>Edit the rules</button>
        <Progress share={progress} label="Mending" cancel={mending.cancel} />
      </div>
      {error && !isSound && <p role="alert">{error}</p>}
      {[...unjudgedWords(design), ...(done?.result.notes ?? [])].map((text) => (
        <p key={text}>{text}</p>
      ))}
      <Findings design={design} findings={verdict.findings} />
      <Waivers design={design} />
      {done && <BeforeAndAfter />}
      {isSound && !done && (
        <>
          <p className="muted">
            Each rule applies where its subject is on board. Select an item to see its rule drawn. A finding never
            changes the verdict of a load case.
          </p>
          <dl className="rule-list">
            {Object.values(RULE_WORDS).map(({ label, asks }) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{asks}</dd>
              </div>
            ))}
          </dl>
        </>
      )}
    </Page>
  );
}
