import { DoubleSide } from 'three';
import { ShipAxes, useOverlay } from '../../scene/frames.tsx';
import { Faces, Lines } from '../../scene/Patches.tsx';
import type { Picture } from '../../scene/picture.ts';
import { RENDER_ORDER } from '../../scene/render-order.ts';
import { captionPins } from './captions.ts';
import { marksOf } from './shown-marks.ts';

const captionsIn = ({ state }: Picture) => marksOf(state).flatMap((mark) => mark.captions ?? []);
const captions = (host: HTMLElement) => captionPins(host, captionsIn);

const inputs = ({ state }: Picture) => [marksOf(state)];
const lines = ({ state }: Picture) => marksOf(state).map(({ lines: coordinates, colour }) => ({ coordinates, colour }));

/** The overlaps change with every move of a drag, and the sectors and circles seldom, so each is drawn on its own. */
function facesOf(areOverlaps: boolean) {
  const marksIn = ({ state }: Picture) =>
    marksOf(state).filter(({ faces, isOverlap = false }) => faces && isOverlap === areOverlaps);
  return {
    inputs: marksIn,
    patches: (picture: Picture) => marksIn(picture).map(({ faces = [], colour }) => ({ coordinates: faces, colour })),
  };
}

/** Sectors, contours, reach circles and overlaps, drawn through whatever stands before them. */
export default function RuleMarks() {
  useOverlay(captions, { isLast: true });
  return (
    <ShipAxes name="rules">
      <Faces renderOrder={RENDER_ORDER.onTop} {...facesOf(false)}>
        <meshBasicMaterial
          vertexColors
          transparent
          opacity={0.14}
          depthTest={false}
          side={DoubleSide}
          forceSinglePass
        />
      </Faces>
      <Faces name="overlaps" renderOrder={RENDER_ORDER.onTop} {...facesOf(true)}>
        <meshBasicMaterial vertexColors transparent opacity={0.7} depthTest={false} />
      </Faces>
      <Lines name="rule-lines" renderOrder={RENDER_ORDER.onTop} inputs={inputs} patches={lines}>
        <lineBasicMaterial vertexColors transparent depthTest={false} />
      </Lines>
    </ShipAxes>
  );
}
