import { sizeIn } from '../../../base/units.ts';
import { useEffect } from 'react';
import { FLEET, FLEET_NAMES } from '../../../weights/fleet.ts';
import { openDesign } from '../../editor/opening.ts';
import { Progress } from '../../widgets/Progress.tsx';
import { study } from '../../workers/study.ts';

const building = study('reconstruction');
const useBuilding = building.use;

useBuilding.subscribe(({ done }, before) => {
  if (done && done !== before.done) void openDesign('The reconstruction', done.result);
});

export function Reconstructions() {
  const { progress, error } = useBuilding();
  useEffect(() => building.forget, []);
  return (
    <section>
      <h3>
        Built FPSOs, reconstructed from their main particulars; all else is assumed
        <Progress share={progress} label="Reconstructing" cancel={building.cancel} />
      </h3>
      {error && <p role="alert">{error}</p>}
      <div className="fleet">
        {FLEET.map(({ inputs: { length, breadth, storage } }, k) => (
          <button key={k} className="card" onClick={() => building.request(FLEET_NAMES[k])}>
            <b>{FLEET_NAMES[k]}</b>
            <span>{sizeIn([length, breadth], 0)}</span>
            <span>{`${storage} MMbbl`}</span>
          </button>
        ))}
      </div>
    </section>
  );
}
