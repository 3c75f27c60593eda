import { shownUnit } from '../../../base/unit-systems.ts';
import { unitLabel } from '../../../base/units.ts';
import { storedValue, shownHelp, shownStep, shownValue } from '../../../design/parameters/shown.ts';
import GUI, { type Controller } from 'lil-gui';
import { controlGesture, edit, editor } from '../../editor/editor.ts';
import { typedEdit, type Field, type Form, type NumberField } from './fields.ts';

/** In letters. A longer unit, such as MMscf/d, is set smaller so that the panel's edge does not cut it. */
const LONGEST_FULL_SIZE_UNIT = 6;

/** Shows the newest version of one field. */
type Row = (field: Field) => void;

const inputOf = (controller: Controller) => controller.domElement.querySelector('input') as HTMLInputElement;

const shownNumber = ({ value, parameter }: NumberField) =>
  value === undefined ? undefined : shownValue(parameter, value);

/** lil-gui applies every keystroke, so 280 would pass through 2 and 28. Here text counts once, when it is finished. */
function onTyped(controller: Controller, apply: (text: string) => void, restore: () => void): void {
  const input = inputOf(controller);
  let typed = false;
  function finish(): void {
    const wasTyped = typed;
    const text = input.value;
    typed = false;
    if (wasTyped) apply(text);
    restore();
  }
  // lil-gui steps from the digits that the text begins with, which for "150,000" or "2 km" are not its value.
  function beforeStep(): void {
    if (!typed || !controller.domElement.classList.contains('lil-number')) return;
    finish();
    input.value = String(controller.getValue());
  }
  controller.domElement.addEventListener('keydown', ({ key }) => /^Arrow(Up|Down)$/.test(key) && beforeStep(), true);
  controller.domElement.addEventListener('wheel', beforeStep, { capture: true, passive: true });
  controller.domElement.addEventListener(
    'input',
    (event) => {
      typed = true;
      event.stopPropagation();
    },
    true,
  );
  input.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    typed = false;
    input.blur();
  });
  controller.domElement.addEventListener('blur', finish, true);
}

function numberRow(folder: GUI, first: NumberField, onSlide: () => void): Row {
  let field = first;
  const { unit } = field.parameter;
  const step = shownStep(field.parameter);
  const usual = field.parameter.usual?.map((end) => shownValue(field.parameter, end));
  // Only a text field can be empty.
  const valueOf = (): string | number => (field.clear ? String(shownNumber(field) ?? '') : (shownNumber(field) ?? 0));
  const held = { value: valueOf() };
  const controller = folder.add(held, 'value').name(field.label).step(step);
  const gesture = controlGesture({ trusted: first.isTrusted });
  const refresh = () => {
    held.value = valueOf();
    if (usual && !field.clear && !editor().gesture) {
      const value = Number(held.value);
      // The slider's steps are counted from its lower end, which must therefore be a round value.
      const least = shownUnit(unit) ? Math.ceil(usual[0] / step) * step : usual[0];
      controller.min(Math.min(least, Math.floor(value / step) * step)).max(Math.max(usual[1], value));
    }
    controller.updateDisplay();
  };
  controller.onChange((value: string | number) => {
    const { set, parameter } = field;
    gesture.move((design) => set(design, storedValue(parameter, Number(value))));
    onSlide();
  });
  controller.onFinishChange(() => {
    gesture.end();
    refresh();
  });
  function apply(text: string): void {
    // A converted value is shown rounded, so taking it back would change the design.
    const isAsShown = shownUnit(unit) !== undefined && text.trim() === String(valueOf());
    if (!isAsShown) edit(typedEdit(field, text));
  }
  onTyped(controller, apply, refresh);
  // On a touch screen lil-gui asks for a field of digits, which would take no unit.
  inputOf(controller).type = 'text';
  controller.domElement.title = shownHelp(field.parameter) ?? '';
  controller.domElement.classList.add('numeric');
  controller.domElement.append(
    Object.assign(document.createElement('span'), {
      className: unitLabel(unit).length > LONGEST_FULL_SIZE_UNIT ? 'unit long' : 'unit',
      textContent: unitLabel(unit),
    }),
  );
  if (field.clear) inputOf(controller).placeholder = 'not set';
  refresh();
  return (latest) => {
    field = latest as NumberField;
    if (held.value !== valueOf()) refresh();
  };
}

