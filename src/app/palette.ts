/** Colours that the panels and the scene share. Red is kept for faults. */

export const FLOODWATER = '#1c5a78';
export const ACCENT = '#1479e8';
export const FAULT = '#e02d2d';
/** From the lightest item to the heaviest. */
export const WEIGHT_RAMP = ['#e6eef6', '#173f7a'] as const;
