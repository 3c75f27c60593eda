// What each check is called and how it is shown, family by family. It is apart from the families' code so that a
// verdict can be worded without loading the solvers behind it.

export interface Kind {
  /** Its name in a table. */
  label: string;
  /** How a sentence about its value begins, where the label will not do. */
  subject?: string;
  unit: string;
  decimals: number;
  /** The rule that asks for it. Absent for the design's own limits. */
  clause?: string;
  /** It is met or it is not: a sound ship may sit exactly on the limit, so its margin says nothing. */
  isYesOrNo?: boolean;
}

const LENGTH = { unit: 'm', decimals: 2 };
const ANGLE = { unit: '°', decimals: 1 };
const AREA = { unit: 'm·rad', decimals: 3 };
const RATIO = { unit: '', decimals: 2 };
const MASS = { unit: 't', decimals: 0 };
const COUNT = { unit: '', decimals: 0, isYesOrNo: true };
const generalCriterion = (clause: string) => ({ clause: `IS Code ${clause}, MARPOL 27` });
const STILL_WATER = { decimals: 0, clause: 'Permissible in still water' };

export const AFLOAT_CHECKS = {
  buoyancy: { label: 'Weight against total buoyancy', ...MASS },
  'stable-position': { label: 'Stable position', ...COUNT },
};

export const LIMIT_CHECKS = {
  'max-draft': { label: 'Maximum draft', subject: 'Draft', ...LENGTH },
  'min-draft': { label: 'Minimum draft', subject: 'Draft', ...LENGTH },
  'max-trim': { label: 'Trim', ...LENGTH },
  'max-heel': { label: 'Heel', unit: '°', decimals: 2 },
  'min-gm': { label: 'GM', ...LENGTH },
  'ballast-rule': { label: 'Ballast rule', ...MASS, isYesOrNo: true },
};

export const SITE_CHECKS = {
  'keel-clearance': { label: 'Under-keel clearance', ...LENGTH, isYesOrNo: true },
  'fairlead-clearance': { label: 'Lowest fairlead above the seabed', ...LENGTH, isYesOrNo: true },
  'line-reach': { label: 'Still-water tension over breaking load', ...RATIO, isYesOrNo: true },
};

export const MOORING_CHECKS = {
  'holds-station': { label: 'Weather cases not held', ...COUNT },
  'line-safety': { label: 'Line safety factor', subject: 'The line safety factor', ...RATIO, clause: 'API RP 2SK' },
  'line-safety-broken': {
    label: 'Safety factor, one line broken',
    subject: 'With one line broken, the safety factor',
    ...RATIO,
    clause: 'API RP 2SK',
  },
  offset: { label: 'Offset', subject: 'The offset', unit: 'm', decimals: 1 },
  'offset-broken': {
    label: 'Offset, one line broken',
    subject: 'With one line broken, the offset',
    unit: 'm',
    decimals: 1,
  },
  'anchor-uplift': { label: 'Uplift on a drag anchor', unit: 'kN', decimals: 0, isYesOrNo: true },
  'rope-on-bed': { label: 'Polyester on the seabed', unit: 'm', decimals: 0, isYesOrNo: true },
};

