import { metres } from '../../../base/units.ts';
import { isPlaced } from '../../../design/bodies.ts';
import { itemsWithIds } from '../../../design/edits/items.ts';
import { SIDE_NAMES, SIDES, type Gap, type Side } from '../../../design/gaps.ts';
import type { Vec3 } from '../../../geometry/vector.ts';
import { edit, editor, selectedIds } from '../../editor/editor.ts';
import { classSwitch, textWriter } from '../../page-writers.ts';
import { isDrawing } from '../../scene/drawing.ts';
import type { FrameListener } from '../../scene/frame-source.ts';
import { directionTo, moved } from '../../scene/overlay/handle-place.ts';
import { Pin } from '../../scene/overlay/pin.ts';
import type { Picture } from '../../scene/picture.ts';
import { DEPTH_AXIS } from '../../scene/pointer/drags.ts';
import type { Pixel, Projector } from '../../scene/projector.ts';
import { typedEdit } from '../../shell/inspector/fields.ts';
import { gapField, gapsOf } from './gap-fields.ts';

/** In pixels: how far a figure stands off the item at least, and the room that it takes. */
const OFF_THE_ITEM = 22;
const HALF_WIDTH = 20;
const HALF_HEIGHT = 8;

/** Gaps are shown on the plan, and in any view during a drag. A drop on offer makes them moot. */
export function shownGaps(picture: Picture): Partial<Record<Side, Gap>> {
  const { state, look } = picture;
  const ids = selectedIds(state);
  const isAtRestOnPlan = isDrawing(picture) && look.presented === undefined && !look.measuring;
  const isWanted = (look.drag !== undefined && state.gesture !== undefined) || isAtRestOnPlan;
  if (!isWanted || look.drag?.offer?.edit || DEPTH_AXIS[look.camera] !== 2) return {};
  return itemsWithIds(state.design, ids).every(isPlaced) ? gapsOf(state.design, ids) : {};
}

/** Puts a field in the figure's place. Enter or leaving it applies what was typed, and Esc does not. */
function typeGap(figureElement: HTMLElement, side: Side): void {
  if (figureElement.querySelector('input')) return;
  const field = gapField(editor().design, selectedIds(editor()), side);
  const shown = String(field.value ?? '');
  const input = Object.assign(document.createElement('input'), { value: shown, ariaLabel: field.label });
  input.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') input.value = shown;
    if (key === 'Escape' || key === 'Enter') input.blur();
  });
  input.addEventListener('blur', () => {
    input.remove();
    if (input.value !== shown) edit(typedEdit(field, input.value));
  });
  figureElement.append(input);
  input.focus();
  input.select();
}

function figurePlace({ from, distance }: Gap, side: Side, projector: Projector): Pixel | undefined {
  const { axis, direction } = SIDES[side];
  const start = projector.pixelOf(from);
  const metreOn = projector.pixelOf(from.with(axis, from[axis] + direction) as Vec3);
  if (!start || !metreOn) return undefined;
  const length = distance * Math.hypot(metreOn.x - start.x, metreOn.y - start.y);
  return moved(start, directionTo(start, metreOn), Math.max(OFF_THE_ITEM, length / 2));
}

/** The figure of each gap, which a click turns into a field. */
export function gapFigures(host: HTMLElement): FrameListener {
  const figures = SIDE_NAMES.map((side) => {
    const pin = new Pin(host, 'gap');
    pin.element.dataset.side = side;
    pin.element.title = 'Click to type this gap';
    pin.element.addEventListener('click', () => typeGap(pin.element, side));
    return { side, pin, write: textWriter(pin.element), setNegative: classSwitch(pin.element, 'negative') };
  });
  return ({ picture, projector, reserved }) => {
    const gaps = shownGaps(picture);
    for (const { side, pin, write, setNegative } of figures) {
      const gap = gaps[side];
      const at = gap && figurePlace(gap, side, projector);
      pin.moveTo(at);
      if (!at) continue;
      write(metres(gap.distance, 1));
      setNegative(gap.distance < 0);
      reserved.push({
        left: at.x - HALF_WIDTH,
        right: at.x + HALF_WIDTH,
        top: at.y - HALF_HEIGHT,
        bottom: at.y + HALF_HEIGHT,
      });
    }
  };
}
