import { create } from 'zustand';
import type { Design } from '../../design/schema.ts';
import { designText } from '../../files/design-file.ts';
import { saveAsFile } from '../shell/download.ts';
import { editor, ownFile, useEditor } from './editor.ts';
import { newKey, recordOf, storeUnlessChanged } from './library.ts';
import { announce, dismiss } from './notices.ts';
import { asLeft, hasUnacceptedEdits, trialToRescue } from './rescue.ts';
import { saveFailureWords } from './save-failure.ts';
import { remember } from './tab-memory.ts';

/** A template is not stored until it is changed. */
export type SaveStatus = 'template' | 'saving' | 'saved' | 'failed';

/** The place in the library to which the open design is saved. */
export interface Slot {
  id: string;
  /** The stamps that this tab has read there or tried to write. */
  stamps: string[];
  /** The design that needs no saving. */
  safe?: Design;
  /** It came as a link or in a viewer. */
  isReceived?: boolean;
}

export const useSaving = create<{ status: SaveStatus; id?: string }>(() => ({ status: 'template' }));

let slot: Slot = { id: newKey(), stamps: [], safe: editor().design };
let running: Promise<void> | undefined;

const isUnsaved = () => ownFile(editor()) !== slot.safe;

/** Call this in the same turn as loading the design, and only after `saveNow` has ended. */
export function saveInto(next: Slot): void {
  slot = next;
  dismiss('storage');
  dismiss('copy');
  useSaving.setState({ id: slot.id, status: slot.stamps.length > 0 ? 'saved' : 'template' });
  remember({ openId: slot.id });
  void saveNow();
}

async function write(design: Design): Promise<void> {
  const record = recordOf(design);
  slot.stamps.push(record.stamp);
  if (!(await storeUnlessChanged({ ...record, id: slot.id, isReceived: slot.isReceived }, slot.stamps))) {
    slot.id = newKey();
    await storeUnlessChanged({ ...record, id: slot.id, isCopy: true }, slot.stamps);
    announce({
      topic: 'copy',
      tone: 'info',
      title: 'This design was changed in another tab',
      detail: 'Your changes here are saved as a copy. Both are under Designs.',
    });
  }
  slot.stamps = [record.stamp];
  slot.safe = design;
  remember({ openId: slot.id, unsaved: undefined });
}

async function writeUntilSafe(): Promise<void> {
  useSaving.setState({ status: 'saving' });
  try {
    while (isUnsaved()) await write(ownFile(editor()));
    dismiss('storage');
    useSaving.setState({ status: 'saved', id: slot.id });
  } catch (error) {
    useSaving.setState({ status: 'failed' });
    const { detail, canSaveAsFile } = saveFailureWords(error);
    const action = canSaveAsFile ? { label: 'Save as file', run: saveAsFile } : undefined;
    announce({ topic: 'storage', tone: 'error', title: 'Your changes are not being saved', detail, action });
  }
}

/** Resolves to whether everything is safely stored. */
export async function saveNow(): Promise<boolean> {
  if (isUnsaved()) running ??= writeUntilSafe().finally(() => (running = undefined));
  await running;
  return !isUnsaved();
}

const isAtRisk = () => hasUnacceptedEdits(editor()) || ownFile(asLeft(editor())) !== slot.safe;

/** A trial is kept with the design under it, so that it cannot come back over another. */
function rememberWorkAtRisk(): void {
  remember({ unsaved: undefined, trial: undefined });
  if (!isAtRisk()) return;
  // In two writes, in case there is room only for the user's own design.
  const { id, stamps, isReceived } = slot;
  remember({ unsaved: { id, stamps, isReceived, text: designText(ownFile(asLeft(editor()))) } });
  remember({ trial: trialToRescue(editor()) });
}

export function startAutosave(): void {
  useEditor.subscribe((state, before) => {
    if (state.opening === before.opening && ownFile(state) !== ownFile(before)) void saveNow();
  });
  addEventListener('beforeunload', (event) => {
    if (isAtRisk()) event.preventDefault();
  });
  addEventListener('pagehide', rememberWorkAtRisk);
}
