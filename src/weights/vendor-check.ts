import type { Estimate } from './estimate.ts';

export interface VendorCheck {
  figure: number;
  /** The figure over the estimate, less 1. */
  difference: number;
  outsideInterval: boolean;
  round: boolean;
}

/** About one honest figure in fifty or fewer is this round; below 100 t, one in ten. */
function isRound(mass: number): boolean {
  if (mass < 10) return false;
  const step = mass < 100 ? 10 : mass < 1000 ? 50 : 10 ** (Math.floor(Math.log10(mass)) - 1);
  return mass % step === 0;
}

/** A round figure is often a guess, and one outside the interval often has another scope. */
export const checkVendor = (figure: number, { mass, low, high }: Estimate): VendorCheck => ({
  figure,
  difference: figure / mass - 1,
  outsideInterval: figure < low || figure > high,
  round: isRound(figure),
});
