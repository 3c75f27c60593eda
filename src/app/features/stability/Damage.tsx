import { useState } from 'react';
import { carriesOil, type Damage as Result } from '../../../checks/damage-checks.ts';
import { isFlooded } from '../../../checks/limit-checks.ts';
import { setForTank } from '../../../design/edits/cases.ts';
import { nameOf } from '../../../design/name.ts';
import type { Tank } from '../../../design/schema.ts';
import { frameAt } from '../../../geometry/frame.ts';
import { dot } from '../../../geometry/vector.ts';
import { solveCases } from '../../../hydrostatics/float.ts';
import { valueFor } from '../../../hydrostatics/loading.ts';
import { checkTable, damageTable } from '../../../report/stability/tables.ts';
import { permeabilityOf } from '../../../stability/damage-extents.ts';
import { activeCase, edit, editor, useEditor } from '../../editor/editor.ts';
import { addLoadCase } from '../../shell/commands.ts';
import { setView } from '../../shell/view.ts';
import { Tick } from '../../widgets/controls.tsx';
import { Page } from '../../widgets/Page.tsx';
import { Progress } from '../../widgets/Progress.tsx';
import { Titled } from '../../widgets/TextTable.tsx';
import { study } from '../../workers/study.ts';
import { useStudy } from '../../workers/use-study.ts';
import { TankPlan } from '../loading/TankPlan.tsx';
import { NotChecked } from './NotChecked.tsx';
import { Survival } from './Survival.tsx';

const damages = study('damages');
const MOST_LISTED = 300;

function toggleFlooding(tank: Tank): void {
  const loadCase = activeCase(editor())?.loadCase;
  const permeability = valueFor(loadCase?.flooded, tank.id) === undefined ? permeabilityOf(tank) : undefined;
  if (loadCase) edit((design) => setForTank(design, loadCase.id, 'flooded', tank.id, permeability));
}

/** Shows the ship as it lies after a damage, without changing the design. */
function hold({ flooded }: Result): void {
  const { design } = editor();
  const loadCase = activeCase(editor())?.loadCase;
  const equilibrium = loadCase && solveCases({ ...design, loadCases: [{ ...loadCase, flooded }] })[0].equilibrium;
  if (equilibrium?.status !== 'floats') return setView({ held: undefined });
  const { pitch, heel, settled } = equilibrium;
  setView({
    held: {
      pitch,
      heel,
      level: dot(frameAt(pitch, heel).up, settled.water.areaCentre),
      words: `With ${Object.keys(flooded).join(', ')} flooded`,
    },
  });
}

function keep({ flooded }: Result): void {
  const loadCase = activeCase(editor())?.loadCase;
  if (loadCase) addLoadCase({ ...loadCase, name: `${nameOf(loadCase)}, damaged`.slice(0, 400), flooded });
}

interface ListProps {
  caseId: string;
  chosen?: Result;
  choose(damage?: Result): void;
}

function AllDamages({ caseId, chosen, choose }: ListProps) {
  const [withBottom, setBottom] = useState(false);
  const { done, progress, error, look } = useStudy(damages, { caseId, withBottom });
  const isAskedFor = useEditor((state) => {
    const active = activeCase(state);
    return active !== undefined && carriesOil(active);
  });
  const { damages: list = [], unchecked = [], notes = [] } = done?.result ?? {};
  const { rows } = damageTable('', list.slice(0, MOST_LISTED));
  const failures = list.filter(({ passed }) => !passed).length;
  const tally =
    failures > 0 ? `${failures} of ${list.length} damage cases fail` : `All ${list.length} damage cases pass`;
  return (
    <>
      <div className="toolbar">
        {list.length > 0 && <b className={look}>{`${tally}, worst first`}</b>}
        <Tick label="Bottom damage" value={withBottom} set={setBottom} />
        <Progress share={progress} label="Flooding" cancel={damages.cancel} />
      </div>
      {error && <p role="alert">{error}</p>}
      {!isAskedFor && <p className="muted">This case carries no cargo, so its verdict leaves damage out.</p>}
      <NotChecked unchecked={unchecked} />
      {notes.map((note) => (
        <p key={note} className="caution">
          ⚠ {note}
        </p>
      ))}
      <table className={`data checks ${look}`} aria-label="Damages" inert={look !== ''}>
        <tbody>
          {rows.map(([tanks, , , , heel, verdict], k) => (
            <tr
              key={tanks}
              aria-current={list[k] === chosen}
              className={list[k].passed ? undefined : 'failed'}
              onClick={() => choose(list[k] === chosen ? undefined : list[k])}
            >
              <th scope="row" className="wraps">
                <button>{tanks}</button>
              </th>
              <td>{heel}</td>
              <td className="wraps">{verdict}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function Damage({ caseId }: { caseId: string }) {
  const hasFlooding = useEditor((state) => {
    const active = activeCase(state);
    return active !== undefined && isFlooded(active);
  });
  const { use: useDamages } = damages;
  const list = useDamages((state) => state.done?.result.damages);
  const [picked, setPicked] = useState<Result>();
  const chosen = picked && !hasFlooding && list?.includes(picked) ? picked : undefined;
  // Until one is chosen, the plan marks the worst damage that fails.
  const shown = chosen ?? (hasFlooding ? undefined : list?.find(({ passed }) => !passed));
  function choose(damage?: Result): void {
    setPicked(damage);
    if (damage) hold(damage);
    else setView({ held: undefined });
  }
  function toggle(tank: Tank): void {
    choose(undefined);
    toggleFlooding(tank);
  }
  return (
    <div className="split">
      <Page>
        <TankPlan
          caption="Click a tank to flood it in this case, and again to undo that."
          choose={toggle}
          marked={shown?.flooded}
        />
        {shown && (
          <>
            <Titled table={checkTable(chosen ? 'The chosen damage' : 'The worst damage', shown.checks)} />
            <div className="toolbar">
              <button onClick={() => keep(shown)}>Keep it as a load case</button>
            </div>
          </>
        )}
      </Page>
      <Page>
        {hasFlooding ? <Survival caseId={caseId} /> : <AllDamages caseId={caseId} chosen={chosen} choose={choose} />}
      </Page>
    </div>
  );
}
