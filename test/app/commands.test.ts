// The commands and the inspector's fields, run on the editor's store with no page.
import { beforeEach, expect, it, vi } from 'vitest';
import {
  activeCase,
  edit,
  editor,
  freshState,
  selectedIds,
  selectItems,
  useEditor,
} from '../../src/app/editor/editor.ts';
import { hullForm } from '../../src/app/features/hull/hull-form.ts';
import { caseForm } from '../../src/app/features/loading/case-form.ts';
import { typedEdit } from '../../src/app/shell/inspector/fields.ts';
import { ITEM_COMMANDS } from '../../src/app/shell/item-commands.ts';
import { fromTemplate } from '../../src/design/templates.ts';
import { BARGE } from './editing.ts';

// The view's store asks for the theme as it loads.
vi.hoisted(() => vi.stubGlobal('matchMedia', () => ({ matches: false })));

const open = (design) => useEditor.setState(freshState(design), true);
const pressKey = (key) =>
  Object.values(ITEM_COMMANDS)
    .find(({ keys }) => keys.includes(key))
    .run();
const fieldIn = (form, label) => form.sections.flatMap(({ fields }) => fields).find((field) => field.label === label);
const typeIn = (form, label, text) => edit(typedEdit(fieldIn(form, label), text));

beforeEach(() => open(BARGE));

it('Ctrl+D selects a copy in free deck, and Delete removes only that', () => {
  selectItems(['M']);
  pressKey('Ctrl+D');
  const [, original, copy] = editor().design.items;
  expect([copy.name, copy.mass, selectedIds(editor())]).toEqual(['M 2', 250, [copy.id]]);
  expect(copy.centre).not.toEqual(original.centre);
  expect(editor().analysis.layout.findings).toEqual([]);
  pressKey('Delete');
  expect([editor().design, editor().past.length]).toEqual([BARGE, 2]);
});

it('a typed dimension is used exactly, and one out of range changes nothing', () => {
  expect(typeIn(hullForm(editor().design), 'Length', '133.25')).toBe(true);
  expect(typeIn(hullForm(editor().design), 'Breadth', '-4')).toBe(false);
  expect(editor().design.hull).toMatchObject({ length: 133.25, breadth: 20 });
});

it('a typed block coefficient is reached', () => {
  open(fromTemplate('spread-moored'));
  typeIn(hullForm(editor().design), 'Fit to block coefficient', '0.85');
  expect(fieldIn(hullForm(editor().design), 'Fit to block coefficient').value).toBeCloseTo(0.85, 3);
});

it('a typed volume of cargo is what the tanks then hold', () => {
  open(fromTemplate('spread-moored'));
  typeIn(caseForm(editor().design, activeCase(editor())), 'Volume', '1500000');
  const cargo = activeCase(editor()).result.tanks.filter(({ use }) => use === 'cargo');
  expect(cargo.reduce((barrels, { volume }) => barrels + volume / 0.158987294928, 0)).toBeCloseTo(1_500_000, 0);
});
