import type { Pixel } from '../projector.ts';

/** In pixels of the view. */
export interface Rectangle {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Size {
  width: number;
  height: number;
}

export const rectangleAround = ({ x, y }: Pixel, { width, height }: Size): Rectangle => ({
  left: x - width / 2,
  right: x + width / 2,
  top: y - height / 2,
  bottom: y + height / 2,
});

export const middleOf = ({ left, right, top, bottom }: Rectangle): Pixel => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

export const sizeOf = ({ left, right, top, bottom }: Rectangle): Size => ({
  width: right - left,
  height: bottom - top,
});

export const overlap = (a: Rectangle, b: Rectangle): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const encloses = (outer: Rectangle, inner: Rectangle): boolean =>
  outer.left <= inner.left && inner.right <= outer.right && outer.top <= inner.top && inner.bottom <= outer.bottom;

/** Many small covers would cut a rectangle into more parts than are worth trying. */
const MOST_PARTS = 8;

const areaOf = ({ left, right, top, bottom }: Rectangle) => (right - left) * (bottom - top);

function partsBeside(whole: Rectangle, cover: Rectangle): Rectangle[] {
  if (!overlap(whole, cover)) return [whole];
  return [
    { ...whole, right: cover.left },
    { ...whole, left: cover.right },
    { ...whole, bottom: cover.top },
    { ...whole, top: cover.bottom },
  ].filter(({ left, right, top, bottom }) => left < right && top < bottom);
}

/** The parts of a rectangle that none of the covers touches, largest first. They may overlap each other. */
export function uncoveredParts(whole: Rectangle, covers: readonly Rectangle[]): Rectangle[] {
  let parts = [whole];
  for (const cover of covers) {
    if (!overlap(whole, cover)) continue;
    parts = parts.flatMap((part) => partsBeside(part, cover));
    parts = parts.sort((a, b) => areaOf(b) - areaOf(a)).slice(0, MOST_PARTS);
  }
  return parts;
}
