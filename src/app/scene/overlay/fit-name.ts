/** A name as it is written inside a rectangle. */
export interface FittedName {
  lines: string[];
  /** Empty if there is no room for it. */
  weight: string;
  /** A share of the labels' usual size. */
  scale: number;
  isAbbreviated?: boolean;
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

/** A word is cut to no fewer letters than this. */
const FEWEST_LETTERS = 4;

/** The name with each word that is too wide cut short, as "compression" to "compr.". */
function abbreviated(name: string, width: number, widthOf: (text: string) => number): string {
  const shortened = (word: string) => {
    let short = word;
    for (let kept = word.length - 2; widthOf(short) > width && kept >= FEWEST_LETTERS; kept--)
      short = `${word.slice(0, kept)}.`;
    return short;
  };
  return name.split(/\s+/).map(shortened).join(' ');
}

/**
 * The largest lettering that fits so many pixels, with the weight if any size has room for it. Words are abbreviated
 * only if the name would not fit otherwise.
 */
export function fitName(
  { name, weight }: { name: string; weight: string },
  room: { width: number; height: number },
  widthOf: (text: string) => number,
  largest: number,
): FittedName | undefined {
  const widthAt = (scale: number) => (room.width - PADDING) / scale;
  function fitted(text: string, shownWeight: string, scale: number): FittedName | undefined {
    const lines = wrapped(text, widthAt(scale), widthOf);
    const height = (lines.length + (shownWeight ? 1 : 0)) * LINE * scale;
    const widest = Math.max(...lines.map(widthOf), BOLD * widthOf(shownWeight));
    const fits = widest <= widthAt(scale) && height <= room.height - PADDING;
    return fits ? { lines, weight: shownWeight, scale } : undefined;
  }

  for (const shownWeight of [weight, '']) {
    for (const scale of SCALES.filter((each) => each <= largest)) {
      const whole = fitted(name, shownWeight, scale);
      if (whole) return whole;
    }
  }
  const smallest = Math.min(...SCALES);
  const short = fitted(abbreviated(name, widthAt(smallest), widthOf), '', smallest);
  return short && { ...short, isAbbreviated: true };
}
