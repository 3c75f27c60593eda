import { unitSystem } from '../../base/unit-systems.ts';
import { refuseIfLocked } from '../../design/edits/arrange.ts';
import { addCase } from '../../design/edits/cases.ts';
import { addFromCatalogue, changeItems, withGravityShifted, moveItems } from '../../design/edits/items.ts';
import type { LoadCase } from '../../design/schema.ts';
import { GRID } from '../../design/snap.ts';
import type { System } from '../../design/systems.ts';
import { scale, type Vec3 } from '../../geometry/vector.ts';
import {
  activeCase,
  cancelGesture,
  dispatch,
  edit,
  editor,
  redo,
  select,
  selectedIds,
  showCase,
  undo,
  type Edit,
} from '../editor/editor.ts';
import { toggleMeasuring } from '../scene/measuring.ts';
import { isMovingGravity } from '../scene/pointer/handles.ts';
import { addItems } from './adding.ts';
import { saveAsFile } from './download.ts';
import { featureCommands, workspaces, workspaceWithId, type Command } from './feature.ts';
import type { WorkspaceId } from './ids.ts';
import { ITEM_COMMANDS } from './item-commands.ts';
import { chooseUnits } from './units.tsx';
import { cycleLabels, setView, showCamera, view } from './view.ts';

export function addItem(system: System): void {
  setView({ dialog: undefined });
  addItems((design) => ({ design: addFromCatalogue(design, system) }));
}

/** What a workspace has brought up in the inspector goes with it. */
export function showWorkspace(workspace: WorkspaceId): void {
  setView({ workspace });
  const wanted = workspaceWithId(workspace)?.selects;
  if (wanted) select(wanted);
  else if (workspaces().some(({ selects }) => selects?.type === editor().selection.type)) select({ type: 'hull' });
}

/** Adds a copy of a case, by default of the one on show. */
export function addLoadCase(source: LoadCase | undefined = activeCase(editor())?.loadCase): void {
  if (!edit((design) => addCase(design, source))) return;
  const { loadCases } = editor().design;
  showCase(loadCases[loadCases.length - 1].id);
  showWorkspace('loading');
}

function escape(): void {
  if (editor().gesture) cancelGesture();
  else if (isMovingGravity(editor(), view())) setView({ gravityOf: undefined });
  else if (view().measuring) toggleMeasuring();
  else if (editor().mode === 'presenting') dispatch({ type: 'stop-presenting' });
  else select({ type: 'hull' });
}

/** The shell's own commands. */
export const COMMANDS = {
  undo: { label: 'Undo', keys: ['Ctrl+Z'], run: undo },
  redo: { label: 'Redo', keys: ['Ctrl+Shift+Z', 'Ctrl+Y'], run: redo },
  save: { label: 'Save as file', keys: ['Ctrl+S'], run: saveAsFile },
  escape: { label: 'Cancel, leave or deselect', keys: ['Escape'], run: escape },
  search: {
    label: 'Search items and commands',
    keys: ['Ctrl+K', '/'],
    isForEditing: true,
    run: () => setView({ dialog: 'search' }),
  },
  ...ITEM_COMMANDS,
  perspective: { label: '3D view', keys: ['1'], run: () => showCamera('perspective') },
  plan: { label: 'Plan view', keys: ['2'], run: () => showCamera('plan') },
  profile: { label: 'Profile view', keys: ['3'], run: () => showCamera('profile') },
  body: { label: 'Body view', keys: ['4'], run: () => showCamera('body') },
  frame: { label: 'Fit the ship in view', keys: ['F'], run: () => showCamera(view().camera) },
  seeThrough: { label: 'See-through hull', keys: ['X'], run: () => setView({ seeThrough: !view().seeThrough }) },
  labels: { label: 'Key labels, all or none', keys: ['L'], run: cycleLabels },
  measure: { label: 'Measure', keys: ['D'], run: toggleMeasuring },
  feet: {
    label: 'Units: feet and long tons',
    keys: [],
    isOffered: () => unitSystem() === 'metric',
    run: () => chooseUnits('imperial'),
  },
  metres: {
    label: 'Units: metres and tonnes',
    keys: [],
    isOffered: () => unitSystem() === 'imperial',
    run: () => chooseUnits('metric'),
  },
  help: { label: 'Help', keys: ['?'], run: () => setView({ dialog: 'help' }) },
} satisfies Record<string, Command>;

/** The one table of actions. The keys, the right-click menu, the search box and the help all read it. */
export const allCommands = (): Command[] => [...Object.values<Command>(COMMANDS), ...featureCommands()];

export const commandsWithKeys = (): Command[] => allCommands().filter(({ keys }) => keys.length > 0);

/** Whether a command can act on the editor as it is. */
export function isAvailable({ needsItems, isForEditing, isOffered }: Command): boolean {
  if (isForEditing && editor().mode === 'presenting') return false;
  if (needsItems && selectedIds(editor()).length === 0) return false;
  return isOffered?.() ?? true;
}

const ARROWS: Record<string, string> = { Left: '←', Right: '→', Up: '↑', Down: '↓' };
/** A key as it is shown to the user. */
export const keyWords = (key: string): string => key.replace(/Arrow(\w+)/, (_, way: string) => ARROWS[way]);

export const LONG_NUDGE = 10 * GRID;

/** The arrows follow the plan view, where the bow is to the right. */
const NUDGES: Partial<Record<string, Vec3>> = {
  ArrowRight: [1, 0, 0],
  ArrowLeft: [-1, 0, 0],
  ArrowDown: [0, 1, 0],
  ArrowUp: [0, -1, 0],
  PageUp: [0, 0, 1],
  PageDown: [0, 0, -1],
};

/** A move of the selected items for this key, if it is one that nudges. */
export function nudgeFor({ key, shiftKey }: KeyboardEvent): Vec3 | undefined {
  const direction = NUDGES[key];
  return direction && scale(direction, shiftKey ? LONG_NUDGE : GRID);
}

/** The arrows move the centre of gravity while that is being moved, and otherwise the items. */
export const moveSelection =
  (shift: Vec3): Edit =>
  (design) => {
    const ids = selectedIds(editor());
    if (isMovingGravity(editor(), view())) return changeItems(design, ids, (item) => withGravityShifted(item, shift));
    refuseIfLocked(design, ids);
    return moveItems(design, ids, shift);
  };
