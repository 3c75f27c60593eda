import { useLayoutEffect, useRef } from 'react';
import { allPass } from '../../../checks/check.ts';
import type { Findings } from '../../../checks/family.ts';
import { isFlooded } from '../../../checks/limit-checks.ts';
import { editor, useEditor } from '../../editor/editor.ts';
import type { Study } from '../../workers/study.ts';
import { quickStudy, slowStudy, waveStudy } from './assessment.ts';
import { liveWords, tightestWords, type LiveWords } from './live-words.ts';

interface PartProps {
  name: string;
  study: Study<'findings'>;
  caseId: string;
  wordsOf: (findings: Findings | undefined) => LiveWords;
}

/** One worker's latest answer. It changes with every move, so it is written directly, and marked while it lags. */
function LivePart({ name, study, caseId, wordsOf }: PartProps) {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const span = element.current;
    if (!span) return;
    let written: Findings | undefined;
    let look = '';
    let classes = '';
    const text = new Text();
    span.replaceChildren(text);
    const update = () => {
      const { done } = study.use.getState();
      const findings = done?.result.get(caseId);
      if (findings !== written) {
        const words = wordsOf(findings);
        if (text.data !== words.text) text.data = words.text;
        look = words.look;
        written = findings;
      }
      const className = `live ${look} ${done?.design === editor().design ? '' : 'stale'}`;
      if (classes !== className) span.className = classes = className;
    };
    update();
    const subscriptions = [useEditor.subscribe(update), study.use.subscribe(update)];
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  }, [study, caseId, wordsOf]);
  return <span ref={element} data-part={name} />;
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
export function LiveVerdict({ caseId }: { caseId: string }) {
  const { analysis, design } = editor();
  const solved = analysis.cases.find(({ loadCase }) => loadCase.id === caseId);
  const stabilityWords = solved && isFlooded(solved) ? floodedWords : intactWords;
  return (
    <>
      <LivePart name="intact" study={quickStudy} caseId={caseId} wordsOf={stabilityWords} />
      <LivePart name="damage" study={slowStudy} caseId={caseId} wordsOf={damageWords} />
      {design.stationKeeping && <LivePart name="mooring" study={waveStudy} caseId={caseId} wordsOf={mooringWords} />}
      <LivePart name="margin" study={quickStudy} caseId={caseId} wordsOf={marginWords} />
    </>
  );
}
