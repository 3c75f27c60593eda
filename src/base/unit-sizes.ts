// The sizes of the trade's units, by their definitions.

export const METRES_PER_FOOT = 0.3048;
export const METRES_PER_INCH = 0.0254;
export const TONNES_PER_POUND = 0.00045359237;
/** 2,240 lb. */
export const TONNES_PER_LONG_TON = 1.0160469088;
/** 1,000 lb under standard gravity. */
export const KILONEWTONS_PER_KIP = 4.4482216152605;
export const METRES_PER_NAUTICAL_MILE = 1852;
export const METRES_A_SECOND_PER_KNOT = METRES_PER_NAUTICAL_MILE / 3600;
export const KILOPASCALS_PER_PSI = KILONEWTONS_PER_KIP / 1000 / METRES_PER_INCH ** 2;
