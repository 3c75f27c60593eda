import { memo, useState } from 'react';
import { besideUnit, figureIn, figure, tonnesFigure } from '../../../base/units.ts';
import { KIND_LABELS } from '../../../design/catalogue.ts';
import { itemBox } from '../../../design/layout.ts';
import { nameOf } from '../../../design/name.ts';
import type { Design, Item } from '../../../design/schema.ts';
import { ITEM_KINDS } from '../../../design/schema/items.ts';
import { massFigure } from '../../../report/words.ts';
import { itemMass, sourceWords } from '../../../weights/item-mass.ts';
import { centreOf, weightOf } from '../../../weights/totals.ts';
import { selectedIds, settledDesign, useEditor, type EditorState } from '../../editor/editor.ts';
import { clickItems } from '../../shell/Outline.tsx';

const PAGE = 200;

interface Column {
  label: string;
  value(item: Item, mass: number): string | number;
  unit?: string;
  decimals?: number;
  /** The cell's text, where it is not just the value. */
  words?(item: Item, mass: number): string;
}

const COLUMNS: Column[] = [
  { label: 'Item', value: (item) => nameOf(item) },
  { label: 'Source', value: sourceWords },
  { label: 'Mass', unit: 't', value: (_, mass) => mass, words: massFigure },
  { label: 'LCG', unit: 'm', value: (item) => item.centre[0], decimals: 2 },
  { label: 'TCG', unit: 'm', value: (item) => item.centre[1], decimals: 2 },
  { label: 'VCG', unit: 'm', value: (item) => item.centre[2], decimals: 2 },
  { label: 'Aft', unit: 'm', value: (item) => itemBox(item).min[0], decimals: 1 },
  { label: 'Fwd', unit: 'm', value: (item) => itemBox(item).max[0], decimals: 1 },
];

const ItemRow = memo(function ItemRow({ item, mass, selected }: { item: Item; mass: number; selected: boolean }) {
  return (
    <tr aria-current={selected} onClick={(event) => clickItems([item.id], event)}>
      {COLUMNS.map((column) => {
        const value = column.value(item, mass);
        const text = typeof value === 'string' ? value : figureIn(value, column.unit ?? '', column.decimals);
        return (
          <td key={column.label} className={typeof value === 'string' ? 'words' : undefined}>
            {column.words?.(item, mass) ?? text}
          </td>
        );
      })}
    </tr>
  );
});

function TotalRow({ label, items, design }: { label: string; items: Item[]; design: Design }) {
  const weight = weightOf(items, design);
  return (
    <tr>
      <th scope="row" colSpan={2}>
        {label}
      </th>
      <td>{tonnesFigure(weight.mass)}</td>
      {centreOf(weight).map((value, axis) => (
        <td key={axis}>{weight.mass > 0 ? figureIn(value, 'm', 2) : '–'}</td>
      ))}
      <td colSpan={2} />
    </tr>
  );
}

const BY_NAME = new Intl.Collator('en', { numeric: true });
const compare = (a: string | number, b: string | number) =>
  typeof a === 'number' && typeof b === 'number' ? a - b : BY_NAME.compare(String(a), String(b));

/** A long list waits for the end of a drag. */
export const listedDesign = (state: EditorState) =>
  state.design.items.length > PAGE ? settledDesign(state) : state.design;

export function WeightTable() {
  const design = useEditor(listedDesign);
  const selected = new Set(useEditor(selectedIds));
  const [order, setOrder] = useState({ column: 2, descending: true });
  const [shown, setShown] = useState(PAGE);
  const rows = design.items
    .map((item) => ({ item, mass: itemMass(item, design) }))
    .map((row) => ({ ...row, key: COLUMNS[order.column].value(row.item, row.mass) }))
    .sort((a, b) => (order.descending ? -1 : 1) * compare(a.key, b.key));
  const groups = ITEM_KINDS.map((kind) => ({ kind, items: design.items.filter((item) => item.kind === kind) }));

  return (
    <>
      <table className="data weights" aria-label="Weights">
        <thead>
          <tr>
            {COLUMNS.map(({ label, unit }, column) => {
              const sorted = column === order.column;
              return (
                <th
                  key={label}
                  scope="col"
                  className={unit ? undefined : 'words'}
                  aria-sort={sorted ? (order.descending ? 'descending' : 'ascending') : undefined}
                >
                  <button onClick={() => setOrder({ column, descending: sorted && !order.descending })}>
                    {unit ? besideUnit(label, unit) : label}
                  </button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map(({ item, mass }) => (
            <ItemRow key={item.id} item={item} mass={mass} selected={selected.has(item.id)} />
          ))}
        </tbody>
        <tbody className="totals">
          {groups.map(
            ({ kind, items }) =>
              items.length > 0 && <TotalRow key={kind} label={KIND_LABELS[kind]} items={items} design={design} />,
          )}
        </tbody>
        <tfoot>
          <TotalRow label="All items, operating" items={design.items} design={design} />
        </tfoot>
      </table>
      {rows.length > shown && (
        <button onClick={() => setShown(shown + PAGE)}>Show more ({figure(rows.length - shown)} left)</button>
      )}
    </>
  );
}
