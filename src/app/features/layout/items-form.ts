import { memoByIdentity } from '../../../base/memo.ts';
import { metres, tonnes } from '../../../base/units.ts';
import { isPlaced } from '../../../design/bodies.ts';
import { CATALOGUE, KIND_LABELS, systemOf } from '../../../design/catalogue.ts';
import { patched } from '../../../design/edits/fields.ts';
import {
  changeItems,
  itemsWithIds,
  moveItems,
  gravityShare,
  withGravityShare,
  withSize,
} from '../../../design/edits/items.ts';
import { hullGeometry } from '../../../design/hull.ts';
import { deckHeightUnder, itemBox } from '../../../design/layout.ts';
import { nameOf } from '../../../design/name.ts';
import { CENTRE, SIZE } from '../../../design/parameters/items.ts';
import { SHAPE_COEFFICIENT } from '../../../design/parameters/safety.ts';
import type { Design, Item } from '../../../design/schema.ts';
import { clearDistance } from '../../../design/spacing.ts';
import { SYSTEMS } from '../../../design/systems.ts';
import { AXES, norm, perAxis, subtract, type Vec3 } from '../../../geometry/vector.ts';
import { shapeCoefficientOf } from '../../../stability/wind.ts';
import { centreOf, weightOf } from '../../../weights/totals.ts';
import type { EditorState } from '../../editor/editor.ts';
import { COMMANDS } from '../../shell/commands.ts';
import {
  button,
  choice,
  note,
  number,
  percent,
  reading,
  text,
  toggle,
  type Field,
  type Form,
  type Section,
} from '../../shell/inspector/fields.ts';
import { view } from '../../shell/view.ts';
import { massSections } from '../weights/mass-fields.ts';
import { gapsSection } from './gap-fields.ts';

const SYSTEM_LABELS = Object.fromEntries(SYSTEMS.map((system) => [system, CATALOGUE[system].label]));

const ACTIONS: Section = {
  title: 'Actions',
  fields: [
    ...[COMMANDS.turn, COMMANDS.mirror, COMMANDS.duplicate, COMMANDS.remove].map(({ label, run, keys }) =>
      button(label, run, { half: true, help: keys[0] }),
    ),
    button(COMMANDS.places.label, COMMANDS.places.run, { help: COMMANDS.places.keys[0] }),
    button('All actions…', COMMANDS.search.run, { help: 'Ctrl+K, or a right click' }),
  ],
};

function centreOfItems(design: Design, ids: string[]): Vec3 {
  const items = itemsWithIds(design, ids);
  const weight = weightOf(items, design);
  return items.length > 1 && weight.mass > 0 ? centreOf(weight) : items[0].centre;
}

/** Typing a centre moves all the items together. */
const centreFields = (design: Design, ids: string[]): Field[] =>
  centreOfItems(design, ids).map((value, axis) =>
    number(CENTRE[axis], value, (base, to) => {
      const from = centreOfItems(base, ids)[axis];
      return moveItems(
        base,
        ids,
        perAxis((other) => (other === axis ? to - from : 0)),
      );
    }),
  );

function elevationField(design: Design, item: Item): Field {
  const elevationIn = (base: Design) => {
    const box = itemBox(itemsWithIds(base, [item.id])[0]);
    return box.min[2] - deckHeightUnder(box, hullGeometry(base.hull));
  };
  const parameter = { ...CENTRE[2], label: 'Above deck', help: 'From the deck to the foot of the box' };
  return number(parameter, elevationIn(design), (base, to) =>
    moveItems(base, [item.id], [0, 0, to - elevationIn(base)]),
  );
}

const GRAVITY_SHARES = [
  { label: 'G along', help: 'The centre of gravity forward of the aft face, as a share of the length' },
  { label: 'G across', help: 'The centre of gravity to starboard of the port face, as a share of the width' },
  { label: 'G height', help: 'The centre of gravity above the foot of the box, as a share of its height' },
];

