import { round } from '../../../base/numbers.ts';
import { toShown, unitLabel } from '../../../base/units.ts';
import type { PointerEvent } from 'react';
import { CATALOGUE, KIND_LABELS } from '../../../design/catalogue.ts';
import { SYSTEMS, type System } from '../../../design/systems.ts';
import { addItem } from '../../shell/commands.ts';
import { setView, showCamera, view } from '../../shell/view.ts';
import { HAS_WEBGL } from '../../webgl.ts';
import { Dialog } from '../../widgets/Dialog.tsx';
import { Swatch } from '../../widgets/Swatch.tsx';

/** A press on a card that moves this many pixels is a drag. */
const DRAG_PIXELS = 8;

/** Once the press becomes a drag, the catalogue closes and the view takes the item over. A finger scrolls the list. */
function watchForDrag(system: System, press: PointerEvent): void {
  if (!HAS_WEBGL || press.button !== 0 || press.pointerType === 'touch') return;
  const ended = new AbortController();
  const { signal } = ended;
  function onMove({ clientX, clientY }: globalThis.PointerEvent): void {
    if (view().carried || Math.hypot(clientX - press.clientX, clientY - press.clientY) < DRAG_PIXELS) return;
    if (view().camera === 'profile' || view().camera === 'body') showCamera('plan');
    setView({ dialog: undefined, carried: system });
  }
  function onEnd(): void {
    ended.abort();
    setView({ carried: undefined });
  }
  addEventListener('pointermove', onMove, { signal });
  addEventListener('pointerup', onEnd, { signal });
  addEventListener('pointercancel', onEnd, { signal });
}

export default function CatalogueDialog() {
  return (
    <Dialog title="Add an item">
      <p className="muted">Click one to place it in free deck, or drag it onto the ship.</p>
      {(['module', 'equipment'] as const).map((kind) => (
        <section key={kind}>
          <h3>{KIND_LABELS[kind]}</h3>
          <div className="catalogue">
            {SYSTEMS.filter((system) => CATALOGUE[system].kind === kind).map((system) => (
              <button
                key={system}
                className="card"
                onClick={() => addItem(system)}
                onPointerDown={(event) => watchForDrag(system, event)}
              >
                <b>
                  <Swatch colour={CATALOGUE[system].colour} /> {CATALOGUE[system].label}
                </b>
                <span>
                  {CATALOGUE[system].size.map((side) => round(toShown(side, 'm'), 1)).join(' × ')} {unitLabel('m')}
                </span>
              </button>
            ))}
          </div>
        </section>
      ))}
    </Dialog>
  );
}
