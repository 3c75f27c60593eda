import { useLayoutEffect, useRef } from 'react';
import type { Mesh } from 'three';
import { designDraft, hullGeometry } from '../../../design/hull.ts';
import { changeDetector } from '../../change-detector.ts';
import { isStretchingHull } from '../../editor/state.ts';
import { useEachFrame } from '../frames.tsx';
import { RENDER_ORDER } from '../render-order.ts';
import { useDisposable } from '../use-disposable.ts';
import { hullPaint } from './hull-paint.ts';
import { drawSurface } from './surface.ts';

export function Hull() {
  const mesh = useRef<Mesh>(null);
  const paint = useDisposable(hullPaint);
  const hullChanged = changeDetector();

  useEachFrame(({ picture }) => {
    if (!mesh.current) return;
    const { design } = picture.state;
    const geometry = hullGeometry(design.hull);
    const isStretching = isStretchingHull(picture.state);
    if (hullChanged(design.hull, isStretching)) drawSurface(mesh.current, geometry.solid, isStretching);
    paint.fit(geometry, designDraft(design), picture);
    mesh.current.receiveShadow = !picture.inside;
  });
  useLayoutEffect(() => {
    const object = mesh.current;
    return () => object?.geometry.dispose();
  }, []);

  return <mesh ref={mesh} name="hull" material={paint.material} renderOrder={RENDER_ORDER.hull} />;
}
