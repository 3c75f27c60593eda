import type { Pixel } from '../projector.ts';
import { leaderEnd } from './label-placing.ts';
import { Pin } from './pin.ts';
import { middleOf, type Rectangle } from './rectangles.ts';

/** The elements of the first two lines. The lines of a note follow. */
const LINE_TAGS = ['span', 'b'];

/** A name, a mass and the lines of any note, with a leader to their item. */
export class Label {
  private readonly leader: Pin;
  private readonly pin: Pin;
  private readonly tag = document.createElement('div');
  private words = '';
  private reach = '';

  constructor(host: HTMLElement) {
    this.leader = new Pin(host, 'leader');
    this.pin = new Pin(host, 'label');
    this.pin.element.append(this.tag);
  }

  write(lines: string[], emphasis: string): void {
    const words = `${lines.join('|')}|${emphasis}`;
    if (words === this.words) return;
    this.words = words;
    const elementOf = (textContent: string, k: number) =>
      Object.assign(document.createElement(LINE_TAGS.at(k) ?? 'i'), { textContent });
    this.tag.replaceChildren(...lines.map(elementOf));
    this.pin.element.className = `label ${emphasis}`;
  }

  stand(room: Rectangle, anchor: Pixel | undefined): void {
    this.pin.moveTo(anchor && middleOf(room));
    this.leader.moveTo(anchor);
    if (!anchor) return;
    const end = leaderEnd(room, anchor);
    const across = Math.round(end.x - anchor.x);
    const down = Math.round(end.y - anchor.y);
    const reach = `${across} ${down}`;
    if (reach === this.reach) return;
    this.reach = reach;
    const { style } = this.leader.element;
    style.width = `${Math.hypot(across, down)}px`;
    style.rotate = `${Math.atan2(down, across)}rad`;
  }

  hide(): void {
    this.pin.moveTo(undefined);
    this.leader.moveTo(undefined);
  }

  remove(): void {
    this.pin.element.remove();
    this.leader.element.remove();
  }
}

/** Text that is written straight onto the drawing, centred on its point. */
export class Lettering extends Pin {
  private readonly tag = this.element.appendChild(document.createElement('div'));
  private words = '';

  constructor(host: HTMLElement) {
    super(host, 'label lettering');
  }

  /** `scale` is a share of the labels' usual size. */
  show(at: Pixel | undefined, lines: string[], { weight = '', scale = 1, emphasis = '' } = {}): void {
    this.moveTo(at);
    const words = [...lines, weight, scale, emphasis].join('|');
    if (words === this.words) return;
    this.words = words;
    const line = (tag: string, textContent: string) => Object.assign(document.createElement(tag), { textContent });
    this.tag.replaceChildren(...lines.map((text) => line('span', text)), ...(weight ? [line('b', weight)] : []));
    this.element.className = `label lettering ${emphasis}`;
    this.element.style.setProperty('--scale', String(scale));
  }
}

const MOST_NOTE_LINES = 4;

/** Lines of up to 32 letters, broken at spaces where there are any. */
export function noteLines(note?: string): string[] {
  if (!note) return [];
  const lines = note.replace(/\s+/g, ' ').match(/\S.{0,31}(?= |$)|\S{32}/gu) ?? [];
  return lines.length > MOST_NOTE_LINES
    ? [...lines.slice(0, MOST_NOTE_LINES - 1), `${lines[MOST_NOTE_LINES - 1]}…`]
    : lines;
}

const MOST_REMEMBERED_WIDTHS = 1000;

/** Makes a function that gives a text's width in pixels, in the style sheet's font for labels. */
export function textMeasure(host: HTMLElement): (text: string) => number {
  const pen = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  pen.font = `500 10.5px ${getComputedStyle(host).fontFamily}`;
  const widths = new Map<string, number>();
  return (text) => {
    if (widths.size > MOST_REMEMBERED_WIDTHS) widths.clear();
    const width = widths.get(text) ?? pen.measureText(text).width;
    widths.set(text, width);
    return width;
  };
}
