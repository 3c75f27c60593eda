/** A colour as #rrggbb, a share of the way to white, or below zero to black. */
export const tinted = (colour: string, share: number): string =>
  colour.replace(/[\da-f]{2}/gi, (part) =>
    Math.round((1 - Math.abs(share)) * parseInt(part, 16) + 255 * Math.max(0, share))
      .toString(16)
      .padStart(2, '0'),
  );

/** Pale enough for lettering to read on it. */
export const pale = (colour: string): string => tinted(colour, 0.66);
