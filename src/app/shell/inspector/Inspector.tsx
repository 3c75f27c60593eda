import { useEffect, useRef } from 'react';
import { editor } from '../../editor/editor.ts';
import { useIsBehind, usePausedEditor } from '../../editor/paused.ts';
import { classSwitch } from '../../page-writers.ts';
import { formOf } from '../feature.ts';
import { formView } from './form-view.ts';

/**
 * The fields of what is selected; the hull's when nothing is. They follow every move of their own sliders. In any other
 * gesture they wait for a pause, and are marked until then.
 */
export function Inspector() {
  const host = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!host.current) return undefined;
    const panel = formView(host.current, show);
    const setStale = classSwitch(host.current, 'stale');
    function show(): void {
      const state = editor();
      const form = formOf(state, state.selection) ?? formOf(state, { type: 'hull' });
      const isHeld = state.gesture !== undefined;
      if (form) setStale(!panel.show({ ...form, key: `${state.opening} ${form.key}` }, isHeld));
    }
    show();
    const subscriptions = [
      usePausedEditor.subscribe(show),
      useIsBehind.subscribe((isBehind) => isBehind && setStale(true)),
    ];
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
      panel.destroy();
    };
  }, []);
  return <aside className="inspector" aria-label="Inspector" ref={host} />;
}
