import type { Projection, SceneFrame } from '../frame-source.ts';
import type { Pixel } from '../projector.ts';
import { topOf, type ShownItem } from '../shown-items.ts';
import { hasLargeLabels } from '../small-view.ts';
import { BOLD } from './fit-name.ts';
import { Label, noteLines } from './label.ts';
import type { Reason } from './label-choice.ts';
import { placeLabels, type LabelRequest, type PlacedLabel, type Surroundings } from './label-placing.ts';
import { encloses, rectangleAround, type Rectangle, type Size } from './rectangles.ts';
import { surroundingsOf } from './surroundings.ts';
import { emphasisOf, labelName } from './wanted-labels.ts';

// In pixels, with a little room around: a label without a note, each line of a note, and its two sides together.
const HEIGHT = 30;
const LINE = 12;
const SIDES = 16;
/** How much larger labels are while presenting. The style sheet has the same. */
const LARGE = 1.34;
/** A ship that takes this share of the view's height leaves no room beside it. */
const CLOSE_UP = 0.85;

/** So few failing items are named even where that covers the ship. More would hide it. */
const FEW_FAULTS = 2;
const MAY_COVER: ReadonlySet<Reason> = new Set(['selected', 'hovered', 'noted']);

function isCloseUp({ x }: Pixel, { view, ship }: Surroundings): boolean {
  const { top, bottom } = ship(x, x);
  return bottom - top > CLOSE_UP * (view.bottom - view.top);
}

/** The labels that stand beside the ship, each with a leader to its item. */
export class ItemLabels {
  private readonly labels = new Map<string, Label>();
  private placed = new Map<string, PlacedLabel>();

  constructor(
    private readonly host: HTMLElement,
    private readonly widthOf: (text: string) => number,
  ) {}

  get rooms(): Rectangle[] {
    return [...this.placed.values()].map(({ room }) => room);
  }

  /** Finds each label a place. Those that have none are taken off the page. */
  place(wanted: [ShownItem, Reason][], frame: SceneFrame, isCameraStill: boolean): void {
    const surroundings = surroundingsOf(frame);
    const failing = wanted.filter(([, reason]) => reason === 'failing').length;
    const requests = wanted.flatMap(([shown, reason]): LabelRequest[] => {
      const anchor = frame.projector.pixelOf(topOf(shown.box));
      const whole = { left: 0, top: 0, right: frame.projector.size.width, bottom: frame.projector.size.height };
      if (!anchor || !encloses(whole, rectangleAround(anchor, { width: 0, height: 0 }))) return [];
      const isRareFault = reason === 'failing' && failing <= FEW_FAULTS;
      const mayCover = MAY_COVER.has(reason) || isRareFault || (reason !== 'heavy' && isCloseUp(anchor, surroundings));
      const mayWait = reason === 'heavy' || reason === 'other';
      return [{ id: shown.item.id, anchor, mayCover, mayWait, ...this.sizeFor(shown, frame) }];
    });
    this.placed = placeLabels(requests, surroundings, { placed: this.placed, isCameraStill });

    for (const [id, label] of this.labels) {
      if (this.placed.has(id)) continue;
      label.remove();
      this.labels.delete(id);
    }
    for (const id of this.placed.keys()) if (!this.labels.has(id)) this.labels.set(id, new Label(this.host));
  }

  /** Writes an item's label, if it has one, in the place that it was given. Only its leader follows the item. */
  show(shown: ShownItem, { picture, projector }: Projection, isCarried: boolean): void {
    const { id, note } = shown.item;
    const label = this.labels.get(id);
    const placed = label && this.placed.get(id);
    if (!placed) return;
    // The drag's read-out names what is carried, whose leader would sweep across the ship.
    if (isCarried || placed.isWaiting) return label.hide();
    const emphasis = emphasisOf(id, picture);
    label.write([labelName(shown, emphasis), shown.weighed().words, ...noteLines(note)], emphasis);
    label.stand(placed.room, projector.pixelOf(topOf(shown.box)));
  }

  /** There is always room for the warning sign, so that a label need not move when its item fails. */
  private sizeFor(shown: ShownItem, { picture, projector }: Projection): Size {
    const { widthOf } = this;
    const scale = hasLargeLabels(picture, projector) ? LARGE : 1;
    const note = noteLines(shown.item.note);
    const widest = Math.max(
      widthOf(labelName(shown, 'faulty')),
      BOLD * widthOf(shown.weighed().words),
      ...note.map(widthOf),
    );
    return { width: scale * (widest + SIDES), height: scale * (HEIGHT + LINE * note.length) };
  }
}
