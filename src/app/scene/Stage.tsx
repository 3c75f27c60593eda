import { Canvas, useFrame, useThree } from '@react-three/fiber';
import { memo, useEffect, useRef, type RefObject } from 'react';
import { setConsoleFunction } from 'three';
import { direct } from './director.ts';

// Fiber still makes a THREE.Clock, about which three warns on every load. All else reaches the console.
setConsoleFunction((level, message, ...more: unknown[]) => {
  if (!message.includes('Clock: This module has been deprecated')) console[level](message, ...more);
});

/** The pointer is handled against the items' boxes, so Fiber need not listen too. */
const NO_EVENTS = () => ({ enabled: false, priority: 0 });

function Director({ host }: { host: RefObject<HTMLDivElement | null> }) {
  const three = useThree((state) => state.get);
  const director = useRef<ReturnType<typeof direct>>(null);
  useEffect(() => {
    director.current = host.current && direct(three, host.current);
    return director.current?.stop;
  }, [three, host]);
  useFrame(() => director.current?.beforeFrame());
  return null;
}

/** The 3D view. It is loaded on its own, so that the tables never wait for it or depend on it. */
export default memo(function Stage() {
  const host = useRef<HTMLDivElement>(null);
  return (
    <div className="stage" ref={host} role="img" aria-label="3D view of the vessel">
      <Canvas frameloop="demand" shadows="percentage" flat events={NO_EVENTS} gl={{ localClippingEnabled: true }}>
        <Director host={host} />
      </Canvas>
    </div>
  );
});
