import { count, parameter } from './parameter.ts';

export const SPACING = {
  clearance: parameter('Between modules', 'm', [0, 50], 0.5, { absent: 2 }),
  hazardDistance: parameter('Hazard to quarters', 'm', [0, 1000], 5, {
    absent: 30,
    help: 'From separation, gas, manifolds, metering and produced water',
  }),
  flareDistance: parameter('Flare to quarters', 'm', [0, 1000], 5, { absent: 60 }),
};

export const RULE_IDS = [
  'clash',
  'overhang',
  'unsupported',
  'spacing',
  'helideck',
  'flare',
  'lifeboat',
  'crane',
  'escape',
  'offloading',
  'risers',
] as const;
export type RuleId = (typeof RULE_IDS)[number];

/** The figures of the layout rules. Each one's help says where it comes from. */
export const LAYOUT_RULES = {
  stoolHeight: parameter('Tallest stools', 'm', [0, 100], 0.5, {
    absent: 6,
    help: 'The gap that supports may bridge under an item. An assumption: process decks stand 3 to 5 m up',
    helpInFeet: 'The gap that supports may bridge under an item. An assumption: process decks stand 10 to 16 ft up',
  }),
  helicopterLength: parameter('Helicopter D-value', 'm', [5, 50], 0.1, {
    absent: 20.88,
    help: 'Its length with the rotors turning. The default is that of a Sikorsky S-92',
  }),
  radiantShare: parameter('Share of heat radiated', '', [0.01, 1], 0.01, {
    absent: 0.15,
    help: 'Usual values are 0.15 for a sonic tip and 0.3 for a pipe flare',
  }),
  deckRadiation: parameter('Radiation on deck', 'kW/m²', [0.1, 100], 0.01, {
    absent: 4.73,
    help: "API 521's level for emergency work of a few minutes",
  }),
  quartersRadiation: parameter('Radiation at the quarters', 'kW/m²', [0.1, 100], 0.01, {
    absent: 1.58,
    help: "API 521's level for continuous exposure. It holds at the helideck too",
  }),
  lifeboatDistance: parameter('Lifeboats to quarters', 'm', [0, 1000], 1, {
    absent: 25,
    help: 'An assumption: the MODU Code asks for boats close to the quarters, and gives no figure',
  }),
  lifeboatSeats: count('Seats in a lifeboat', [1, 150], {
    absent: 80,
    help: "An assumption. A station holds one boat for each 10 m of its box's length",
    helpInFeet: "An assumption. A station holds one boat for each 33 ft of its box's length",
  }),
  craneReach: parameter('Crane reach', 'm', [1, 200], 1, {
    absent: 45,
    help: 'Deck cranes usually reach 40 to 55 m',
    helpInFeet: 'Deck cranes usually reach 130 to 180 ft',
  }),
  boatStandOff: parameter('Reach past the side', 'm', [0, 100], 1, {
    absent: 15,
    help: "An assumption: from the ship's side to the middle of a supply boat's deck",
  }),
  escapeWidth: parameter('Escape route', 'm', [0, 20], 0.1, { absent: 1, help: 'The usual minimum clear width' }),
  offloadingDistance: parameter('Offloading to flare', 'm', [0, 1000], 1, {
    absent: 15,
    help: "An assumption: the clear deck between the reel and the flare's foot",
  }),
  riserDistance: parameter('Manifolds to risers', 'm', [0, 1000], 1, {
    absent: 30,
    help: 'An assumption: about one module from the turret or the nearest riser',
  }),
};
