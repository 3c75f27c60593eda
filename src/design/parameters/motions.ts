import type { Span } from '../../base/numbers.ts';
import { parameter, share } from './parameter.ts';

export const GYRADIUS = parameter('Gyradius', 'm', [0.001, 2000], 0.1);
export const USUAL_ROLL_DAMPING = 0.05;
export const ROLL_DAMPING = share('Roll damping', 'A share of critical damping, so 5 % is 0.05');

export const SEA = {
  height: parameter('Wave height', 'm', [0.1, 30], 0.5, {
    absent: 4,
    usual: [1, 17],
    help: 'Hs: the mean of the highest third',
  }),
  period: parameter('Peak period', 's', [4, 25], 0.5, {
    absent: 15.5,
    usual: [6, 20],
    help: 'Tp: where the spectrum has most energy',
  }),
  peakedness: parameter('Peak enhancement', '', [1, 7], 0.1, {
    help: "JONSWAP's γ. If empty, it follows from height and period",
  }),
  sector: parameter('Turret sector', '°', [0, 180], 15, {
    absent: 30,
    help: 'How far from the bow the waves may meet a turret ship',
  }),
};

const assumedLimit = (label: string, unit: string, range: Span, absent: number) =>
  parameter(label, unit, range, 0.5, {
    absent,
    help: 'For the most probable maximum in three hours. The default is an assumption',
  });

export const MOTION_LIMITS = {
  maxRoll: assumedLimit('Roll', '°', [0, 90], 15),
  maxPitch: assumedLimit('Pitch', '°', [0, 90], 10),
  maxHorizontalAcceleration: assumedLimit('Horizontal', 'm/s²', [0, 100], 5),
  maxVerticalAcceleration: assumedLimit('Vertical', 'm/s²', [0, 100], 4),
  minFreeboardLeft: assumedLimit('Residual freeboard', 'm', [-100, 100], 0),
};

/** A regular wave. */
export const WAVE = {
  period: parameter('Period', 's', [0.5, 1000], 0.5),
  heading: parameter('Heading', '°', [-360, 360], 15),
  height: parameter('Height', 'm', [0, 40], 0.5, { help: 'From trough to crest' }),
};
