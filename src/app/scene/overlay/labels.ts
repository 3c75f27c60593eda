import { nameOf } from '../../../design/schema.ts';
import { massWords } from '../../../report/words.ts';
import { selectedIds } from '../../state/editor.ts';
import { visibleItems } from '../picking.ts';
import type { Sight } from '../pointer.ts';
import type { Pixel } from '../projector.ts';
import { Pin } from './pin.ts';

export interface Rectangle {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const MOST_LABELS = 60;
const HEIGHT = 29;
const LONGEST_NAME = 26;
/** Stem lengths to try, in pixels. */
const STEMS = [14, 47, 80];
const TOOLBAR_HEIGHT = 44;

const overlap = (a: Rectangle, b: Rectangle) =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

class Label extends Pin {
  private readonly tag = this.element.appendChild(document.createElement('div'));
  private readonly name = this.tag.appendChild(document.createElement('span'));
  private readonly mass = this.tag.appendChild(document.createElement('b'));
  private shown = '';

  show(at: Pixel, name: string, mass: string, stem: number, state: string): void {
    this.moveTo(at);
    const shown = `${name}|${mass}|${stem}|${state}`;
    if (shown === this.shown) return;
    this.shown = shown;
    this.name.textContent = name;
    this.mass.textContent = mass;
    this.element.className = `label ${state}`;
    this.element.style.setProperty('--stem', `${stem}px`);
  }
}

/** Names and tonnes. The selected, the faulty and the heaviest come first, and one with no room is left out. */
export function labelOverlay(host: HTMLElement) {
  const pool: Label[] = [];
  const pen = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  pen.font = `500 10.5px ${getComputedStyle(host).fontFamily}`;
  const widths = new Map<string, number>();
  function widthOf(text: string): number {
    if (widths.size > 1000) widths.clear();
    const width = widths.get(text) ?? pen.measureText(text).width;
    widths.set(text, width);
    return width;
  }

  return ({ picture, projector }: Sight, reserved: Rectangle[]): void => {
    const { state, look } = picture;
    const selected = new Set(selectedIds(state));
    const { faults } = state.analysis;
    const rank = (id: string) => (selected.has(id) ? 2 : Number(faults.has(id)));
    const wanted = visibleItems(picture)
      .filter(({ item }) => look.labels || rank(item.id) > 0)
      .sort((a, b) => rank(b.item.id) - rank(a.item.id) || b.mass - a.mass)
      .slice(0, MOST_LABELS);

    const taken = [...reserved];
    let used = 0;
    for (const {
      item,
      box: { min, max },
      mass,
    } of wanted) {
      const at = projector.pixelOf([(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, max[2]]);
      if (!at || at.y > projector.size.height) continue;
      const fullName = `${faults.has(item.id) ? '⚠ ' : ''}${nameOf(item)}`;
      const name = fullName.length > LONGEST_NAME ? `${fullName.slice(0, LONGEST_NAME - 1)}…` : fullName;
      const weight = massWords(item, mass);
      const half = Math.max(widthOf(name), 1.08 * widthOf(weight)) / 2 + 8;
      const frameFor = (stem: number) => ({
        left: at.x - half,
        right: at.x + half,
        top: at.y - stem - HEIGHT - 2,
        bottom: at.y - stem,
      });
      const stem = STEMS.find((length) => {
        const frame = frameFor(length);
        const inView = frame.left > 0 && frame.right < projector.size.width && frame.top > TOOLBAR_HEIGHT;
        return inView && !taken.some((other) => overlap(frame, other));
      });
      if (stem === undefined) continue;
      taken.push(frameFor(stem));
      const standing = faults.has(item.id) ? 'faulty' : selected.has(item.id) ? 'selected' : '';
      (pool[used++] ??= new Label(host, 'label')).show(at, name, weight, stem, standing);
    }
    for (const label of pool.slice(used)) label.moveTo(undefined);
  };
}
