import { unitSystem } from '../../base/unit-systems.ts';
import { useEffect } from 'react';
import { settledDesign, useEditor } from '../editor/editor.ts';
import type { JobInput, JobName } from './jobs.ts';
import type { Study } from './study.ts';

/** Runs a study for the settled design while a panel is on show. `input` must be plain JSON. */
export function useStudy<Name extends JobName>(study: Study<Name>, input: JobInput<Name>) {
  const design = useEditor(settledDesign);
  const isDragging = useEditor((state) => state.gesture !== undefined);
  const { use: useState } = study;
  const { done, progress, error } = useState();
  // As text, so that an equal input does not start the job again. The list lets `undefined` through.
  const key = JSON.stringify([input]);
  useEffect(() => study.request((JSON.parse(key) as [JobInput<Name>])[0], design), [study, key, design]);
  useEffect(() => study.cancel, [study]);
  const isCurrent = done?.design === design && done.units === unitSystem() && JSON.stringify([done.input]) === key;
  return {
    done,
    progress,
    error,
    isCurrent,
    look: isCurrent && !isDragging ? '' : 'stale',
    rerun: () => study.request(input, design),
  };
}
