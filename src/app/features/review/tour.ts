import { patched } from '../../../design/edits/fields.ts';
import type { Design, TourStep } from '../../../design/schema.ts';
import { caseOfStep, tourOf } from '../../../design/tour.ts';
import type { Axis } from '../../../geometry/vector.ts';
import { activeCase, edit, editor, showCase } from '../../editor/editor.ts';
import { useCamera } from '../../scene/camera.ts';
import { setView, view, type ViewState } from '../../shell/view.ts';

const AXIS_NAMES = ['x', 'y', 'z'] as const;

export const lookOfStep = ({
  camera,
  viewpoint,
  style,
  seeThrough,
  labels,
  allLabels,
  section,
  exaggeration,
  field,
}: TourStep) =>
  ({
    camera,
    aim: { viewpoint, flies: true },
    style: style ?? 'detailed',
    seeThrough: seeThrough ?? false,
    labels: labels ?? true,
    allLabels: allLabels ?? false,
    section: section && { axis: AXIS_NAMES.indexOf(section.axis) as Axis, share: section.share },
    exaggeration: exaggeration ?? 1,
    field,
    stationShown: undefined,
    asFloating: true,
    held: undefined,
    waves: undefined,
  }) satisfies Partial<ViewState>;

export function showStep(step: TourStep): void {
  const caseId = caseOfStep(editor().design, step);
  if (caseId !== undefined) showCase(caseId);
  setView({ ...lookOfStep(step), framing: view().framing + 1 });
}

/** A step with the view that is on show. */
export function withPresentView(step: Pick<TourStep, 'caption' | 'panel'>): TourStep {
  const { camera, style, seeThrough, labels, allLabels, section, exaggeration, field } = view();
  return patched<TourStep>(
    { caption: step.caption, camera },
    {
      panel: step.panel,
      viewpoint: useCamera.getState().viewpoint?.(),
      case: activeCase(editor())?.loadCase.id,
      style: style === 'system' || style === 'weight' ? style : undefined,
      seeThrough: seeThrough || undefined,
      field: field ? true : undefined,
      labels: labels ? undefined : false,
      allLabels: allLabels || undefined,
      section: section && { axis: AXIS_NAMES[section.axis], share: section.share },
      exaggeration: exaggeration > 1 ? exaggeration : undefined,
    },
  );
}

/** The usual tour becomes the design's own with its first change. Undefined goes back to it. */
export const editTour = (change: (steps: TourStep[]) => Design['tour']): boolean =>
  edit((design) => patched(design, { tour: change(tourOf(design)) }));
