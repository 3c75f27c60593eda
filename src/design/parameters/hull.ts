import { SEA_WATER } from '../../base/units.ts';
import { coordinate, extent, parameter, share } from './parameter.ts';

export const DIMENSIONS = {
  length: parameter('Length', 'm', [0.01, 2000], 1, { usual: [100, 400], help: 'Between perpendiculars' }),
  breadth: parameter('Breadth', 'm', [0.01, 1000], 0.5, { usual: [20, 80], help: 'Moulded' }),
  depth: parameter('Depth', 'm', [0.01, 500], 0.5, { usual: [8, 40], help: 'From baseline to deck' }),
};

export const FORM = {
  bilgeRadius: extent('Bilge radius', 8, 0.1, 'Radius between bottom and side'),
  bowLength: extent('Bow length', 140, 1, 'Length over which the waterlines close to the stem'),
  bowFullness: share('Bow fullness', '0 is a sharp bow, 0.5 an ellipse, 1 nearly square', { absent: 0.5 }),
  bowFlare: parameter('Bow flare', '°', [0, 89], 1, {
    absent: 0,
    usual: [0, 45],
    help: 'Lean of the bow from upright',
  }),
  sternLength: extent('Stern length', 140, 1, 'Length over which the stern narrows and rises'),
  sternRise: extent('Stern rise', 30, 0.5, "Height of the transom's lower edge; acts over the stern length"),
  transomWidth: share('Transom width', 'A share of the breadth; acts over the stern length', { absent: 1 }),
};

export const FORECASTLE = {
  forecastleLength: extent('Forecastle length', 80, 1, 'From the forward end of the deck; 0 for a flush deck'),
  forecastleHeight: extent(
    'Forecastle height',
    10,
    0.5,
    'Above the main deck. It is buoyant, and keeps green water off',
  ),
};

export const BLOCK_COEFFICIENT = parameter('Block coefficient', '', [0.1, 1], 0.005, {
  help: 'Displaced volume over length × breadth × draft',
});

export const MOONPOOL = {
  x: coordinate('Turret position', 'Forward of the aft perpendicular'),
  diameter: parameter('Moonpool', 'm', [0.01, 200], 0.5, { usual: [6, 32], help: 'Diameter of the open shaft' }),
};

export const WATER_DENSITY = parameter('Water density', 't/m³', [0.9, 1.5], 0.001, {
  absent: SEA_WATER,
  help: 'Sea water is 1.025 t/m³',
  helpInFeet: 'Sea water is 64 lb/ft³',
});
