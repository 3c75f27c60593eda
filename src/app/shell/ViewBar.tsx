import type { Axis } from '../../geometry/vector.ts';
import { toggleMeasuring } from '../scene/measuring.ts';
import type { LabelSetting } from '../scene/overlay/label-choice.ts';
import {
  CAMERAS,
  labelSetting,
  setView,
  showCamera,
  showLabels,
  STYLES,
  useView,
  type CameraView,
  type Style,
} from './view.ts';

const SECTIONS = ['Transverse', 'Longitudinal', 'Horizontal'];
/** Where a section first lies along each axis: a little off the middle, where there is often a bulkhead. */
const FIRST_SHARES = [0.45, 0.6, 0.45];
const EXAGGERATIONS = [1, 5, 10, 20];

function Switch({ field, label, help }: { field: 'seeThrough' | 'snapping'; label: string; help: string }) {
  const on = useView((state) => state[field]);
  return (
    <button aria-pressed={on} title={help} onClick={() => setView({ [field]: !on })}>
      {label}
    </button>
  );
}

export function MeasureButton() {
  const on = useView((state) => state.measuring !== undefined);
  return (
    <button aria-pressed={on} title="The distance between two points (D)" onClick={toggleMeasuring}>
      Measure
    </button>
  );
}

function Attitude() {
  const chosen = useView((state) => (state.asFloating ? state.exaggeration : 0));
  const choose = (factor: number) => setView({ asFloating: factor > 0, exaggeration: factor || 1 });
  return (
    <select aria-label="Attitude" value={chosen} onChange={({ target }) => choose(Number(target.value))}>
      {EXAGGERATIONS.map((factor) => (
        <option key={factor} value={factor}>
          {factor === 1 ? 'As floating' : `Angles × ${factor}`}
        </option>
      ))}
      <option value={0}>Level, no sea</option>
    </select>
  );
}

function LabelChoice() {
  const setting = useView(labelSetting);
  return (
    <select
      aria-label="Labels"
      title="Key labels name the heaviest items and those with a note. What is selected, pointed at or failing is always named (L)"
      value={setting}
      onChange={({ target }) => showLabels(target.value as LabelSetting)}
    >
      <option value="key">Key labels</option>
      <option value="all">All labels</option>
      <option value="none">No labels</option>
    </select>
  );
}

function Section() {
  const section = useView((state) => state.section);
  function choose(value: string): void {
    const axis = Number(value) as Axis;
    setView({ section: value ? { axis, share: FIRST_SHARES[axis] } : undefined });
  }
  return (
    <>
      <select aria-label="Section" value={section?.axis ?? ''} onChange={({ target }) => choose(target.value)}>
        <option value="">No section</option>
        {SECTIONS.map((label, axis) => (
          <option key={label} value={axis}>
            {label}
          </option>
        ))}
      </select>
      {section && (
        <input
          type="range"
          aria-label="Section position"
          min={0.005}
          max={0.995}
          step={0.005}
          value={section.share}
          onChange={({ target }) => setView({ section: { ...section, share: target.valueAsNumber } })}
        />
      )}
    </>
  );
}

export function ViewBar() {
  const camera = useView((state) => state.camera);
  const style = useView((state) => state.style);
  const hasAccelerations = useView((state) => state.accelerations !== undefined);
  return (
    <div className="view-bar" role="toolbar" aria-label="View">
      <div className="group">
        {(Object.keys(CAMERAS) as CameraView[]).map((each) => (
          <button key={each} aria-pressed={each === camera} onClick={() => showCamera(each)}>
            {CAMERAS[each]}
          </button>
        ))}
      </div>
      <div className="group">
        <select aria-label="Style" value={style} onChange={({ target }) => setView({ style: target.value as Style })}>
          {Object.entries(STYLES)
            .filter(([value]) => value !== 'acceleration' || hasAccelerations || value === style)
            .map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
        </select>
        <Attitude />
        <Section />
      </div>
      <div className="group">
        <Switch field="seeThrough" label="See-through" help="Show the tanks and their levels (X)" />
        <LabelChoice />
        <MeasureButton />
        <Switch
          field="snapping"
          label="Snap"
          help="To frames, clearances, neighbours, the centreline and the grid. Alt reverses this"
        />
      </div>
    </div>
  );
}
