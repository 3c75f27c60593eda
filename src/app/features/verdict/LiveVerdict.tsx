import { memo, useLayoutEffect, useRef } from 'react';
import { allPass } from '../../../checks/check.ts';
import type { Findings } from '../../../checks/family.ts';
import { isFlooded } from '../../../checks/limit-checks.ts';
import { editor } from '../../editor/editor.ts';
import { textWriter } from '../../page-writers.ts';
import { LIVE_STUDIES, type LiveStudyName } from './lag-marks.ts';
import { liveWords, tightestWords, type LiveWords } from './live-words.ts';

interface PartProps {
  name: string;
  study: LiveStudyName;
  caseId: string;
  wordsOf: (findings: Findings | undefined) => LiveWords;
}

/** One worker's latest answer. It changes with every move, so it is written directly. `markLagging` marks it. */
function LivePart({ name, study, caseId, wordsOf }: PartProps) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const span = element.current;
    if (!span) return;
    const { use: store } = LIVE_STUDIES[study];
    const writeText = textWriter(span);
    let writtenLook: LiveWords['look'] | undefined;
    const write = () => {
      const { text, look } = wordsOf(store.getState().done?.result.get(caseId));
      writeText(text);
      if (look !== writtenLook) span.className = `live ${look}`;
      writtenLook = look;
    };
    write();
    return store.subscribe(({ done }, before) => done !== before.done && write());
  }, [study, caseId, wordsOf]);
  return <span ref={element} data-part={name} data-study={study} />;
}

const intactWords = (findings?: Findings) => liveWords(findings, 'Intact');
const floodedWords = (findings?: Findings) => liveWords(findings, 'Flooded');
const damageWords = (findings?: Findings) => liveWords(findings, 'Damage');
/** It is out of date for the whole gesture, so only a failure is worth its room. */
const mooringWords = (findings?: Findings) =>
  liveWords(findings && !allPass(findings.checks) ? findings : undefined, 'Mooring');
const marginWords = (findings?: Findings): LiveWords => ({
  text: findings && allPass(findings.checks) ? tightestWords(findings.checks) : '',
  look: '',
});

/** A case's verdict during a gesture, part by part. */
export const LiveVerdict = memo(function LiveVerdict({ caseId }: { caseId: string }) {
  const { analysis, design } = editor();
  const solved = analysis.cases.find(({ loadCase }) => loadCase.id === caseId);
  const stabilityWords = solved && isFlooded(solved) ? floodedWords : intactWords;
  return (
    <>
      <LivePart name="intact" study="quick" caseId={caseId} wordsOf={stabilityWords} />
      <LivePart name="damage" study="slow" caseId={caseId} wordsOf={damageWords} />
      {design.stationKeeping && <LivePart name="mooring" study="waves" caseId={caseId} wordsOf={mooringWords} />}
      <LivePart name="margin" study="quick" caseId={caseId} wordsOf={marginWords} />
    </>
  );
});
