import type { FrameListener } from '../../scene/frame-source.ts';
import { textMeasure } from '../../scene/overlay/label.ts';
import { isFree } from '../../scene/overlay/label-placing.ts';
import { Pin } from '../../scene/overlay/pin.ts';
import { rectangleAround } from '../../scene/overlay/rectangles.ts';
import { surroundingsOf } from '../../scene/overlay/surroundings.ts';
import type { Picture } from '../../scene/picture.ts';
import type { Caption } from './marks.ts';

const MOST_CAPTIONS = 4;
/** In pixels: a caption's height, and the room at its two sides together. */
const HEIGHT = 18;
const SIDES = 16;

/**
 * Writes what each mark means on the first of its places that is clear of the ship and the labels. A caption with no
 * such place is left out. It keeps its choice through a gesture.
 */
export function captionPins(host: HTMLElement, captionsIn: (picture: Picture) => Caption[]): FrameListener {
  const widthOf = textMeasure(host);
  const slots = Array.from({ length: MOST_CAPTIONS }, () => ({
    pin: new Pin(host, 'rule-caption'),
    text: '',
    choice: -1,
  }));
  return (frame) => {
    const { picture, projector, reserved } = frame;
    const captions = captionsIn(picture);
    const surroundings = surroundingsOf(frame);
    slots.forEach((slot, k) => {
      const { text = '', places = [] } = captions.at(k) ?? {};
      const size = { width: widthOf(text) + SIDES, height: HEIGHT };
      const pixelOf = (choice: number) => (choice in places ? projector.pixelOf(places[choice]) : undefined);
      function isClear(choice: number): boolean {
        const at = pixelOf(choice);
        return at !== undefined && isFree(rectangleAround(at, size), surroundings);
      }

      const isKept = text === slot.text && (picture.state.gesture !== undefined || isClear(slot.choice));
      if (!isKept) slot.choice = places.findIndex((_, choice) => isClear(choice));
      if (text !== slot.text) slot.pin.element.textContent = slot.text = text;
      const at = pixelOf(slot.choice);
      slot.pin.moveTo(at);
      if (at) reserved.push(rectangleAround(at, size));
    });
  };
}
