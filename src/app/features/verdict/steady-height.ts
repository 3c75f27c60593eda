import { useEffect, useRef } from 'react';
import { useEditor } from '../../editor/editor.ts';

/**
 * Holds an element to its height during a gesture, so that the 3D view does not change size under the pointer. A
 * verdict that needs another line then pushes the rows up over the view's foot, and is never cut short.
 */
export function useSteadyHeight() {
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    const bar = element.current;
    if (!bar) return undefined;
    // Measured whenever the browser has laid the page out anyway, so that a drag never asks it to.
    let height = 0;
    let scrolls = false;
    const observer = new ResizeObserver(() => {
      if (useEditor.getState().gesture) return;
      height = bar.getBoundingClientRect().height;
      scrolls = bar.scrollHeight > bar.clientHeight + 1;
    });
    for (const watched of [bar, ...bar.children]) observer.observe(watched);
    const unsubscribe = useEditor.subscribe(({ gesture }, before) => {
      if (Boolean(gesture) === Boolean(before.gesture)) return;
      bar.style.height = gesture ? `${height}px` : '';
      bar.toggleAttribute('data-held', gesture !== undefined && !scrolls);
    });
    return () => {
      observer.disconnect();
      unsubscribe();
    };
  }, []);
  return element;
}
