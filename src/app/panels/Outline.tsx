import { memo, type MouseEvent } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { catalogueEntryOf, KIND_LABELS } from '../../design/catalogue.ts';
import { ITEM_KINDS, nameOf } from '../../design/schema.ts';
import { cutTanks } from '../../design/tanks.ts';
import { figure } from '../../design/units.ts';
import { massWords } from '../../report/words.ts';
import { itemMass } from '../../weights/item-mass.ts';
import { USE_COLOURS } from '../palette.ts';
import { select, selectedIds, selectItems, toggleItem, useEditor } from '../state/editor.ts';
import { setView } from '../state/view.ts';
import { Swatch } from './Swatch.tsx';

const MOST_LISTED = 300;

export const clickItem = (id: string, { shiftKey, ctrlKey, metaKey }: MouseEvent): void =>
  shiftKey || ctrlKey || metaKey ? toggleItem(id) : selectItems([id]);

function Heading({ type, label }: { type: 'design' | 'hull' | 'arrangement'; label: string }) {
  const selected = useEditor((state) => state.selection.type === type);
  return (
    <button className="entry main" aria-pressed={selected} onClick={() => select({ type })}>
      {label}
    </button>
  );
}

function Tanks() {
  const tanks = useEditor((state) => cutTanks(state.design));
  const selectedId = useEditor(({ selection }) => (selection.type === 'tank' ? selection.id : undefined));
  return (
    <details>
      <summary>
        Tanks <small>{tanks.length}</small>
      </summary>
      {tanks.map(({ tank, solid }) => (
        <button
          key={tank.id}
          className="entry"
          aria-pressed={tank.id === selectedId}
          onClick={() => select({ type: 'tank', id: tank.id })}
        >
          <Swatch colour={USE_COLOURS[tank.use]} />
          <span>{nameOf(tank)}</span>
          <small>{figure(solid.volume)} m³</small>
        </button>
      ))}
    </details>
  );
}

/** Each row watches only what it shows, so a drag redraws none of them. */
const ItemEntry = memo(function ItemEntry({ index }: { index: number }) {
  const row = useEditor(
    useShallow((state) => {
      const item = state.design.items.at(index);
      return (
        item && {
          id: item.id,
          name: nameOf(item),
          colour: catalogueEntryOf(item).colour,
          mass: massWords(item, itemMass(item, state.design)),
          fault: state.analysis.faults.get(item.id),
          selected: selectedIds(state).includes(item.id),
        }
      );
    }),
  );
  if (!row) return null;
  return (
    <button
      className={row.fault ? 'entry faulty' : 'entry'}
      aria-pressed={row.selected}
      title={row.fault ?? row.name}
      onClick={(event) => clickItem(row.id, event)}
    >
      {row.fault ? <i className="swatch">⚠</i> : <Swatch colour={row.colour} />}
      <span>{row.name}</span>
      <small>{row.mass}</small>
    </button>
  );
});

function Items() {
  const kinds = useEditor(useShallow((state) => state.design.items.map((item) => item.kind)));
  return ITEM_KINDS.map((kind) => {
    const indices = kinds.flatMap((each, index) => (each === kind ? index : []));
    return (
      indices.length > 0 && (
        <details key={kind} open>
          <summary>
            {KIND_LABELS[kind]} <small>{figure(indices.length)}</small>
          </summary>
          {indices.slice(0, MOST_LISTED).map((index) => (
            <ItemEntry key={index} index={index} />
          ))}
          {indices.length > MOST_LISTED && <p className="muted">The rest are under Weights.</p>}
        </details>
      )
    );
  });
}

export function Outline() {
  return (
    <nav className="outline" aria-label="Outline">
      <div className="entries">
        <Heading type="design" label="Design basis" />
        <Heading type="hull" label="Hull and mooring" />
        <Heading type="arrangement" label="Tank arrangement" />
        <Tanks />
        <Items />
      </div>
      <button className="add" onClick={() => setView({ dialog: 'catalogue' })}>
        + Add item
      </button>
    </nav>
  );
}
