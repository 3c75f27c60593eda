import { useState } from 'react';
import { patched } from '../../../design/edits/fields.ts';
import { nameOf } from '../../../design/name.ts';
import type { Design, TourPanel, TourStep } from '../../../design/schema.ts';
import { MOST_TOUR_STEPS } from '../../../design/schema/tour.ts';
import { caseOfStep, tourOf } from '../../../design/tour.ts';
import { settledDesign, useEditor } from '../../editor/editor.ts';
import { CAMERAS, STYLES } from '../../shell/view.ts';
import { TextInput } from '../../widgets/controls.tsx';
import { Page } from '../../widgets/Page.tsx';
import { TableHead } from '../../widgets/TextTable.tsx';
import { present } from './presenting.ts';
import { editTour, showStep, withPresentView } from './tour.ts';

const PANEL_NAMES: Record<TourPanel, string> = {
  particulars: 'Particulars',
  weights: 'Weights',
  tanks: 'Tanks',
  gz: 'GZ curve',
  strength: 'Bending curve',
  mooring: 'Station keeping',
  cases: 'Verdicts',
};

function viewWords(design: Design, step: TourStep): string {
  const loadCase = design.loadCases.find(({ id }) => id === caseOfStep(design, step));
  const { camera, style, section, seeThrough } = step;
  return [
    CAMERAS[camera],
    loadCase && nameOf(loadCase),
    style && STYLES[style],
    section && 'Section',
    seeThrough && 'See-through',
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The tour's steps, to look at and to edit. */
export function TourPage() {
  const design = useEditor(settledDesign);
  const steps = tourOf(design);
  const [wanted, choose] = useState(0);
  const chosen = Math.min(wanted, steps.length - 1);
  const change = (k: number, how: (step: TourStep) => TourStep) => editTour((all) => all.with(k, how(all[k])));
  function move(by: number): void {
    editTour((all) => all.with(chosen, all[chosen + by]).with(chosen + by, all[chosen]));
    choose(chosen + by);
  }
  function add(): void {
    editTour((all) => all.toSpliced(chosen + 1, 0, withPresentView({ caption: 'New step' })));
    choose(chosen + 1);
  }

  return (
    <Page>
      <div role="toolbar" aria-label="Tour" className="toolbar tour-tools">
        <button disabled={steps.length >= MOST_TOUR_STEPS} title="After the chosen step" onClick={add}>
          Add this view
        </button>
        <button title="The chosen step takes the view on show" onClick={() => change(chosen, withPresentView)}>
          Use this view
        </button>
        <button aria-label="Move the step up" disabled={chosen === 0} onClick={() => move(-1)}>
          ↑
        </button>
        <button aria-label="Move the step down" disabled={chosen === steps.length - 1} onClick={() => move(1)}>
          ↓
        </button>
        <button disabled={steps.length === 1} onClick={() => editTour((all) => all.toSpliced(chosen, 1))}>
          Remove
        </button>
        <button
          disabled={!design.tour}
          title="Back to the tour that every design gets"
          onClick={() => editTour(() => undefined)}
        >
          Reset
        </button>
        <button onClick={() => present(chosen)}>Present from here</button>
      </div>
      <table className="data editable tour" aria-label="Steps of the tour">
        <TableHead headings={['Step', 'Caption', 'Beside the picture']} />
        <tbody>
          {steps.map((step, k) => (
            <tr key={k} aria-current={k === chosen} onFocus={() => choose(k)}>
              <td>
                <button
                  className="quiet"
                  title="Show this step"
                  onClick={() => {
                    choose(k);
                    showStep(step);
                  }}
                >
                  <b>{k + 1}</b> {viewWords(design, step)}
                </button>
              </td>
              <td>
                <TextInput
                  label={`Caption ${k + 1}`}
                  value={step.caption}
                  apply={(caption) => change(k, (each) => ({ ...each, caption }))}
                />
              </td>
              <td>
                <select
                  aria-label={`Beside picture ${k + 1}`}
                  value={step.panel ?? ''}
                  onChange={({ target }) =>
                    change(k, (each) => patched(each, { panel: (target.value || undefined) as TourPanel | undefined }))
                  }
                >
                  {Object.entries({ '': 'Nothing', ...PANEL_NAMES }).map(([panel, name]) => (
                    <option key={panel} value={panel}>
                      {name}
                    </option>
                  ))}
                </select>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Page>
  );
}
