import { useMemo } from 'react';
import { listWords } from '../../../base/lists.ts';
import { figure, tonnes } from '../../../base/units.ts';
import { changeOf } from '../../../report/changes.ts';
import { intervalWords, roughTonnes, totalMassWords } from '../../../report/words.ts';
import { fleetTopsides, scaleTopsides, modulesOf, topsidesMass } from '../../../weights/totals.ts';
import { edit, select, useEditor } from '../../editor/editor.ts';

export function TopsidesCheck() {
  const own = useEditor((state) => topsidesMass(state.design));
  const ownWords = useEditor(({ design }) => totalMassWords(modulesOf(design), topsidesMass(design)));
  const production = useEditor((state) => state.design.production);
  const factor = useEditor((state) => state.design.assumptions?.topsidesFactor ?? 1);
  const fleet = useMemo(() => fleetTopsides({ production }), [production]);
  const along = (mass: number) => `${(100 * mass) / (1.15 * Math.max(own, fleet?.high ?? 0))}%`;
  return (
    <section className="topsides" aria-label="Topsides against the fleet">
      <h3>Topsides against the fleet</h3>
      <dl className="facts">
        <div>
          <dt>Sum of the modules</dt>
          <dd className="large">{ownWords}</dd>
        </div>
        <div>
          <dt>Fleet's estimate</dt>
          <dd className="large">{fleet ? roughTonnes(fleet.mass) : '–'}</dd>
        </div>
      </dl>
      {fleet ? (
        <>
          <div className="gauge" aria-hidden>
            <i className="band" style={{ left: along(fleet.low), width: along(fleet.high - fleet.low) }} />
            <i className="own" style={{ left: along(own) }} />
          </div>
          <p>
            {changeOf('%', 0, ['under it', 'over it'])(100, (100 * own) / fleet.mass) || 'The same'}, and{' '}
            {own < fleet.low || own > fleet.high ? 'outside' : 'inside'} its 80 % interval of {intervalWords(fleet)}.
          </p>
          {fleet.extrapolated && <p className="caution">⚠ Extrapolated: these rates lie outside the fleet's.</p>}
          <p>Nearest built: {listWords(fleet.nearest.map(({ name, topsides }) => `${name} (${tonnes(topsides)})`))}.</p>
          <button onClick={() => edit((design) => scaleTopsides(design, fleet.mass))}>Scale the modules to it</button>
          {factor !== 1 && <p className="muted">Estimates by duty or size are multiplied by {figure(factor, 3)}.</p>}
          <p className="muted">{fleet.basis}.</p>
        </>
      ) : (
        <button onClick={() => select({ type: 'production' })}>Give the production rates</button>
      )}
    </section>
  );
}
