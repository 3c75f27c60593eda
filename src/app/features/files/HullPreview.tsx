import { quantity, figure, metres } from '../../../base/units.ts';
import type { PartChoice } from '../../../files/hulls/raw-hull.ts';
import { Facts } from '../../widgets/Facts.tsx';
import { withFieldNames } from './field-names.ts';
import { LinesPlan } from './LinesPlan.tsx';
import { Notes } from './Notes.tsx';
import { PartTicks } from './PartTicks.tsx';
import type { Reading } from './reading.ts';

interface Props {
  reading: Reading;
  choice: PartChoice;
  change(choice: PartChoice): void;
}

/** A hull as it was read, or as far as the reading got before it was refused. */
export function HullPreview({ reading, choice, change }: Props) {
  const { imported, lines } = reading;
  if (!imported) {
    const { refusal, fault, parts = [], guesses = [] } = reading;
    return (
      <>
        <p role="alert" className="failed">
          {withFieldNames(refusal).replace(/^./, (letter) => letter.toUpperCase())}
        </p>
        {lines && <LinesPlan lines={lines} fault={fault} />}
        <PartTicks parts={parts} choice={choice} change={change} />
        {guesses.length > 0 && <h3>How the file was read</h3>}
        <Notes lines={guesses} />
      </>
    );
  }
  if (imported.kind !== 'hull') return null;
  const { bounds, volume, triangles } = imported.solid;
  const length = reading.fields.hull?.length ?? 0;
  return (
    <>
      <Facts
        facts={[
          ['Length', metres(length)],
          ['Breadth', metres(bounds.max[1] - bounds.min[1])],
          ['Highest point', metres(bounds.max[2])],
          ['Enclosed volume', quantity(volume, 'm³')],
          ['Triangles', figure(triangles.length / 9)],
        ]}
      />
      {lines && <LinesPlan lines={lines} length={length} />}
      <PartTicks parts={imported.parts} choice={choice} change={change} />
      <Notes lines={imported.notes} />
    </>
  );
}
