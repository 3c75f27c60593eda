import { countWords } from '../../../base/lists.ts';
import { nameOf } from '../../../design/name.ts';
import { activeCase, selectedIds, type EditorState } from '../../editor/editor.ts';
import { textWriter } from '../../page-writers.ts';
import type { FrameListener } from '../../scene/frame-source.ts';
import { freeRoomNear } from '../../scene/overlay/label-placing.ts';
import { Pin } from '../../scene/overlay/pin.ts';
import { surroundingsOf } from '../../scene/overlay/surroundings.ts';
import type { Picture } from '../../scene/picture.ts';
import { shownItems } from '../../scene/shown-items.ts';
import { attitudeLines } from './drag-words.ts';

/** In pixels, with all four of its lines. The style sheet has the same width. */
const SIZE = { width: 330, height: 74 };

function subjectWords(state: EditorState): string {
  const ids = new Set(selectedIds(state));
  const dragged = shownItems(state).filter(({ item }) => ids.has(item.id));
  return dragged.length === 1
    ? `${nameOf(dragged[0].item)}, ${dragged[0].weighed().words}`
    : countWords(dragged.length, 'item');
}

/** What becomes of the case on show. With a drop on offer, after the drop. */
function attitudeWords({ state, look }: Picture): string {
  const active = activeCase(state);
  if (!active) return '';
  const offer = look.drag?.offer;
  const before = state.baseline?.cases.find(({ loadCase }) => loadCase.id === active.loadCase.id)?.position;
  return attitudeLines(before, offer?.edit ? offer.position : active.position).join('\n');
}

/** What the drag has snapped to, or what letting go would do. */
const snapWords = ({ look }: Picture): string =>
  look.drag?.offer?.words ?? look.guides.flatMap(({ words }) => words || []).join(' · ');

/** The panel that tells what a drag does. It takes its place beside the ship when the drag begins, and keeps it. */
export function readout(host: HTMLElement): FrameListener {
  const pin = new Pin(host, 'drag-readout');
  const [writeSubject, writeAttitude, writeSnap] = ['b', 'span', 'em'].map((tag) =>
    textWriter(pin.element.appendChild(document.createElement(tag))),
  );
  let isPlaced = false;
  return (frame) => {
    const { picture } = frame;
    const pointer = picture.state.gesture && picture.look.drag?.at;
    if (!pointer) {
      isPlaced = false;
      return pin.moveTo(undefined);
    }
    if (!isPlaced) {
      const { left, top } = freeRoomNear(pointer, SIZE, surroundingsOf(frame));
      pin.moveTo({ x: left, y: top });
    }
    // A move changes no mass, but a handle may.
    if (!isPlaced || !picture.look.drag?.isMoving) writeSubject(subjectWords(picture.state));
    isPlaced = true;
    writeAttitude(attitudeWords(picture));
    writeSnap(snapWords(picture));
  };
}
