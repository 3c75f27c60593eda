import { useState } from 'react';
import { DoubleSide } from 'three';
import { catalogueEntryOf } from '../../../design/catalogue.ts';
import { hullGeometry } from '../../../design/hull.ts';
import { cutTanks } from '../../../design/tanks.ts';
import { boxTriangles } from '../../../geometry/box.ts';
import { sectionOf } from '../../../geometry/clip.ts';
import type { Triangles } from '../../../geometry/triangles.ts';
import { changeDetector } from '../../change-detector.ts';
import { tankContents } from '../../features/loading/contents.ts';
import { cutsThrough } from '../cutaway.ts';
import { ShownWhen } from '../frames.tsx';
import type { Patch } from '../patch-buffers.ts';
import { Faces, Lines } from '../Patches.tsx';
import type { Picture } from '../picture.ts';
import { RENDER_ORDER } from '../render-order.ts';
import { isUnhiddenIn, shownItems } from '../shown-items.ts';
import { liquidShape, liquidsKey } from './liquid-shapes.ts';

const COLOURS = { hull: '#b8c1ca', tank: '#edf1f4', line: '#1e2a36' };

/** Where the plane cuts the hull and the tanks. */
interface Structure {
  hull: Patch[];
  tanks: Patch[];
  outlines: Patch[];
}

const NO_STRUCTURE: Structure = { hull: [], tanks: [], outlines: [] };

function cutStructure({ state: { design }, section }: Picture): Structure {
  if (!section) return NO_STRUCTURE;
  const hull = sectionOf(hullGeometry(design.hull).solid.triangles, section);
  const tanks = cutTanks(design)
    .filter(({ solid }) => cutsThrough(section, solid.bounds))
    .map(({ solid }) => sectionOf(solid.triangles, section));
  return {
    hull: [{ coordinates: hull.face, colour: COLOURS.hull }],
    tanks: tanks.map(({ face }) => ({ coordinates: face, colour: COLOURS.tank })),
    outlines: [hull, ...tanks].map(({ outline }) => ({ coordinates: outline, colour: COLOURS.line })),
  };
}

/** Makes a `cutStructure` that cuts again only when the tanks or the plane have changed. */
function cachedStructure(): (picture: Picture) => Structure {
  const changed = changeDetector();
  let structure = NO_STRUCTURE;
  return (picture) => {
    const { state, look } = picture;
    if (changed(cutTanks(state.design), look.section, look.camera)) structure = cutStructure(picture);
    return structure;
  };
}

/** Where the plane cuts the liquids and the machinery below deck. */
function cutContents({ state, look, pose, section }: Picture): Patch[] {
  if (!section) return [];
  const faceOf = (triangles: Triangles, colour: string) => ({
    coordinates: sectionOf(triangles, section).face,
    colour,
  });
  const { depth } = hullGeometry(state.design.hull);
  const liquids = tankContents(state)
    .liquids.filter(({ solid }) => cutsThrough(section, solid.bounds))
    .flatMap((liquid) => liquidShape(liquid, pose) ?? [])
    .map(({ coordinates, colour }) => faceOf(coordinates, colour));
  const machinery = shownItems(state)
    .filter(isUnhiddenIn({ state, look }))
    .filter(({ item, box }) => item.centre[2] < depth && cutsThrough(section, box))
    .map(({ item, box }) => faceOf(boxTriangles(box), catalogueEntryOf(item).colour));
  return [...liquids, ...machinery];
}

/**
 * The cap of a section: the hull's cut face, with the tanks, liquids and machinery that lie in it. The faces share one
 * plane, so they are painted first and in order, and only the hull's takes part in the depth test.
 */
export function Section() {
  const [structureOf] = useState(cachedStructure);
  const structureInputs = (picture: Picture) => [structureOf(picture)];
  return (
    <ShownWhen test={({ section }) => section !== undefined}>
      <Faces
        name="section"
        renderOrder={RENDER_ORDER.sectionBase}
        inputs={structureInputs}
        patches={(picture) => structureOf(picture).hull}
      >
        <meshBasicMaterial
          vertexColors
          side={DoubleSide}
          polygonOffset
          polygonOffsetFactor={2}
          polygonOffsetUnits={8}
        />
      </Faces>
      <Faces
        renderOrder={RENDER_ORDER.sectionContents}
        inputs={(picture) => [structureOf(picture), picture.state.design, picture.look.hidden, ...liquidsKey(picture)]}
        patches={(picture) => [...structureOf(picture).tanks, ...cutContents(picture)]}
      >
        <meshBasicMaterial vertexColors side={DoubleSide} depthTest={false} />
      </Faces>
      <Lines
        renderOrder={RENDER_ORDER.outlines}
        inputs={structureInputs}
        patches={(picture) => structureOf(picture).outlines}
      >
        <lineBasicMaterial vertexColors />
      </Lines>
    </ShownWhen>
  );
}
