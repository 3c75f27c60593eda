import { runOn } from './run.js';

// Mean drift in kN for an amplitude of 1 m, from Capytaine 2.3.1 on the 3,550 panels of fpso.gdf with a lid. The ship
// floats free, loaded as for WAMIT. The far-field formula was applied to Capytaine's sources, and y turned to starboard.
const PERIODS = [7, 8, 9, 10, 11, 12];
const CAPYTAINE = [
  { heading: 180, force: 'driftSurge', values: [-103.7, -105.9, -112.9, -137.3, -104.3, -35.3] },
  { heading: 135, force: 'driftSurge', values: [-102.3, -86.0, -167.0, -205.7, -76.2, -16.0] },
  { heading: 135, force: 'driftSway', values: [-491.8, -472.0, -401.1, -242.0, -70.9, -17.9] },
  { heading: 90, force: 'driftSway', values: [-853.0, -879.3, -972.9, -811.0, -280.5, -88.1] },
];
const SHARE_OF_PEAK = 0.1;

/** For each heading and force, the period that agrees worst. `design` is WAMIT's FPSO. */
export function driftComparisons(design) {
  const { raos } = runOn(design, 'motions', '--periods', PERIODS.join(), '--headings', '180,135,90');
  return CAPYTAINE.map(({ heading, force, values }) => {
    const ours = PERIODS.map((period) => raos.find((rao) => rao.period === period && rao.heading === heading)[force]);
    const misses = ours.map((value, k) => Math.abs(value - values[k]));
    const worst = misses.indexOf(Math.max(...misses));
    const tolerance = Math.round(SHARE_OF_PEAK * Math.max(...values.map(Math.abs)));
    return [`Worst ${force} at ${heading}°, ${PERIODS[worst]} s`, ours[worst], values[worst], tolerance];
  });
}
