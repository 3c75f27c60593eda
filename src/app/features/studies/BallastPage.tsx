import { create } from 'zustand';
import { inGroup } from '../../../design/edits/fields.ts';
import { nameOf } from '../../../design/name.ts';
import { BALLAST_AIMS } from '../../../design/parameters/ballast.ts';
import type { BallastGoal } from '../../../studies/ballast/aims.ts';
import { intactCases } from '../../../studies/ballast/ballast-cases.ts';
import { activeCase, edit, editor, select, tryOut, useEditor } from '../../editor/editor.ts';
import { NumberInput, Select } from '../../widgets/controls.tsx';
import { Page } from '../../widgets/Page.tsx';
import { Progress } from '../../widgets/Progress.tsx';
import { study } from '../../workers/study.ts';
import { BeforeAndAfter, useProposal, whenDone } from './proposing.tsx';

const GOALS: Record<BallastGoal, string> = { operating: 'Operating ballast', least: 'Minimum ballast' };
const INTROS: Record<BallastGoal, string> = {
  operating:
    'Brings the ship upright and to the trim above, with a margin to every limit and to the stability and damage criteria. The cargo is not touched.',
  least:
    'Finds the minimum ballast that keeps draft, trim, heel, GM and the hull girder within their limits. It ends exactly on some of them, so the next change may fail.',
};
const AIMS = Object.keys(BALLAST_AIMS) as (keyof typeof BALLAST_AIMS)[];

const useGoal = create<BallastGoal>(() => 'operating');
const ballasting = study('ballast');
whenDone(ballasting, ({ input: { goal }, result: { loadCases } }) =>
  tryOut({ id: 'ballast', words: `Proposed: ${GOALS[goal].toLowerCase()}` }, (design) => ({ ...design, loadCases })),
);

export function proposeBallast(caseIds: string[], goal: BallastGoal): void {
  useGoal.setState(goal);
  ballasting.request({ caseIds, goal }, editor().design);
}

function Aims() {
  const given = useEditor((state) => state.design.ballasting);
  return AIMS.map((name) => (
    <NumberInput
      key={name}
      parameter={BALLAST_AIMS[name]}
      value={given?.[name]}
      set={(value) => edit((design) => inGroup('ballasting')(design, { [name]: value }))}
    />
  ));
}

export function BallastPage() {
  const { done, progress, error } = useProposal(ballasting);
  const goal = useGoal();
  const loadCase = useEditor((state) => activeCase(state)?.loadCase);
  if (!loadCase) return <p className="page muted">There is no load case. Add one with + in the table below.</p>;
  const allIds = () => intactCases(editor().design).map(({ id }) => id);
  return (
    <Page>
      <div className="toolbar">
        <button className="primary" onClick={() => proposeBallast(allIds(), goal)}>
          Ballast all cases
        </button>
        <button onClick={() => proposeBallast([loadCase.id], goal)}>Only “{nameOf(loadCase)}”</button>
        <Select label="Find" options={GOALS} value={goal} set={(chosen) => useGoal.setState(chosen)} />
        <button onClick={() => select({ type: 'design' })}>Limits</button>
        <Progress share={progress} label="Ballasting" cancel={ballasting.cancel} />
      </div>
      {error && <p role="alert">{error}</p>}
      {done && (
        <>
          <BeforeAndAfter />
          <p>{done.result.notes.join(' ')}</p>
        </>
      )}
      {goal === 'operating' && (
        <div className="toolbar">
          <Aims />
        </div>
      )}
      {!done && <p className="intro">{INTROS[goal]}</p>}
    </Page>
  );
}
