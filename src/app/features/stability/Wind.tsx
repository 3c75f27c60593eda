import { useMemo } from 'react';
import { inGroup } from '../../../design/edits/fields.ts';
import { WIND } from '../../../design/parameters/safety.ts';
import { windFacts } from '../../../report/stability/tables.ts';
import { steadyWind, type WindPatch } from '../../../stability/wind.ts';
import { extent } from '../../../statistics/summary.ts';
import { activeCase, edit, useEditor } from '../../editor/editor.ts';
import { NumberInput } from '../../widgets/controls.tsx';
import { Facts } from '../../widgets/Facts.tsx';
import { Page } from '../../widgets/Page.tsx';

function Outline({ patches }: { patches: WindPatch[] }) {
  const [left, right] = extent(patches.flatMap(({ from, to }) => [from, to]));
  const [bottom, top] = extent(patches.flatMap((patch) => [patch.bottom, patch.top]));
  const pathOf = (shape: number) =>
    patches
      .filter((patch) => patch.shape === shape)
      .map(
        (patch) =>
          `M${patch.from.toFixed(2)} ${(-patch.bottom).toFixed(2)}H${patch.to.toFixed(2)}V${(-patch.top).toFixed(2)}H${patch.from.toFixed(2)}Z`,
      )
      .join('');
  return (
    <svg
      className="windage"
      role="img"
      aria-label="Windage area"
      viewBox={`${left} ${-top} ${right - left} ${top - bottom}`}
    >
      {[...new Set(patches.map(({ shape }) => shape))].map((shape) => (
        <path key={shape} d={pathOf(shape)} opacity={Math.min(1, Math.max(0.15, shape - 0.65))} />
      ))}
    </svg>
  );
}

/** It follows a drag, since the outline is quick to work out. */
export function Wind() {
  const design = useEditor((state) => state.design);
  const active = useEditor(activeCase);
  const wind = useMemo(() => active && steadyWind(design, active), [design, active]);
  if (!wind) return <p className="page failed">✕ The ship does not float in this case.</p>;
  return (
    <div className="split">
      <figure className="chart">
        <figcaption>Windage area; a stronger colour has a higher shape coefficient</figcaption>
        <div>{wind.windage.patches.length > 0 && <Outline patches={wind.windage.patches} />}</div>
      </figure>
      <Page>
        <div className="toolbar">
          {(['speed', 'heading'] as const).map((name) => (
            <NumberInput
              key={name}
              parameter={WIND[name]}
              value={wind[name]}
              set={(value) => edit((base) => inGroup('wind')(base, { [name]: value }))}
            />
          ))}
        </div>
        <Facts facts={windFacts(wind)} />
        <p className="muted">
          Heading 90° is from starboard, and 180° from ahead. Overlaps count once, with the MODU Code's shape and height
          coefficients.
        </p>
      </Page>
    </div>
  );
}