export const INTACT_CHECKS = {
  'area-0-30': { label: 'Area to 30°', subject: 'The area under GZ to 30°', ...AREA, ...generalCriterion('2.2.1') },
  'area-0-40': { label: 'Area to 40°', subject: 'The area under GZ to 40°', ...AREA, ...generalCriterion('2.2.1') },
  'area-30-40': {
    label: 'Area 30° to 40°',
    subject: 'The area under GZ from 30° to 40°',
    ...AREA,
    ...generalCriterion('2.2.1'),
  },
  'gz-30': { label: 'GZ at 30° or more', ...LENGTH, ...generalCriterion('2.2.2') },
  'angle-of-max-gz': {
    label: 'Angle of maximum GZ',
    subject: 'The angle of maximum GZ',
    ...ANGLE,
    ...generalCriterion('2.2.3'),
  },
  gm0: { label: 'Corrected GM', ...LENGTH, ...generalCriterion('2.2.4') },
  'weather-heel': {
    label: 'Weather: steady heel',
    subject: 'The heel in a steady wind',
    ...ANGLE,
    clause: 'IS Code 2.3.1',
  },
  'weather-area': {
    label: 'Weather: area b/a',
    subject: 'The weather criterion’s area ratio',
    ...RATIO,
    clause: 'IS Code 2.3.1',
  },
  'modu-area-ratio': {
    label: 'Storm: area ratio',
    subject: 'The area ratio in a storm',
    ...RATIO,
    clause: 'MODU Code 3.3.1',
  },
  'modu-positive-range': { label: 'Storm: range of stability', ...ANGLE, clause: 'MODU Code 3.3.1', isYesOrNo: true },
  downflooding: { label: 'Lowest opening above water', ...LENGTH, clause: 'IS Code 2.2.1' },
};

export const FLOODED_POSITION_CHECKS = {
  'damage-openings': { label: 'Lowest opening after damage', ...LENGTH, clause: 'MARPOL 28.3.1' },
  'damage-heel': { label: 'Heel after damage', ...ANGLE, clause: 'MARPOL 28.3.2' },
};

export const RESIDUAL_CHECKS = {
  'damage-range': {
    label: 'Range after damage',
    subject: 'The range of stability after damage',
    ...ANGLE,
    clause: 'MARPOL 28.3.3',
  },
  'damage-gz': { label: 'GZ after damage', ...LENGTH, clause: 'MARPOL 28.3.3' },
  'damage-area': {
    label: 'Area after damage',
    subject: 'The area under GZ after damage',
    ...AREA,
    clause: 'MARPOL 28.3.3',
  },
};

export const SIDE_DAMAGE_CHECKS = {
  'side-damages': { label: 'Side damages', ...COUNT, clause: 'MARPOL 28' },
};

export const STRENGTH_CHECKS = {
  hogging: { label: 'Hogging moment', unit: 'kN·m', ...STILL_WATER },
  sagging: { label: 'Sagging moment', unit: 'kN·m', ...STILL_WATER },
  shear: { label: 'Shear force', unit: 'kN', ...STILL_WATER },
};

export const TANKER_ADVICE = {
  freeboard: { label: 'Type A freeboard', ...LENGTH, clause: 'Load Lines 28 to 38' },
  'wing-width': { label: 'Wing tank width', ...LENGTH, clause: 'MARPOL 19.3' },
  'ballast-draft': { label: 'Ballast draft', ...LENGTH, clause: 'MARPOL 18.2' },
  'ballast-trim': { label: 'Ballast trim by the stern', ...LENGTH, clause: 'MARPOL 18.2' },
};

const MOTION_ADVICE = {
  'wave-roll': { label: 'Roll', ...ANGLE },
  'wave-pitch': { label: 'Pitch', ...ANGLE },
  'wave-horizontal': { label: 'Horizontal acceleration', unit: 'm/s²', decimals: 2 },
  'wave-vertical': { label: 'Vertical acceleration', unit: 'm/s²', decimals: 2 },
  'green-water': { label: 'Residual freeboard', subject: 'The residual freeboard in waves', unit: 'm', decimals: 1 },
};

const CHECK_KINDS = {
  ...AFLOAT_CHECKS,
  ...LIMIT_CHECKS,
  ...SITE_CHECKS,
  ...MOORING_CHECKS,
  ...INTACT_CHECKS,
  ...FLOODED_POSITION_CHECKS,
  ...RESIDUAL_CHECKS,
  ...SIDE_DAMAGE_CHECKS,
  ...STRENGTH_CHECKS,
  ...TANKER_ADVICE,
  ...MOTION_ADVICE,
} satisfies Record<string, Kind>;

export type CheckId = keyof typeof CHECK_KINDS;

export const kindOf = (id: CheckId): Kind => CHECK_KINDS[id];

export const idsIn = <Id extends CheckId>(kinds: Record<Id, Kind>): Id[] => Object.keys(kinds) as Id[];
