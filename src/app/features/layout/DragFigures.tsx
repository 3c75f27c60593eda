import { boxEdges } from '../../../geometry/box.ts';
import { ACCENT } from '../../palette.ts';
import { ShipAxes, useOverlay } from '../../scene/frames.tsx';
import type { Patch } from '../../scene/patch-buffers.ts';
import { Lines } from '../../scene/Patches.tsx';
import type { Picture } from '../../scene/picture.ts';
import { RENDER_ORDER } from '../../scene/render-order.ts';
import { gapFigures, shownGaps } from './gap-figures.ts';
import { readout } from './readout.ts';

function figureLines(picture: Picture): Patch[] {
  const dimensions = Object.values(shownGaps(picture)).map(({ from, to }) => [...from, ...to]);
  const landings = (picture.state.gesture && picture.look.drag?.offer?.boxes) ?? [];
  return [...dimensions, ...landings.map(boxEdges)].map((coordinates) => ({ coordinates, colour: ACCENT }));
}

const inputs = ({ state, look }: Picture) => [state.design, state.selection, state.gesture, look];

/** The selection's gaps, where a drop would put things, and the drag's read-out. */
export default function DragFigures() {
  useOverlay(gapFigures);
  useOverlay(readout, { isLast: true });
  return (
    <ShipAxes>
      <Lines renderOrder={RENDER_ORDER.onTop} inputs={inputs} patches={figureLines}>
        <lineBasicMaterial vertexColors transparent depthTest={false} />
      </Lines>
    </ShipAxes>
  );
}
