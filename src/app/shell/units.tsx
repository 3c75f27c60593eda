// The choice between metres and feet. It is kept in the browser, and is no part of the design.

import { Fragment, type ReactNode } from 'react';
import { create } from 'zustand';
import { setUnitSystem, unitSystem, type UnitSystem } from '../../base/unit-systems.ts';
import { dispatch } from '../editor/editor.ts';
import { prefer, preference } from './preferences.ts';

export const useUnits = create<UnitSystem>(unitSystem);

function showUnits(units: UnitSystem): void {
  if (units === unitSystem()) return;
  setUnitSystem(units);
  dispatch({ type: 'reword' });
  useUnits.setState(units, true);
}

export function chooseUnits(units: UnitSystem): void {
  prefer('units', units);
  showUnits(units);
}

export const restoreUnits = (): void => showUnits(preference('units') === 'imperial' ? 'imperial' : 'metric');

/** Builds its children afresh when the units change, so that nothing in them keeps a figure in the old ones. */
export const InUnits = ({ children }: { children: ReactNode }) => <Fragment key={useUnits()}>{children}</Fragment>;

export const UnitsChoice = () => (
  <select
    className="units"
    aria-label="Units"
    title="Show metres and tonnes, or feet and long tons. The design stays as it is"
    value={useUnits()}
    onChange={({ target }) => chooseUnits(target.value as UnitSystem)}
  >
    <option value="metric">Metres</option>
    <option value="imperial">Feet</option>
  </select>
);
