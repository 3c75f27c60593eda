import { coordinate, parameter } from './parameter.ts';

export const MASS = parameter('Mass', 't', [0, 1e8], 1);
export const CENTRE = [
  coordinate('LCG', 'Forward of the aft perpendicular'),
  coordinate('TCG', 'To starboard of the centreline'),
  coordinate('VCG', 'Above the baseline'),
] as const;
export const SIZE = [
  parameter('Length', 'm', [0, 10_000], 0.5),
  parameter('Width', 'm', [0, 10_000], 0.5),
  parameter('Height', 'm', [0, 10_000], 0.5),
] as const;
export const BOX_OFFSET = coordinate('Box offset', 'From the centre of gravity to the middle of the box');
