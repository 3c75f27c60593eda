import { parameter } from './parameter.ts';

export const GIRDER_LIMITS = {
  maxHogging: parameter('Hogging', 'kN·m', [0, 1e10], 10_000, { help: 'Permissible in still water, amidships' }),
  maxSagging: parameter('Sagging', 'kN·m', [0, 1e10], 10_000, {
    help: 'Permissible in still water, amidships; give its size',
  }),
  maxShear: parameter('Shear', 'kN', [0, 1e9], 1000, { help: 'Permissible in still water' }),
};

export const STRENGTH = {
  modulusFactor: parameter('Modulus factor', '', [0.5, 5], 0.05, {
    absent: 1.2,
    help: 'An assumption: the section modulus over the rule minimum',
  }),
  waveFactor: parameter('Wave factor', '', [0, 3], 0.05, {
    absent: 1,
    help: "The site's wave loads over the rule's, which are for the North Atlantic",
  }),
  shearFactor: parameter('Shear factor', '', [1, 50], 0.5, {
    absent: 8,
    help: 'An assumption: permissible shear × length, over the permissible moment',
  }),
  materialFactor: parameter('Material factor', '', [0.5, 1], 0.01, {
    absent: 0.78,
    help: 'k: 1 for mild steel, 0.78 for a yield of 315 N/mm², 0.72 for 355',
    helpInFeet: 'k: 1 for mild steel, 0.78 for a yield of 46 ksi, 0.72 for 51',
  }),
};

export const WIND = {
  speed: parameter('Steady wind', 'm/s', [0, 120], 0.5, {
    absent: 36,
    usual: [0, 60],
    help: 'For the steady heel. The MODU Code takes 36 m/s in operation',
    helpInFeet: 'For the steady heel. The MODU Code takes 70 knots in operation',
  }),
  heading: parameter('Heading', '°', [0, 360], 5, {
    absent: 90,
    usual: [0, 360],
    help: '90 is from starboard, 180 from ahead and 270 from port',
  }),
  stormSpeed: parameter('Storm wind', 'm/s', [0, 120], 0.5, {
    absent: 51.5,
    help: 'On the beam, for the area ratio. The MODU Code takes 51.5 m/s',
    helpInFeet: 'On the beam, for the area ratio. The MODU Code takes 100 knots',
  }),
};
export const SHAPE_COEFFICIENT = parameter('Shape coefficient', '', [0, 3], 0.05, {
  help: 'Cs of the MODU Code; 0 for an item that is out of the wind',
});

export const STABILITY = {
  bilgeKeelArea: parameter('Bilge keels', 'm²', [0, 1e5], 10, {
    absent: 0,
    help: 'Their total area, for the roll of the weather criterion',
  }),
};
