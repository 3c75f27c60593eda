import { useState } from 'react';
import { Color } from 'three';
import { lazy } from '../../../base/memo.ts';
import { MOST_SINGLE_ITEMS } from '../../../design/bodies.ts';
import { catalogueEntryOf } from '../../../design/catalogue.ts';
import { boxSize } from '../../../geometry/box.ts';
import { changeDetector } from '../../change-detector.ts';
import { activeCase, selectedIds } from '../../editor/editor.ts';
import { ACCENT, FAULT, WEIGHT_RAMP } from '../../palette.ts';
import type { ViewState } from '../../shell/view.ts';
import { useEachFrame } from '../frames.tsx';
import { Kit } from '../parts/kit.ts';
import { colourOf } from '../patch-buffers.ts';
import type { Picture } from '../picture.ts';
import { baseOf, heaviestOf, isUnhiddenIn, shownItems, type ShownItem } from '../shown-items.ts';
import { useDisposable } from '../use-disposable.ts';
import { detailedModels } from './detailed-models.ts';
import { Instances, type Placed } from './instances.ts';

/** How much of a detailed model's own colours a tint replaces. */
const TINT = { faulty: 0.35, selected: 0.4 };

const unitBlock = lazy(() => {
  const kit = new Kit();
  kit.block([0, 0, 0], [1, 1, 1], '#fff');
  return kit.finish();
});

/** The sRGB blend that the legend's CSS gradient shows. */
const rampColour = (share: number) =>
  new Color()
    .lerpColors(new Color(WEIGHT_RAMP[0]).convertLinearToSRGB(), new Color(WEIGHT_RAMP[1]).convertLinearToSRGB(), share)
    .convertSRGBToLinear();

function blockColours(shown: ShownItem[], { style, accelerations }: ViewState): Color[] {
  if (style === 'weight') {
    const heaviest = heaviestOf(shown) || 1;
    return shown.map(({ weighed }) => rampColour(weighed().mass / heaviest));
  }
  if (style === 'acceleration') {
    const strongest = Math.max(0, ...(accelerations?.values() ?? [])) || 1;
    return shown.map(({ item }) => rampColour((accelerations?.get(item.id) ?? 0) / strongest));
  }
  return shown.map(({ item }) => colourOf(catalogueEntryOf(item).colour));
}

function asBlocks({ state, look }: Picture): Placed[] {
  const shown = shownItems(state);
  const colours = blockColours(shown, look);
  return shown.map(({ item, box }, k) => {
    const colour = state.analysis.faults.has(item.id) ? colourOf(FAULT) : colours[k];
    return { model: unitBlock(), at: baseOf(box), stretch: boxSize(box), tint: { colour, share: 1 } };
  });
}

function inDetail({ state }: Picture, modelsOf: ReturnType<typeof detailedModels>): Placed[] {
  const shown = shownItems(state);
  const models = modelsOf(shown, state);
  const selected = new Set(selectedIds(state));
  const tintOf = (id: string) => {
    if (state.analysis.faults.has(id)) return { colour: colourOf(FAULT), share: TINT.faulty };
    return selected.has(id) ? { colour: colourOf(ACCENT), share: TINT.selected } : undefined;
  };
  return shown.map(({ item, box }, k) => ({
    model: models[k].model,
    stretch: models[k].stretch,
    at: baseOf(box),
    tint: tintOf(item.id),
  }));
}

/** Modules and equipment, in detail or as coloured blocks. */
export function Items() {
  const instances = useDisposable(() => new Instances('items'));
  const [modelsOf] = useState(detailedModels);
  const changed = changeDetector();
  useEachFrame(({ picture }) => {
    const { state, look } = picture;
    const { design, gesture, selection } = state;
    instances.clip(picture.clipping);
    if (!changed(design, gesture, selection, activeCase(state)?.loadCase, look.style, look.accelerations, look.hidden))
      return;
    const isDetailed = look.style === 'detailed' && design.items.length <= MOST_SINGLE_ITEMS;
    const placed = isDetailed ? inDetail(picture, modelsOf) : asBlocks(picture);
    const isUnhidden = shownItems(state).map(isUnhiddenIn(picture));
    instances.draw(placed.filter((_, k) => isUnhidden[k]));
  });
  return <primitive object={instances.object} />;
}
