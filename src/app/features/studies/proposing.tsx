import { useEffect, useMemo } from 'react';
import { evaluate } from '../../../checks/evaluate.ts';
import { beforeAndAfter } from '../../../report/studies/tables.ts';
import { editor, ownDesign, settledDesign, useEditor } from '../../editor/editor.ts';
import { announce } from '../../editor/notices.ts';
import { Titled } from '../../widgets/TextTable.tsx';
import type { JobName } from '../../workers/jobs.ts';
import type { Study, StudyState } from '../../workers/study.ts';

/** Hands each result on once, unless the design that it answers is no longer on show. */
export function whenDone<Name extends JobName>(
  study: Study<Name>,
  propose: (done: NonNullable<StudyState<Name>['done']>) => void,
): void {
  study.use.subscribe(({ done }, before) => {
    if (!done || done === before.done || done.isRewording) return;
    if (done.design === editor().design) return propose(done);
    study.forget();
    announce({ topic: 'edit', tone: 'info', title: 'The design changed while the study ran', detail: 'Run it again.' });
  });
}

/** A study's state. Its proposal is forgotten once it has been accepted or discarded. */
export function useProposal<Name extends JobName>(study: Study<Name>): StudyState<Name> {
  const isTrying = useEditor((state) => state.trial !== undefined);
  useEffect(() => {
    if (!isTrying) study.use.setState({ done: undefined });
  }, [study, isTrying]);
  const { use: useState } = study;
  const state = useState();
  useEffect(() => study.reword(), [study, state.done]);
  return state;
}

/** The user's own design against the one that is being tried out. */
export function BeforeAndAfter() {
  const before = useEditor((state) => state.trial && ownDesign(state));
  const after = useEditor(settledDesign);
  const table = useMemo(
    () => before && beforeAndAfter({ design: before, ...evaluate(before) }, { design: after, ...evaluate(after) }),
    [before, after],
  );
  return table ? <Titled table={table} /> : null;
}