const gravitySection = (item: Item): Section => ({
  title: 'Centre of gravity in the box',
  fields: AXES.map((axis) =>
    percent(GRAVITY_SHARES[axis], gravityShare(item, axis), (base, share) =>
      changeItems(base, [item.id], (each) => withGravityShare(each, axis, share)),
    ),
  ),
});

const settledMassSections = memoByIdentity(
  (design: Design) => memoByIdentity((item: Item) => massSections(design, item), 1),
  1,
);

/** A move changes no mass, so these sections, the largest of the form, are not made again in each frame of a drag. */
function massSectionsIn({ design, gesture }: EditorState, item: Item): Section[] {
  const settled = gesture && view().drag?.isMoving ? itemsWithIds(gesture.design, [item.id]).at(0) : undefined;
  return gesture && settled ? settledMassSections(gesture.design)(settled) : massSections(design, item);
}

function singleForm(state: EditorState, item: Item, ids: string[]): Form {
  const { design, analysis } = state;
  const change = (base: Design, how: (each: Item) => Item) => changeItems(base, [item.id], how);
  const set = (base: Design, changes: Partial<Item>) => change(base, (each) => patched(each, changes));
  const size = item.size ?? [0, 0, 0];
  const fault = analysis.faults.get(item.id);
  const placed = (field: Field) => (isPlaced(item) ? [field] : []);
  return {
    title: nameOf(item),
    key: `item ${item.id}`,
    sections: [
      {
        title: '',
        fields: [
          note(fault ? `⚠ ${fault.message}` : '', true),
          text('Name', nameOf(item), (base, name) => set(base, { name: name.trim() || undefined })),
          text('Module', item.group ?? '', (base, group) => set(base, { group: group.trim() || undefined })),
          text('Note', item.note ?? '', (base, words) => set(base, { note: words.trim() || undefined })),
          choice('Kind', KIND_LABELS, item.kind, (base, kind) => set(base, { kind })),
          ...placed(choice('System', SYSTEM_LABELS, systemOf(item), (base, system) => set(base, { system }))),
        ],
      },
      {
        title: 'Position',
        fields: [
          ...centreFields(design, [item.id]),
          ...placed(elevationField(design, item)),
          ...placed(toggle('Locked', item.pinned === true, (base, on) => set(base, { pinned: on || undefined }))),
        ],
      },
      ...(isPlaced(item) ? [gapsSection(design, ids)] : []),
      {
        title: 'Size',
        fields: [
          ...AXES.map((axis) =>
            number(SIZE[axis], size[axis], (base, to) =>
              change(base, (each) => withSize(each, size.with(axis, to) as Vec3)),
            ),
          ),
        ],
      },
      gravitySection(item),
      ...massSectionsIn(state, item),
      ...(isPlaced(item)
        ? [
            {
              title: 'Wind',
              fields: [
                number(
                  SHAPE_COEFFICIENT,
                  shapeCoefficientOf(item),
                  (base, shapeCoefficient) => set(base, { shapeCoefficient }),
                  (base) => set(base, { shapeCoefficient: undefined }),
                ),
              ],
            },
          ]
        : []),
      ACTIONS,
    ],
  };
}

const distances = ([a, b]: Item[]): Section => ({
  title: 'Distance',
  fields: [
    reading('Between boxes', metres(clearDistance(itemBox(a), itemBox(b)))),
    reading('Between centres', metres(norm(subtract(a.centre, b.centre)))),
  ],
});

export function itemsForm(state: EditorState, ids: string[]): Form {
  const { design } = state;
  const items = itemsWithIds(design, ids);
  if (items.length === 1) return singleForm(state, items[0], ids);
  return {
    title: `${items[0].group && items.every(({ group }) => group === items[0].group) ? `${items[0].group}: ` : ''}${items.length} items`,
    key: 'items',
    sections: [
      {
        title: 'Together',
        fields: [reading('Mass', tonnes(weightOf(items, design).mass)), ...centreFields(design, ids)],
      },
      ...(items.every(isPlaced) ? [gapsSection(design, ids)] : []),
      ...(items.length === 2 ? [distances(items)] : []),
      ACTIONS,
    ],
  };
}
