import type { TankUse } from '../design/schema.ts';

/** Colours that the panels and the scene share. Red is kept for faults. */
export const USE_COLOURS: Record<TankUse, string> = {
  cargo: '#8d7350',
  ballast: '#3f93c4',
  fuel: '#8a6fb3',
  water: '#62c2c9',
  slop: '#77885c',
  void: '#98a2ad',
};

export const FLOODWATER = '#1c5a78';
export const ACCENT = '#1479e8';
export const FAULT = '#e02d2d';
/** From the lightest item to the heaviest. */
export const WEIGHT_RAMP = ['#e6eef6', '#173f7a'] as const;
