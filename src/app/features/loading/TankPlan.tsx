import { memo, useMemo, useState } from 'react';
import { hullGeometry } from '../../../design/hull.ts';
import type { Tank } from '../../../design/schema.ts';
import { TANK_USES } from '../../../design/schema/tanks.ts';
import { cutTanks, USE_COLOURS, USE_LABELS } from '../../../design/tanks.ts';
import { boxSize } from '../../../geometry/box.ts';
import { valueFor } from '../../../hydrostatics/loading.ts';
import { select, useEditor } from '../../editor/editor.ts';
import { Swatch } from '../../widgets/Swatch.tsx';
import { tankContents } from './contents.ts';
import { tankLayers } from './tank-layers.ts';
import { pathOf, TankButton, TankShape, type TankProps } from './TankShape.tsx';

// In pixels. The plan is drawn to the width that it has, so that its lettering keeps a size that can be read.
const MOST_HEIGHT = 240;
const MARGIN = 2;
const WIDE_PLAN = 800;
const LARGEST_FONT = { usual: 11, wide: 13 };

interface Props {
  caption?: string;
  choose?(tank: Tank): void;
  /** Drawn as flooded, in place of the case's own. */
  marked?: Record<string, number>;
}

const selectTank = ({ id }: Tank) => select({ type: 'tank', id });

/** An element's width, and the ref that watches it. */
function useWidth() {
  const [width, setWidth] = useState(0);
  const [watch] = useState(() => (element: HTMLDivElement) => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    observer.observe(element);
    return () => observer.disconnect();
  });
  return { width, watch };
}

export const TankPlan = memo(function TankPlan({
  caption = 'Click a tank to fill or flood it.',
  choose = selectTank,
  marked,
}: Props) {
  const { liquids } = useEditor(tankContents);
  const tanks = useEditor((state) => cutTanks(state.design));
  const { solid: hull } = useEditor((state) => hullGeometry(state.design.hull));
  const selectedId = useEditor(({ selection }) => (selection.type === 'tank' ? selection.id : undefined));
  const { plans, listed } = useMemo(() => tankLayers(tanks, hull.bounds), [tanks, hull]);
  const { width, watch } = useWidth();
  if (liquids.length === 0) return <p className="muted">This design has no tanks. Add them under Tank arrangement.</p>;

  const [length, breadth] = boxSize(hull.bounds);
  const scale = Math.max(0, Math.min((width - 2 * MARGIN) / length, MOST_HEIGHT / breadth));
  const [left, top] = hull.bounds.min.map((metres) => metres * scale - MARGIN);
  const largestFont = width > WIDE_PLAN ? LARGEST_FONT.wide : LARGEST_FONT.usual;
  function propsOf(index: number): TankProps {
    const { tank, solid } = tanks[index];
    const { fill, permeability } = liquids[index];
    const flooded = (marked ? valueFor(marked, tank.id) : permeability) !== undefined;
    return { tank, solid, fill, flooded, choose, selected: tank.id === selectedId };
  }

  return (
    <div className="tank-plan" ref={watch}>
      {plans.map((plan, depth) => (
        <figure key={depth}>
          <figcaption>{depth === 0 ? `Tank plan, bow to the right. ${caption}` : 'Tanks below those'}</figcaption>
          {scale > 0 && (
            <svg
              viewBox={`${left} ${top} ${width} ${breadth * scale + 2 * MARGIN}`}
              role="group"
              aria-label="Tank plan"
            >
              <path className="hull" d={pathOf(hull)} transform={`scale(${scale})`} />
              {plan.map((index) => (
                <TankShape key={tanks[index].tank.id} {...propsOf(index)} scale={scale} largestFont={largestFont} />
              ))}
            </svg>
          )}
        </figure>
      ))}
      <div className="tank-key">
        {TANK_USES.filter((use) => tanks.some(({ tank }) => tank.use === use)).map((use) => (
          <span key={use}>
            <Swatch colour={USE_COLOURS[use]} /> {USE_LABELS[use]}
          </span>
        ))}
      </div>
      {listed.length > 0 && (
        <div className="tank-key">
          Under other tanks:
          {listed.map((index) => (
            <TankButton key={tanks[index].tank.id} {...propsOf(index)} />
          ))}
        </div>
      )}
    </div>
  );
});
