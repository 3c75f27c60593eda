import { withUnit, toShown, unitLabel } from '../base/units.ts';

export const ACCENT = 'var(--accent, #0f66c7)';
export const CAUTION = 'var(--caution, #8f5c00)';
export const FAILED = 'var(--failed, #c21f1f)';
export const FRAME = { marginLeft: 34, marginRight: 22, marginTop: 22, marginBottom: 32, grid: true } as const;

/** A scale's label with its unit, and the conversion of its marks. A `domain` or `ticks` beside it must be `toShown`. */
export const axisIn = (name: string, unit: string) => ({
  label: name ? withUnit(name, unit) : unitLabel(unit),
  transform: (value?: number | null) => toShown(value ?? NaN, unit),
});
