import type { ComponentType } from 'react';
import type { CheckId } from '../../checks/kinds.ts';
import type { Remedy } from '../../checks/remedies.ts';
import type { EditorState } from '../editor/editor.ts';
import type { FeatureLayer } from '../scene/feature-layer.ts';
import type { DialogId, Selection, SelectionType, WorkspaceId } from './ids.ts';
import type { Form } from './inspector/fields.ts';

export interface Workspace {
  id: WorkspaceId;
  label: string;
  /** It has no button in the header, and is opened from elsewhere. */
  isUnlisted?: boolean;
  /** Shown in the drawer under the ship. */
  Panel?: ComponentType;
  /** Its panel follows a gesture, and marks any part that does not. Any other is marked whole until the gesture ends. */
  followsGestures?: boolean;
  /** Brought up in the inspector while the workspace is open. */
  selects?: Selection;
}

/** A line at the top of the outline. */
export interface Heading {
  label: string;
  selects: Selection;
}

export interface Command {
  label: string;
  /** As KeyboardEvent.key names them, after "Ctrl+" and "Shift+". Ctrl stands for ⌘ too. */
  keys: string[];
  run(): void;
  needsItems?: boolean;
  /** It is off while presenting. */
  isForEditing?: boolean;
  /** Whether it suits the selection and the view as they are. */
  isOffered?(): boolean;
  /** For a switch: whether it is on. */
  isOn?(): boolean;
  /** Its group in the right-click menu, if it is there. */
  menu?: 'edit' | 'place' | 'line up' | 'show';
  /** The look of its button in the header, if it has one. */
  button?: 'quiet' | 'primary';
  /** The button's tooltip, in place of the label. */
  help?: string;
}

/** A study that is offered beside a failed check, and that answers with a proposal. */
export interface RemedyOffer {
  label: string;
  help: string;
  propose(caseId: string): void;
}

/** A form that is undefined gives way to the hull's. */
type FormOf<Type extends SelectionType> = (state: EditorState, selection: Selection<Type>) => Form | undefined;

/** All that one capability adds to the app. Wrap a component in `lazy` unless the first screen shows it. */
export interface Feature {
  workspaces?: Workspace[];
  dialogs?: Partial<Record<DialogId, ComponentType>>;
  /** The inspector's form for each type of selection. */
  forms?: { [Type in SelectionType]?: FormOf<Type> };
  headings?: Heading[];
  commands?: Command[];
  /** Fiber components, which the 3D view renders among its own layers. */
  layers?: FeatureLayer[];
  /** Opens the page that explains a failed check of the case on show. */
  explains?: { checks: readonly CheckId[]; show(id: CheckId): void }[];
  remedies?: Partial<Record<Remedy, RemedyOffer>>;
  /** Proposes the smallest moves that clear the findings of the layout on show. */
  mendLayout?(): void;
  /** Runs once, when the first design is open and before the first screen is drawn. */
  start?(): void;
}

let features: readonly Feature[] = [];

/** The features import the shell, so the shell is handed their list and does not import it. */
export function installFeatures(list: readonly Feature[]): void {
  features = list;
}

export function startFeatures(): void {
  for (const feature of features) feature.start?.();
}

export function mendLayout(): void {
  for (const feature of features) feature.mendLayout?.();
}

export const workspaces = (): Workspace[] => features.flatMap((feature) => feature.workspaces ?? []);
export const headings = (): Heading[] => features.flatMap((feature) => feature.headings ?? []);
export const featureCommands = (): Command[] => features.flatMap((feature) => feature.commands ?? []);
export const sceneLayers = (): FeatureLayer[] => features.flatMap((feature) => feature.layers ?? []);

export const workspaceWithId = (id: WorkspaceId): Workspace | undefined =>
  workspaces().find((workspace) => workspace.id === id);

export const dialogWithId = (id: DialogId): ComponentType | undefined =>
  features.find(({ dialogs }) => dialogs?.[id])?.dialogs?.[id];

export const explanationOf = (id: CheckId): ((id: CheckId) => void) | undefined =>
  features.flatMap((feature) => feature.explains ?? []).find(({ checks }) => checks.includes(id))?.show;

export const remedyOffers = (remedies: readonly Remedy[]): RemedyOffer[] =>
  remedies.flatMap((remedy) => features.flatMap((feature) => feature.remedies?.[remedy] ?? []));

export function formOf<Type extends SelectionType>(state: EditorState, selection: Selection<Type>): Form | undefined {
  const type: Type = selection.type;
  const form: FormOf<Type> | undefined = features.find(({ forms }) => forms?.[type])?.forms?.[type];
  return form?.(state, selection);
}
