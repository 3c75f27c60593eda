import { memo, useMemo } from 'react';
import { memoWhileAlive } from '../../../base/memo.ts';
import { figure } from '../../../base/units.ts';
import { nameOf } from '../../../design/name.ts';
import type { Tank } from '../../../design/schema.ts';
import { USE_COLOURS, type CutTank } from '../../../design/tanks.ts';
import { planOutline } from '../../../geometry/plan-outline.ts';
import type { Solid } from '../../../geometry/solid.ts';
import { FLOODWATER } from '../../palette.ts';
import { Swatch } from '../../widgets/Swatch.tsx';
import { fitTankLettering, LINE_HEIGHT } from './tank-lettering.ts';

const OPACITY = { flooded: 0.6, empty: 0.08, perFill: 0.55 };

const outlineOf = memoWhileAlive((solid: Solid) => planOutline(solid.triangles));

/** A solid's outline from above as an SVG path, in metres. */
export const pathOf = memoWhileAlive((solid: Solid) => {
  const corners = outlineOf(solid).map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`);
  return `M${corners.join('L')}Z`;
});

export interface TankProps extends CutTank {
  fill: number;
  flooded: boolean;
  selected: boolean;
  choose(tank: Tank): void;
}

const stateOf = ({ fill, flooded }: TankProps) => (flooded ? 'flooded' : `${figure(100 * fill)} %`);
/** Nobody asks how full an empty void is. */
const writtenState = (props: TankProps) =>
  props.tank.use === 'void' && props.fill === 0 && !props.flooded ? '' : stateOf(props);

/** A tank on the plan. `scale` is in pixels a metre. */
export const TankShape = memo(function TankShape(props: TankProps & { scale: number; largestFont: number }) {
  const { tank, solid, scale, largestFont, fill, flooded, selected, choose } = props;
  const state = writtenState(props);
  const lettering = useMemo(() => {
    const outline = outlineOf(solid).map(([x, y]) => [x * scale, y * scale] as const);
    return fitTankLettering(outline, { id: tank.id, state }, largestFont);
  }, [solid, scale, tank.id, state, largestFont]);
  return (
    <g
      role="button"
      tabIndex={0}
      aria-label={`${nameOf(tank)}, ${stateOf(props)}`}
      aria-pressed={selected}
      onClick={() => choose(tank)}
      onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && choose(tank)}
    >
      <title>{`${nameOf(tank)}: ${stateOf(props)}`}</title>
      <path
        d={pathOf(solid)}
        transform={`scale(${scale})`}
        fill={flooded ? FLOODWATER : USE_COLOURS[tank.use]}
        fillOpacity={flooded ? OPACITY.flooded : OPACITY.empty + OPACITY.perFill * fill}
      />
      {lettering && (
        <text
          fontSize={lettering.fontSize}
          transform={`translate(${lettering.x} ${lettering.y}) rotate(${lettering.isTurned ? -90 : 0})`}
        >
          {lettering.lines.map((line, k, { length }) => (
            <tspan key={k} x={0} y={(k - (length - 1) / 2) * LINE_HEIGHT * lettering.fontSize}>
              {line}
            </tspan>
          ))}
        </text>
      )}
    </g>
  );
});

/** A tank that is on no plan. */
export function TankButton(props: TankProps) {
  const { tank, flooded, selected, choose } = props;
  return (
    <button aria-label={`${nameOf(tank)}, ${stateOf(props)}`} aria-pressed={selected} onClick={() => choose(tank)}>
      <Swatch colour={flooded ? FLOODWATER : USE_COLOURS[tank.use]} /> {nameOf(tank)} {writtenState(props)}
    </button>
  );
}
