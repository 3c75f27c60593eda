import { useThree } from '@react-three/fiber';
import { createContext, use, useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import type { Group } from 'three';
import type { FrameListener, FrameSource } from './frame-source.ts';
import type { Picture } from './picture.ts';

interface Scope {
  source: FrameSource;
  /** False while any ShownWhen above hides its children. */
  isShown: (picture: Picture) => boolean;
}

const ScopeContext = createContext<Scope | undefined>(undefined);

function useScope(): Scope {
  const scope = use(ScopeContext);
  if (!scope) throw new Error('A layer must be rendered inside a FrameScope');
  return scope;
}

export function FrameScope({ source, children }: { source: FrameSource; children: ReactNode }) {
  const scope = useMemo(() => ({ source, isShown: () => true }), [source]);
  return <ScopeContext value={scope}>{children}</ScopeContext>;
}

/**
 * Calls `update` before each frame in which the component is shown. Layers use this in place of Fiber's `useFrame` and
 * of the editor's store, so that they can draw any design on any canvas.
 */
export function useEachFrame(update: FrameListener): void {
  const { source, isShown } = useScope();
  const invalidate = useThree((state) => state.invalidate);
  useLayoutEffect(() => {
    invalidate();
    return source.subscribe((frame) => {
      if (isShown(frame.picture)) update(frame);
    }, false);
  }, [source, isShown, invalidate, update]);
}

/**
 * Page elements over the canvas. `create` puts them in `host` once, and returns the function that places them for a
 * frame. It must be declared outside the component, and its `signal` is aborted when the overlay is removed. Overlays
 * that are `isLast` run after all others, in the order in which they were mounted, and see the room that those reserved.
 */
export function useOverlay(
  create: (host: HTMLElement, signal: AbortSignal) => FrameListener,
  { isLast = false } = {},
): void {
  const { source, isShown } = useScope();
  const invalidate = useThree((state) => state.invalidate);
  useLayoutEffect(() => {
    const host = source.overlay.appendChild(document.createElement('div'));
    const removed = new AbortController();
    const place = create(host, removed.signal);
    let wasHidden = false;
    const unsubscribe = source.subscribe((frame) => {
      const isHidden = !isShown(frame.picture);
      if (wasHidden !== isHidden) host.hidden = wasHidden = isHidden;
      if (!isHidden) place(frame);
    }, isLast);
    invalidate();
    return () => {
      unsubscribe();
      removed.abort();
      host.remove();
    };
  }, [source, isShown, invalidate, create, isLast]);
}

/** While the test fails, its children are neither drawn nor updated. They keep their geometry. */
export function ShownWhen({ test, children }: { test: (picture: Picture) => boolean; children: ReactNode }) {
  const outer = useScope();
  const scope = useMemo(
    () => ({ source: outer.source, isShown: (picture: Picture) => outer.isShown(picture) && test(picture) }),
    [outer, test],
  );
  const group = useRef<Group>(null);
  useEachFrame(({ picture }) => {
    if (group.current) group.current.visible = test(picture);
  });
  return (
    <group ref={group}>
      <ScopeContext value={scope}>{children}</ScopeContext>
    </group>
  );
}

/** Its children are in ship axes, and trim, heel and heave with the ship. Anything outside it is in sea axes. */
export function ShipAxes({ name = '', children }: { name?: string; children: ReactNode }) {
  const group = useRef<Group>(null);
  useEachFrame(({ picture }) => {
    if (!group.current) return;
    group.current.matrix.copy(picture.pose.matrix);
    group.current.matrixWorldNeedsUpdate = true;
  });
  return (
    <group ref={group} name={name} matrixAutoUpdate={false}>
      {children}
    </group>
  );
}
