import { count, parameter } from './parameter.ts';

const winchInput = (label: string, unit: string, most: number, help: string) =>
  parameter(label, unit, [0.01, most], 1, { help });

export const WINCH_INPUTS = {
  pull: winchInput('Total pull', 't', 100_000, 'Number × pull, summed over all drums'),
  winches: count('Winches', [1, 100], { help: 'Number of winches' }),
  volume: winchInput('Drum volume', 'm³', 1e6, 'Summed over all drums'),
  pullVolume: winchInput('Pull × volume', 't·m³', 1e9, 'Summed drum by drum'),
  drumArea: winchInput('Drum area', 'm²', 1e6, 'Summed over all drums'),
  flangeArea: winchInput('Drum and flanges', 'm²', 1e6, 'Area of drums and flanges together'),
  wireVolume: winchInput('Wire volume', 'm³', 1e6, 'Summed over all drums'),
  pullWireVolume: winchInput('Pull × wire volume', 't·m³', 1e9, 'Summed drum by drum'),
};

const drumSize = (label: string, help: string) => parameter(label, 'm', [0.01, 50], 0.1, { help });

export const DRUM = {
  count: count('Number', [1, 100], { absent: 1, help: 'Drums of this kind' }),
  pull: parameter('Pull', 't', [0.01, 10_000], 10, { help: 'Of one drum' }),
  coreDiameter: drumSize('Core diameter', 'Of the barrel'),
  flangeDiameter: drumSize('Flange diameter', 'Over the flanges'),
  width: drumSize('Width', 'Between the flanges'),
};

export const DRUM_WIRE = {
  wireLength: parameter('Wire length', 'm', [1, 50_000], 100, { help: 'On one drum' }),
  wireDiameter: parameter('Wire diameter', 'm', [0.001, 0.5], 0.001, {
    help: 'In metres, so 76 mm is 0.076',
    helpInFeet: 'In feet, so 3 in is 0.25',
  }),
};

export const ENGINE_INPUTS = {
  power: parameter('Power', 'kW', [1, 1e6], 100, { help: 'In kW; electrical for a generating set' }),
  rpm: parameter('Speed', 'rpm', [10, 20_000], 10),
  cylinders: count('Cylinders', [1, 64]),
};