type ValueField = Extract<Field, { type: 'text' | 'choice' | 'toggle' }>;

function valueRow(folder: GUI, first: ValueField): Row {
  let field = first;
  const held = { value: field.value };
  const options =
    field.type === 'choice'
      ? Object.fromEntries(Object.entries(field.options).map(([key, label]) => [label, key]))
      : undefined;
  const controller = folder.add(held, 'value', options).name(field.label);
  const refresh = () => {
    held.value = field.value;
    controller.updateDisplay();
  };
  const apply = (value: string | boolean) => {
    const set = field.set as (
      design: Parameters<ValueField['set']>[0],
      to: typeof value,
    ) => ReturnType<ValueField['set']>;
    edit((design) => set(design, value));
    refresh();
  };
  if (field.type === 'text') onTyped(controller, apply, refresh);
  else controller.onChange(apply);
  return (latest) => {
    field = latest as ValueField;
    if (held.value !== field.value) refresh();
  };
}

function addRow(folder: GUI, first: Field, onSlide: () => void): Row {
  if (first.type === 'number') return numberRow(folder, first, onSlide);
  if (first.type === 'button') {
    let { run } = first;
    const { domElement } = folder.add({ run: () => run() }, 'run').name(first.label);
    domElement.title = first.help ?? '';
    domElement.classList.toggle('half', first.half === true);
    return (latest) => ({ run } = latest as typeof first);
  }
  if (first.type !== 'reading' && first.type !== 'note') return valueRow(folder, first);
  const row = folder.$children.appendChild(Object.assign(document.createElement('div'), { className: first.type }));
  if (first.label) row.append(Object.assign(document.createElement('span'), { textContent: first.label }));
  const value = row.appendChild(document.createTextNode(''));
  return (latest) => {
    const field = latest as typeof first;
    if (value.data === field.value) return;
    value.data = field.value;
    row.classList.toggle('warning', field.type === 'note' && field.warning === true);
  };
}

const fieldShape = (field: Field) =>
  `${field.type}${field.label}${field.type === 'number' ? unitLabel(field.parameter.unit) : ''}`;

/** Forms of one shape have the same rows, whatever their values. */
const shapeOf = ({ key, sections }: Form) =>
  key + sections.map(({ title, fields }) => title + fields.map(fieldShape).join()).join();

/**
 * Keeps a lil-gui panel in step with a form. The panel is built again only when its rows differ. `onSlide` is called
 * after each move of one of its sliders.
 */
export function formView(container: HTMLElement, onSlide: () => void) {
  let gui: GUI | undefined;
  let rows: Row[] = [];
  let shape = '';
  let key = '';
  let building = false;
  const closed = new Set<string>();
  // The wheel scrolls the panel, and changes only a field that has the focus.
  container.addEventListener('wheel', (event) => event.target !== document.activeElement && event.stopPropagation(), {
    capture: true,
    passive: true,
  });

  const controls = () => [...container.querySelectorAll<HTMLElement>('input, select, button')];

  function build(form: Form): void {
    const focus = form.key === key ? controls().findIndex((control) => control === document.activeElement) : -1;
    building = true;
    gui?.destroy();
    const root = new GUI({ container, title: form.title });
    gui = root;
    root.$title.toggleAttribute('disabled', true);
    root.onOpenClose((folder) => (folder._closed ? closed.add(folder._title) : closed.delete(folder._title)));
    rows = form.sections.flatMap(({ title, fields }) => {
      const folder = title ? root.addFolder(title).open(!closed.has(title)) : root;
      return fields.map((field) => addRow(folder, field, onSlide));
    });
    shape = shapeOf(form);
    key = form.key;
    building = false;
    controls()[focus]?.focus();
  }

  return {
    /**
     * With `hold`, the rows are left as they are if they would differ, so that a slider is not lost mid-drag. Only then
     * does it return false.
     */
    show(form: Form, hold: boolean): boolean {
      if (building) return true;
      if (shapeOf(form) !== shape) {
        if (hold && form.key === key) return false;
        build(form);
      }
      if (gui?._title !== form.title) gui?.title(form.title);
      form.sections.flatMap(({ fields }) => fields).forEach((field, k) => rows[k](field));
      return true;
    },
    destroy: () => gui?.destroy(),
  };
}
