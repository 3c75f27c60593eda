import { unitSystem } from '../base/unit-systems.ts';
import type { HydrostaticRow } from './table.ts';

export interface HydrostaticColumn {
  field: keyof HydrostaticRow;
  label: string;
  unit: string;
  decimals: number;
  help: string;
  /** For a column that is named after its unit. */
  inFeet?: { label: string; help: string };
}

export const HYDROSTATIC_COLUMNS: HydrostaticColumn[] = [
  { field: 'draft', label: 'Draft', unit: 'm', decimals: 2, help: 'Upright, on an even keel' },
  { field: 'volume', label: 'Volume', unit: 'm³', decimals: 0, help: 'Displaced volume' },
  { field: 'displacement', label: 'Displacement', unit: 't', decimals: 0, help: 'Mass of the displaced water' },
  { field: 'lcb', label: 'LCB', unit: 'm', decimals: 2, help: 'Centre of buoyancy, from the aft perpendicular' },
  { field: 'kb', label: 'KB', unit: 'm', decimals: 2, help: 'Centre of buoyancy, above the baseline' },
  { field: 'waterplaneArea', label: 'Waterplane', unit: 'm²', decimals: 0, help: 'Area of the waterplane' },
  { field: 'lcf', label: 'LCF', unit: 'm', decimals: 2, help: 'Centre of flotation, from the aft perpendicular' },
  { field: 'bmt', label: 'BMT', unit: 'm', decimals: 2, help: 'Transverse metacentre above B' },
  { field: 'kmt', label: 'KMT', unit: 'm', decimals: 2, help: 'Transverse metacentre above the baseline' },
  { field: 'bml', label: 'BML', unit: 'm', decimals: 1, help: 'Longitudinal metacentre above B' },
  {
    field: 'tpc',
    label: 'TPC',
    unit: 't/cm',
    decimals: 1,
    help: 'Tonnes for one centimetre more draft',
    inFeet: { label: 'TPI', help: 'Long tons for one inch more draft' },
  },
  {
    field: 'mct',
    label: 'MCT',
    unit: 't·m/cm',
    decimals: 0,
    help: 'Moment to change trim one centimetre',
    inFeet: { label: 'MTI', help: 'Moment to change trim one inch' },
  },
  { field: 'cb', label: 'Cb', unit: '', decimals: 3, help: 'Block coefficient' },
  { field: 'wettedArea', label: 'Wetted', unit: 'm²', decimals: 0, help: 'Wetted surface' },
];

/** The columns under the names that they have in the unit system on show. */
export const shownColumns = (): HydrostaticColumn[] =>
  HYDROSTATIC_COLUMNS.map((column) => (unitSystem() === 'imperial' ? { ...column, ...column.inFeet } : column));
