import { InUnits } from './units.tsx';
import { lazy, Suspense } from 'react';
import { HAS_WEBGL } from '../webgl.ts';
import { Guard } from '../widgets/Guard.tsx';
import { ViewBar } from './ViewBar.tsx';
import { ViewCaption } from './ViewCaption.tsx';

const Stage = lazy(() => import('../scene/Stage.tsx'));

const withoutView = (cause: string) => (
  <div className="no-view" role="status">
    <b>The 3D view is not available</b>
    <p>{cause}</p>
    <p>The tables, the inspector and every calculation still work.</p>
  </div>
);

export function Viewport() {
  return (
    <div className="viewport">
      {HAS_WEBGL ? (
        <Guard fallback={withoutView}>
          <Suspense>
            <Stage />
          </Suspense>
          <InUnits>
            <ViewBar />
            <ViewCaption />
          </InUnits>
        </Guard>
      ) : (
        withoutView('This browser gives no WebGL 2. It may be switched off, or graphics acceleration may be blocked.')
      )}
    </div>
  );
}
