import { useShallow } from 'zustand/react/shallow';
import { countWords } from '../../base/lists.ts';
import { quantity, metres } from '../../base/units.ts';
import { nameOf } from '../../design/name.ts';
import { TANK_USES } from '../../design/schema/tanks.ts';
import { cutTanks, USE_LABELS, USE_COLOURS } from '../../design/tanks.ts';
import { roughTonnes } from '../../report/words.ts';
import { activeCase, editor, select, selectItems, useEditor } from '../editor/editor.ts';
import { WEIGHT_RAMP } from '../palette.ts';
import { sectionPlaneOf, showsInside } from '../scene/cutaway.ts';
import { isDrawing } from '../scene/drawing.ts';
import { measuredEnds, measurementWords } from '../scene/measuring.ts';
import { heaviestOf, shownItems } from '../scene/shown-items.ts';
import { Swatch } from '../widgets/Swatch.tsx';
import { setView, useView, view } from './view.ts';

const CAMERA_WORDS = { perspective: '', plan: 'Plan, starboard down', profile: 'From starboard', body: 'From astern' };

function selectFirstWarning(): void {
  const [warning] = editor().analysis.warnings;
  if ('itemId' in warning) selectItems([warning.itemId]);
  else select({ type: 'tank', id: warning.tankId });
}

const Ramp = ({ to, look }: { to: string; look?: string }) => (
  <span className={look}>
    0 <i className="ramp" style={{ background: `linear-gradient(90deg, ${WEIGHT_RAMP.join()})` }} /> {to}
  </span>
);

function Measurement() {
  const points = useView((state) => state.measuring);
  const words = useEditor((state) => points && measurementWords(measuredEnds(state, points)));
  return (
    words && (
      <span className="stress" role="status">
        {words}
      </span>
    )
  );
}

function HiddenItems() {
  const hidden = useView((state) => state.hidden);
  const count = useEditor((state) => (hidden ? shownItems(state).filter(({ item }) => hidden.has(item.id)).length : 0));
  if (count === 0) return null;
  return (
    <button className="stress" onClick={() => setView({ hidden: undefined })}>
      {countWords(count, 'item')} hidden, and still weighed · Show
    </button>
  );
}

/** Says what the picture shows, and above all where it departs from the truth. */
export function ViewCaption() {
  const look = useView(
    useShallow(({ camera, style, section, seeThrough, exaggeration }) => ({
      camera,
      style,
      section,
      seeThrough,
      exaggeration,
    })),
  );
  // An upright screen presents the plan with the bow at the top.
  const cameraWords = useView(({ camera, presented }) =>
    camera === 'plan' && presented !== undefined ? 'Plan' : CAMERA_WORDS[camera],
  );
  const held = useView((state) => state.held?.words);
  const waves = useView((state) => state.waves?.words);
  const strongest = useView(({ style, accelerations }) =>
    style === 'acceleration' && accelerations ? Math.max(0, ...accelerations.values()) : undefined,
  );
  // The held attitude and the accelerations come from studies, which wait for the end of a gesture.
  const studyLook = useEditor(({ gesture }) => (gesture ? 'stale' : ''));
  const shown = useEditor(
    useShallow((state) => {
      const active = activeCase(state);
      return {
        name: active ? nameOf(active.loadCase) : 'No load case',
        status: active?.result.status,
        warning: state.analysis.warnings.at(0)?.message,
        warnings: state.analysis.warnings.length,
        tanks: showsInside(state, look) || look.section ? cutTanks(state.design) : undefined,
        isDrawing: isDrawing({ state, look: view() }),
        sectionAt: sectionPlaneOf(state, look)?.at,
        heaviest: look.style === 'weight' ? heaviestOf(shownItems(state)) : undefined,
      };
    }),
  );
  const { name, status, warning, warnings, tanks, sectionAt, heaviest } = shown;
  return (
    <div className="caption">
      <b>{name}</b>
      {held && <span className={`stress ${studyLook}`}>{held}</span>}
      <Measurement />
      <HiddenItems />
      {waves && <span className="stress">{waves}</span>}
      {!held && status && status !== 'floats' && (
        <span className="failed">✕ The ship {status}; it is drawn out of the water</span>
      )}
      {!held && status === 'floats' && !shown.isDrawing && look.exaggeration > 1 && (
        <span className="stress">Trim and heel exaggerated × {look.exaggeration}</span>
      )}
      {cameraWords && <span>{cameraWords}</span>}
      {shown.isDrawing && <span>Drawn level; web frames assumed</span>}
      {look.section && sectionAt !== undefined && (
        <span>{`Section at ${'xyz'[look.section.axis]} = ${metres(sectionAt, 1)}`}</span>
      )}
      {tanks && tanks.length > 0 && (
        <span>
          {TANK_USES.filter((use) => use !== 'void' && tanks.some(({ tank }) => tank.use === use)).map((use) => (
            <span key={use}>
              <Swatch colour={USE_COLOURS[use]} /> {USE_LABELS[use]}
            </span>
          ))}
        </span>
      )}
      {heaviest !== undefined && <Ramp to={roughTonnes(heaviest)} />}
      {strongest !== undefined && <Ramp to={quantity(strongest, 'm/s²', 1)} look={studyLook} />}
      {warning && (
        <button className="failed" onClick={selectFirstWarning}>
          ⚠ {warning}
          {warnings > 1 && ` (+${warnings - 1})`}
        </button>
      )}
    </div>
  );
}
