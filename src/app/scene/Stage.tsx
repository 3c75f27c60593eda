import { InUnits } from '../shell/units.tsx';
import { Canvas } from '@react-three/fiber';
import { memo, useRef, useState } from 'react';
import { setConsoleFunction } from 'three';
import { isStretchingHull } from '../editor/state.ts';
import { drawsItemsFlat, isDrawing } from './drawing.ts';
import { EditorDriver } from './EditorDriver.tsx';
import { FeatureLayers } from './FeatureLayers.tsx';
import { FrameSource } from './frame-source.ts';
import { FrameScope, ShipAxes, ShownWhen } from './frames.tsx';
import { Fittings } from './layers/Fittings.tsx';
import { Hull } from './layers/Hull.tsx';
import { Items } from './layers/Items.tsx';
import { Lights } from './layers/Lights.tsx';
import { Sea } from './layers/Sea.tsx';
import { Section } from './layers/Section.tsx';
import { Selection } from './layers/Selection.tsx';
import { Tanks } from './layers/Tanks.tsx';
import { Centres } from './overlay/Centres.tsx';
import { Handles } from './overlay/Handles.tsx';
import { Labels } from './overlay/Labels.tsx';
import { Openings } from './overlay/Openings.tsx';
import { Ruler } from './overlay/Ruler.tsx';
import type { Picture } from './picture.ts';

const showsSolidHull = (picture: Picture) => !isDrawing(picture);
/** Labels would chase every item along a hull that is being stretched. */
const isSteady = ({ state }: Picture) => !isStretchingHull(state);
const showsSolidItems = (picture: Picture) => !drawsItemsFlat(picture);

/** Everything that is drawn: in the editor, in comparisons, and in the pictures of reports and slides. */
export function Layers() {
  return (
    <>
      <ShipAxes name="ship">
        {/* The plan is drawn by the layout feature's layer, in place of the solids. */}
        <ShownWhen test={showsSolidHull}>
          <Hull />
        </ShownWhen>
        <Tanks />
        <Section />
        <ShownWhen test={showsSolidItems}>
          <Items />
        </ShownWhen>
        <Fittings />
        <Selection />
      </ShipAxes>
      <Sea />
      <Lights />

      {/* Page elements over the canvas. */}
      <Centres />
      <Openings />
      <Handles />
      <Ruler />
      <ShownWhen test={isSteady}>
        <Labels />
      </ShownWhen>

      <FeatureLayers />
    </>
  );
}

// Fiber still makes a THREE.Clock, about which three warns on every load. All else reaches the console.
setConsoleFunction((level, message, ...more: unknown[]) => {
  if (!message.includes('Clock: This module has been deprecated')) console[level](message, ...more);
});

/** The pointer is handled against the items' boxes, so Fiber need not listen too. */
const NO_EVENTS = () => ({ enabled: false, priority: 0 });

/** The editor's 3D view. It is loaded on its own, so that the tables never wait for it or depend on it. */
export default memo(function Stage() {
  const host = useRef<HTMLDivElement>(null);
  const [source] = useState(() => new FrameSource());
  return (
    <div className="stage" ref={host} role="img" aria-label="3D view of the vessel">
      <Canvas frameloop="demand" shadows="percentage" flat events={NO_EVENTS} gl={{ localClippingEnabled: true }}>
        <EditorDriver host={host} source={source} />
        <FrameScope source={source}>
          <InUnits>
            <Layers />
          </InUnits>
        </FrameScope>
      </Canvas>
    </div>
  );
});
