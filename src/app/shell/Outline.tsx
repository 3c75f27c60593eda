import { memo, type MouseEvent, type ReactNode } from 'react';
import { quantity, figure } from '../../base/units.ts';
import { bodiesOf, isPlaced } from '../../design/bodies.ts';
import { catalogueEntryOf, KIND_LABELS } from '../../design/catalogue.ts';
import { nameOf } from '../../design/name.ts';
import { ITEM_KINDS } from '../../design/schema/items.ts';
import { cutTanks, USE_COLOURS } from '../../design/tanks.ts';
import { select, selectedIds, selectItems, toggleItems } from '../editor/editor.ts';
import { useIsBehind, usePausedEditor } from '../editor/paused.ts';
import { weighedBody } from '../features/weights/item-weights.ts';
import { Swatch } from '../widgets/Swatch.tsx';
import { headings, type Heading } from './feature.ts';
import { openMenu } from './menu.ts';
import { setView, useView, view } from './view.ts';

const MOST_LISTED = 300;

export const clickItems = (ids: string[], { shiftKey, ctrlKey, metaKey }: MouseEvent): void =>
  shiftKey || ctrlKey || metaKey ? toggleItems(ids) : selectItems(ids);

function HeadingEntry({ label, selects }: Heading) {
  const selected = usePausedEditor((state) => state.selection.type === selects.type);
  return (
    <button className="entry main" aria-pressed={selected} onClick={() => select(selects)}>
      {label}
    </button>
  );
}

function Tanks() {
  const tanks = usePausedEditor((state) => cutTanks(state.design));
  const selectedId = usePausedEditor(({ selection }) => (selection.type === 'tank' ? selection.id : undefined));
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
          <small>{quantity(solid.volume, 'm³')}</small>
        </button>
      ))}
    </details>
  );
}

interface EntryProps {
  /** As JSON, so that an entry whose items have only moved is not drawn again. */
  idList: string;
  locked: boolean;
  name: string;
  colour: string;
  mass: string;
  fault?: string;
  selected: boolean;
  hidden: boolean;
}

const ItemEntry = memo(function ItemEntry({ idList, locked, name, colour, mass, fault, selected, hidden }: EntryProps) {
  const ids = () => JSON.parse(idList) as string[];
  const marks = [hidden && 'hidden', locked && 'locked'].filter(Boolean);
  function onContextMenu(event: MouseEvent): void {
    event.preventDefault();
    openMenu(ids(), event);
  }
  return (
    <button
      className={['entry', fault && 'faulty', ...marks].filter(Boolean).join(' ')}
      aria-pressed={selected}
      title={[fault ?? name, ...marks].join(', ')}
      onClick={(event) => clickItems(ids(), event)}
      onContextMenu={onContextMenu}
    >
      {fault ? <i className="swatch">⚠</i> : <Swatch colour={colour} />}
      <span>{name}</span>
      <small>{mass}</small>
    </button>
  );
});

function Items() {
  const design = usePausedEditor((state) => state.design);
  const faults = usePausedEditor((state) => state.analysis.faults);
  const selected = new Set(usePausedEditor(selectedIds));
  const hidden = useView((state) => state.hidden);
  const structure = design.items.filter((item) => !isPlaced(item)).map((item) => ({ item, members: [item] }));
  return ITEM_KINDS.map((kind) => {
    const items = (kind === 'structure' ? structure : bodiesOf(design.items)).filter(({ item }) => item.kind === kind);
    return (
      items.length > 0 && (
        <details key={kind} open>
          <summary>
            {KIND_LABELS[kind]} <small>{items.length}</small>
          </summary>
          {items.slice(0, MOST_LISTED).map(({ item, members }) => (
            <ItemEntry
              key={item.id}
              idList={JSON.stringify(members.map(({ id }) => id))}
              locked={members.some(({ pinned }) => pinned)}
              name={members.length > 1 ? `${nameOf(item)} (${figure(members.length)})` : nameOf(item)}
              colour={catalogueEntryOf(item).colour}
              mass={weighedBody({ item, members }, design).words}
              fault={faults.get(item.id)?.message}
              selected={selected.has(item.id)}
              hidden={hidden?.has(item.id) === true}
            />
          ))}
          {items.length > MOST_LISTED && <p className="muted">The rest are under Weights.</p>}
        </details>
      )
    );
  });
}

/** Marks its figures while they wait for a gesture to pause. Moving an item changes none of them. */
function Entries({ children }: { children: ReactNode }) {
  const isStale = useIsBehind((isBehind) => isBehind && !view().drag?.isMoving);
  return <div className={isStale ? 'entries stale' : 'entries'}>{children}</div>;
}

export function Outline() {
  return (
    <nav className="outline" aria-label="Outline">
      <Entries>
        {headings().map((heading) => (
          <HeadingEntry key={heading.label} {...heading} />
        ))}
        <Tanks />
        <Items />
      </Entries>
      <div className="outline-foot">
        <button className="add" onClick={() => setView({ dialog: 'catalogue' })}>
          + Add item
        </button>
        <button title="Items and commands (Ctrl+K)" onClick={() => setView({ dialog: 'search' })}>
          Search
        </button>
      </div>
    </nav>
  );
}
