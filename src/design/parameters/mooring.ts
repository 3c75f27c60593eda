import { count, parameter, share } from './parameter.ts';

export const MOORING_LIMITS = { lines: 64, segments: 12, risers: 200, weathers: 36 } as const;

export const SITE_DEPTH = parameter('Water depth', 'm', [0.1, 11_000], 10, {
  usual: [30, 2500],
  help: 'From the still water level to a flat bed',
});

export const BEARING = parameter('From', '°', [-360, 360], 5, {
  usual: [0, 360],
  help: 'Where it comes from, clockwise from the bow when the ship is on station: 90 is from starboard',
});
export const WIND_SPEED = parameter('Wind speed', 'm/s', [0, 120], 0.5, {
  usual: [0, 50],
  help: 'The one-minute mean at 10 m, since gusts are not modelled apart',
  helpInFeet: 'The one-minute mean at 33 ft, since gusts are not modelled apart',
});
export const CURRENT_SPEED = parameter('Current speed', 'm/s', [0, 10], 0.05, { usual: [0, 2.5] });

const diameter = (label: string, absent: number, most: number, usualMost: number) =>
  parameter(label, 'mm', [20, most], 1, { absent, usual: [60, usualMost] });
/** The formula for a chain's strength holds to about here, in mm. */
export const THICKEST_CHAIN = 220;

export const LINE_PATTERN = {
  groups: count('Groups', [3, 8], { absent: 3, usual: [3, 6], help: 'Around a turret. A spread mooring has four' }),
  linesPerGroup: count('Lines in a group', [1, 8], { absent: 4, usual: [1, 8] }),
  angle: parameter('Group angle', '°', [0, 90], 1, {
    usual: [0, 90],
    help: 'From the centreline to each group of a spread mooring (45 if empty), or to a turret’s first (0 if empty)',
  }),
  spacing: parameter('Line spacing', '°', [0, 20], 0.5, { absent: 4, help: 'Between the lines of a group' }),
  chainDiameter: diameter('Chain', 120, THICKEST_CHAIN, 180),
  ropeDiameter: parameter('Rope', 'mm', [20, 400], 1, {
    usual: [60, 300],
    help: 'If empty, the rope is as strong as the new chain',
  }),
  scope: parameter('Length / depth', '', [0.5, 60], 0.05, {
    help: 'The length of the rope, or of a line that is all chain, over the water depth. If empty, it follows the depth',
  }),
  topChain: parameter('Top chain', 'm', [1, 2000], 10, { absent: 100, help: 'Between the fairlead and the rope' }),
  bottomChain: parameter('Bottom chain', 'm', [1, 5000], 10, { absent: 250, help: 'Between the rope and the anchor' }),
  pretension: share('Pretension', 'A share of the breaking load, at the maximum draft. 0.1 to 0.2 is usual', {
    min: 0.01,
    max: 0.6,
    absent: 0.15,
    usual: [0.05, 0.3],
  }),
};

export const RISER_ANGLE = parameter('Hang-off angle', '°', [0, 60], 0.5, { help: 'From the vertical' });

export const RISER_BANK = {
  count: count('Risers', [1, MOORING_LIMITS.risers], { absent: 12, usual: [1, 60] }),
  diameter: parameter('Diameter', 'mm', [50, 1000], 1, { absent: 273, usual: [100, 500], help: 'Outside' }),
  angle: { ...RISER_ANGLE, help: 'From the vertical. If empty, 12 for a steel catenary and 7 for the others' },
  x: parameter('Balcony position', 'm', [0, 2000], 0.5, {
    help: 'Its middle, forward of the aft perpendicular. If empty, it is amidships',
  }),
  spacing: parameter('Slot spacing', 'm', [0, 20], 0.1, { absent: 3, help: 'Along the balcony' }),
};

export const ANCHOR_COORDINATE = parameter('Anchor', 'm', [-100_000, 100_000], 1);

export const SEGMENT = {
  length: parameter('Length', 'm', [0.01, 100_000], 1, { help: 'Unstretched' }),
  diameter: parameter('Diameter', 'mm', [20, 400], 1),
  weight: parameter('Wet weight', 'kN/m', [1e-6, 1000], 0.01, { help: 'Buoys and floating ropes are not modelled' }),
  stiffness: parameter('Stiffness', 'kN', [1, 1e15], 1000, { help: 'EA' }),
  breakingLoad: parameter('Breaking load', 'kN', [0.001, 1e15], 100),
};

export const RISER = {
  weight: parameter('Wet weight', 'kN/m', [0, 1000], 0.01, { help: 'With its contents' }),
  angle: RISER_ANGLE,
  heading: parameter('Heading', '°', [-360, 360], 5, { help: 'Where it leads, clockwise from the bow' }),
};

const safetyFactor = (label: string, absent: number) =>
  parameter(label, '', [1, 10], 0.01, {
    absent,
    help: 'Breaking load over maximum tension. The default is API RP 2SK’s for a quasi-static analysis, from memory',
  });
const offsetLimit = (label: string) =>
  share(label, 'A share of the water depth. If empty, an assumption for the kind of riser', { min: 0.001, max: 10 });
const damping = (label: string, absent: number, usual: string) =>
  share(label, `Of the slow motion, as a share of critical. An assumption: ${usual} is usual`, { min: 0.01, absent });

export const MOORING_CRITERIA = {
  intactFactor: safetyFactor('Factor, intact', 2),
  brokenFactor: safetyFactor('Factor, line broken', 1.43),
  maxOffset: offsetLimit('Offset, intact'),
  maxBrokenOffset: offsetLimit('Offset, line broken'),
  surgeDamping: damping('Surge damping', 0.1, '0.05 to 0.15'),
  swayDamping: damping('Sway damping', 0.2, '0.15 to 0.3'),
  corrosion: parameter('Corrosion', 'mm', [0, 19], 0.5, {
    absent: 8,
    help: 'Taken off a chain’s diameter for its strength. An assumption: 0.4 mm a year for 20 years',
    helpInFeet: 'Taken off a chain’s diameter for its strength. An assumption: 1/64 in a year for 20 years',
  }),
};
