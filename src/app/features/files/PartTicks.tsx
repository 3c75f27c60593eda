import { sizeIn, figure } from '../../../base/units.ts';
import type { HullPart } from '../../../files/hulls/parts.ts';
import type { PartChoice } from '../../../files/hulls/raw-hull.ts';
import { Tick } from '../../widgets/controls.tsx';

const MOST_LISTED = 100;

interface Props {
  parts: HullPart[];
  choice: PartChoice;
  change(choice: PartChoice): void;
}

/** The file's parts, each with a tick that makes it part of the hull. */
export function PartTicks({ parts, choice: { include = [], exclude = [] }, change }: Props) {
  if (parts.length < 2) return null;
  const choose = (name: string, isUsed: boolean) => {
    const updated = (names: string[], isListed: boolean) => [
      ...names.filter((each) => each !== name),
      ...(isListed ? [name] : []),
    ];
    change({ include: updated(include, isUsed), exclude: updated(exclude, !isUsed) });
  };
  return (
    <fieldset className="part-ticks">
      <legend>Parts of the hull</legend>
      {parts.slice(0, MOST_LISTED).map(({ name, isUsed, remark, size }) => (
        <div key={name}>
          <Tick
            label={name}
            value={include.includes(name) || (isUsed && !exclude.includes(name))}
            set={(value) => choose(name, value)}
          />
          <span>{size && sizeIn(size, 1)}</span>
          <span>{remark && (isUsed ? remark : `left out: ${remark}`)}</span>
        </div>
      ))}
      {parts.length > MOST_LISTED && <p>{figure(parts.length - MOST_LISTED)} smaller parts are not listed.</p>}
    </fieldset>
  );
}
