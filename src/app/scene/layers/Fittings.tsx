import { memoByIdentity } from '../../../base/memo.ts';
import { turretOf } from '../../../design/rig/places.ts';
import { rigOf } from '../../../design/rig/rig.ts';
import { changeDetector } from '../../change-detector.ts';
import { isStretchingHull } from '../../editor/state.ts';
import { useEachFrame } from '../frames.tsx';
import { fittingsModel } from '../parts/fittings.ts';
import { mooringModel } from '../parts/mooring.ts';
import { useDisposable } from '../use-disposable.ts';
import { Instances } from './instances.ts';

const fittingsOf = memoByIdentity(fittingsModel, 2);

/** What belongs to the hull and its mooring, and is no item of the design. */
export function Fittings() {
  const instances = useDisposable(() => new Instances('fittings'));
  const changed = changeDetector();
  useEachFrame(({ picture: { state, look, clipping } }) => {
    instances.clip(clipping);
    const { design } = state;
    // The view of the whole field draws the lines itself.
    const withLines = !look.field;
    // The rail is slow to build, and is not missed while a slider moves the deck's edge.
    const withRail = !isStretchingHull(state);
    if (!changed(design.hull, rigOf(design), turretOf(design)?.x, withLines, withRail)) return;
    const models = [mooringModel(design, withLines), ...(withRail ? [fittingsOf(design.hull)] : [])];
    instances.draw(models.map((model) => ({ model, at: [0, 0, 0] })));
  });
  return <primitive object={instances.object} />;
}
