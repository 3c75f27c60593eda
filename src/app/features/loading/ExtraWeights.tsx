import { unitLabel } from '../../../base/units.ts';
import { shownValue, fieldText, typedNumber } from '../../../design/parameters/shown.ts';
import { memo, type ComponentProps } from 'react';
import { addExtraWeight, changeExtraWeight } from '../../../design/edits/cases.ts';
import { nameOf } from '../../../design/name.ts';
import { CENTRE, MASS } from '../../../design/parameters/items.ts';
import type { Item, LoadCase } from '../../../design/schema.ts';
import { AXES, type Vec3 } from '../../../geometry/vector.ts';
import { baseMass } from '../../../weights/item-mass.ts';
import { edit, editor } from '../../editor/editor.ts';
import { TextInput } from '../../widgets/controls.tsx';

const Cell = (props: ComponentProps<typeof TextInput>) => (
  <td>
    <TextInput {...props} />
  </td>
);

function ExtraRow({ caseId, item }: { caseId: string; item: Item }) {
  const change = (changes?: () => Partial<Item>) =>
    edit((design) => changeExtraWeight(design, caseId, item.id, changes?.()));
  const name = nameOf(item);
  return (
    <tr>
      <Cell label="Name" value={name} apply={(text) => change(() => ({ name: text }))} />
      <Cell
        label={`Mass of ${name}`}
        value={String(shownValue(MASS, baseMass(item, editor().design)))}
        apply={(text) => change(() => ({ mass: typedNumber(MASS, text) }))}
      />
      {AXES.map((axis) => (
        <Cell
          key={axis}
          label={`${CENTRE[axis].label} of ${name}`}
          value={fieldText(CENTRE[axis], item.centre[axis])}
          apply={(text) => change(() => ({ centre: item.centre.with(axis, typedNumber(CENTRE[axis], text)) as Vec3 }))}
        />
      ))}
      <td>
        <button className="quiet" aria-label={`Remove ${name}`} onClick={() => change()}>
          ✕
        </button>
      </td>
    </tr>
  );
}

export const ExtraWeights = memo(function ExtraWeights({ loadCase: { id, items = [] } }: { loadCase: LoadCase }) {
  return (
    <section>
      <h3>
        Extra weights in this case
        <button onClick={() => edit((design) => addExtraWeight(design, id))}>+ Add weight</button>
      </h3>
      {items.length > 0 && (
        <table className="data editable" aria-label="Extra weights">
          <thead>
            <tr>
              {['Name', ...[MASS, ...CENTRE].map(({ label, unit }) => `${label} ${unitLabel(unit)}`)].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {items.map((item) => (
              <ExtraRow key={item.id} caseId={id} item={item} />
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
});
