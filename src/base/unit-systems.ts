// Everything is stored and computed in metres and tonnes. A unit system changes only how figures are written.

import {
  KILOJOULES_PER_BTU as BTU,
  KILONEWTONS_PER_KIP as KIP,
  KILOPASCALS_PER_PSI as PSI,
  METRES_A_SECOND_PER_KNOT as KNOT,
  METRES_PER_FOOT as FOOT,
  METRES_PER_INCH as INCH,
  SCF_PER_SM3,
  TONNES_PER_LONG_TON as LONG_TON,
  TONNES_PER_POUND as POUND,
} from './unit-sizes.ts';

export const UNIT_SYSTEMS = { metric: 'Metres and tonnes', imperial: 'Feet and long tons' } as const;
export type UnitSystem = keyof typeof UNIT_SYSTEMS;

/** The unit that is written in place of a stored one. */
export interface ShownUnit {
  label: string;
  /** One of it, in the stored unit. */
  size: number;
  /** The decimals to add so that a figure keeps about the precision that it has in the stored unit. */
  moreDecimals: number;
}

const unit = (label: string, size: number, moreDecimals = 0): ShownUnit => ({ label, size, moreDecimals });

/** Rates are stored in millions of barrels, but the trade speaks of barrels in either system. */
const TRADE_UNITS = { 'MMbbl/d': unit('bbl/d', 1e-6, -6) };

const IMPERIAL_UNITS = {
  m: unit('ft', FOOT),
  mm: unit('in', 1000 * INCH, 2),
  'm²': unit('ft²', FOOT ** 2, -1),
  'm³': unit('ft³', FOOT ** 3, -1),
  'm⁴': unit('ft⁴', FOOT ** 4, -2),
  'm·rad': unit('ft·rad', FOOT),
  'm/m': unit('ft/ft', 1),
  '°/m': unit('°/ft', 1 / FOOT, 1),
  'm/s': unit('kn', KNOT),
  'm/s²': unit('ft/s²', FOOT),
  t: unit('LT', LONG_TON),
  '1,000 t': unit('1,000 LT', LONG_TON),
  kg: unit('lb', 1000 * POUND),
  'kg/s': unit('lb/s', 1000 * POUND),
  'kg/kmol': unit('lb/lbmol', 1),
  'Sm³/d': unit('scf/d', 1 / SCF_PER_SM3),
  't/d': unit('LT/d', LONG_TON),
  't/m': unit('LT/ft', LONG_TON / FOOT, 1),
  't/m²': unit('LT/ft²', LONG_TON / FOOT ** 2, 1),
  't/m³': unit('lb/ft³', POUND / FOOT ** 3, -1),
  't/cm': unit('LT/in', LONG_TON / (100 * INCH)),
  't·m': unit('LT·ft', LONG_TON * FOOT),
  't·m³': unit('LT·ft³', LONG_TON * FOOT ** 3, -1),
  't·m/cm': unit('LT·ft/in', (LONG_TON * FOOT) / (100 * INCH)),
  kN: unit('kip', KIP),
  MN: unit('kip', KIP / 1000, -2),
  'kN/m': unit('kip/ft', KIP / FOOT, 1),
  'kN/m²': unit('kip/ft²', KIP / FOOT ** 2, 2),
  'kW/m²': unit('Btu/h·ft²', BTU / 3600 / FOOT ** 2, -2),
  'kN·m': unit('kip·ft', KIP * FOOT),
  'MN·m': unit('× 10³ kip·ft', KIP * FOOT),
  'MN·m/m²': unit('× 10³ kip·ft/ft²', KIP / FOOT, 1),
  bar: unit('psi', PSI / 100, -1),
  'N/mm²': unit('ksi', PSI, 1),
  MPa: unit('ksi', PSI, 1),
};

const SHOWN_UNITS: Record<UnitSystem, Map<string, ShownUnit>> = {
  metric: new Map(Object.entries(TRADE_UNITS)),
  imperial: new Map(Object.entries({ ...TRADE_UNITS, ...IMPERIAL_UNITS })),
};

let current: UnitSystem = 'metric';

export const unitSystem = (): UnitSystem => current;

/** For the app and its workers, which write everything in one system. Other code uses `withUnits`. */
export function setUnitSystem(system: UnitSystem): void {
  current = system;
}

/** Writes in a system for the length of one call. Nothing that `write` awaits is covered. */
export function withUnits<Result>(system: UnitSystem, write: () => Result): Result {
  const before = current;
  current = system;
  try {
    return write();
  } finally {
    current = before;
  }
}

/** Undefined where a unit is written as it is stored. */
export const shownUnit = (stored: string): ShownUnit | undefined => SHOWN_UNITS[current].get(stored);
