import { useEffect, useRef } from 'react';
import { editor } from '../../editor/editor.ts';
import { usePacedEditor } from '../../editor/paced.ts';
import { formOf } from '../feature.ts';
import { formView } from './form-view.ts';

/** The fields of what is selected; the hull's when nothing is. */
export function Inspector() {
  const host = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!host.current) return undefined;
    const panel = formView(host.current);
    const show = () => {
      const state = editor();
      const form = formOf(state, state.selection) ?? formOf(state, { type: 'hull' });
      if (form) panel.show({ ...form, key: `${state.opening} ${form.key}` }, state.gesture !== undefined);
    };
    show();
    const stop = usePacedEditor.subscribe(show);
    return () => {
      stop();
      panel.destroy();
    };
  }, []);
  return <aside className="inspector" aria-label="Inspector" ref={host} />;
}
