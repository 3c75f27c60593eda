/** A name as it is written inside a rectangle. */
export interface FittedName {
  lines: string[];
  /** Empty if there is no room for it. */
  weight: string;
  /** A share of the labels' usual size. */
  scale: number;
}

/** The sizes that are tried, largest first. */
const SCALES = [1.15, 1, 0.9, 0.8];
/** In pixels at the usual size. */
const LINE = 12;
/** Kept free in all, across the rectangle and down it. */
const PADDING = 3;
/** How much wider the weight is for being bold, and for its figures being all of one width. */
export const BOLD = 1.12;

function wrapped(name: string, width: number, widthOf: (text: string) => number): string[] {
  const lines: string[] = [];
  for (const word of name.split(/\s+/)) {
    const longer = `${lines.at(-1) ?? ''} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** The largest lettering that fits so many pixels, with the weight if any size has room for it. */
export function fitName(
  { name, weight }: { name: string; weight: string },
  room: { width: number; height: number },
  widthOf: (text: string) => number,
  largest: number,
): FittedName | undefined {
  for (const shownWeight of [weight, '']) {
    for (const scale of SCALES.filter((each) => each <= largest)) {
      const width = (room.width - PADDING) / scale;
      const lines = wrapped(name, width, widthOf);
      const all = shownWeight ? [...lines, shownWeight] : lines;
      const widest = Math.max(...lines.map(widthOf), BOLD * widthOf(shownWeight));
      if (widest <= width && all.length * LINE * scale <= room.height - PADDING)
        return { lines, weight: shownWeight, scale };
    }
  }
  return undefined;
}
