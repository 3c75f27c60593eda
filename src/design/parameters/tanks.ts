import { coordinate, count, extent, parameter, share } from './parameter.ts';

export const DENSITY = parameter('Density', 't/m³', [0.01, 5], 0.001, {
  help: 'Crude oil is about 0.87 t/m³',
  helpInFeet: 'Crude oil is about 54 lb/ft³',
});
export const API_GRAVITY = parameter('API gravity', '°', [0, 100], 0.5, { help: 'Another way to give the density' });
export const FILL = share('Fill', "A share of the tank's volume, so 50 % is 0.5");
export const PERMEABILITY = share('Permeability', 'The share of the tank that the sea can fill, so 95 % is 0.95');
export const TANK_BOUND = parameter('Bound', 'm', [-1e9, 1e9], 0.1, { help: 'A box may reach outside the hull' });

export const CARGO_REGION = {
  cargoAft: coordinate('Cargo from', 'Aft bulkhead of the cargo tanks'),
  cargoFwd: coordinate('Cargo to', 'Forward bulkhead of the cargo tanks'),
  rows: count('Rows', [1, 30], { usual: [1, 10], help: 'Cargo tanks along the ship' }),
  columns: count('Columns', [1, 5], { usual: [1, 5], help: 'Cargo tanks across the ship' }),
};

export const ARRANGEMENT = {
  wingWidth: extent('Wing width', 12, 0.1, 'Ballast tanks along both sides; 0 for none'),
  doubleBottom: extent('Double bottom', 5, 0.1, 'Height of the ballast tanks under the cargo; 0 for none'),
  slopLength: extent('Slop tanks', 20, 0.5, 'Length of the pair just aft of the cargo; 0 for none'),
  fuelLength: extent('Fuel tanks', 20, 0.5, 'Length of the pair aft of the slops; 0 for none'),
  engineRoomLength: extent('Engine room', 50, 0.5, 'Length of the space aft of the fuel; 0 for none'),
  waterWidth: extent('Fresh water', 12, 0.5, 'Width of the pair high in the sides of the engine room; 0 for none'),
  aftPeakLength: extent('Aft peak', 40, 0.5, 'Length of the ballast tank in the stern; 0 for none'),
  forePeakLength: extent('Fore peak', 40, 0.5, 'Length of the ballast tank in the bow; 0 for none'),
  cargoDensity: { ...DENSITY, label: 'Cargo density', absent: 0.87 },
};

export const BALLAST_RULE = {
  whenFull: parameter('With full cargo', 't', [0, 1e8], 100, { help: 'Ballast carried when the cargo tanks are full' }),
  whenEmpty: parameter('With no cargo', 't', [0, 1e8], 100, { help: 'Ballast carried when the cargo tanks are empty' }),
};
