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
export const KILOJOULES_PER_BTU = 1.05505585262;
export const KILOPASCALS_PER_PSI = KILONEWTONS_PER_KIP / 1000 / METRES_PER_INCH ** 2;

const KELVIN_AT_0C = 273.15;
const KELVIN_AT_15C = KELVIN_AT_0C + 15;
const KELVIN_AT_60F = KELVIN_AT_0C + (60 - 32) / 1.8;
/** Gas at one atmosphere: an Sm³ is measured at 15 °C, an Nm³ at 0 °C and an scf at 60 °F. */
export const SCF_PER_SM3 = KELVIN_AT_60F / KELVIN_AT_15C / METRES_PER_FOOT ** 3;
export const SCF_PER_NM3 = KELVIN_AT_60F / KELVIN_AT_0C / METRES_PER_FOOT ** 3;
