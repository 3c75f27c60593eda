import { memoWhileAlive } from '../../base/memo.ts';
import type { Design } from '../../design/schema.ts';
import { fromTemplate, type TemplateId } from '../../design/templates.ts';
import { designText, parseDesign } from '../../files/design-file.ts';
import { designInFragment, isDesignLink } from '../../files/link.ts';
import { EMBEDDED_ID } from '../../files/single-file.ts';
import { checkFileSize } from '../../files/text.ts';
import { setView } from '../shell/view.ts';
import { analyse } from './analysis.ts';
import { saveInto, saveNow, type Slot } from './autosave.ts';
import { commitGesture, dispatch, editor, loadDesign, shownFile } from './editor.ts';
import { newKey, storedDesign, storedDesigns, type StoredDesign } from './library.ts';
import { announce, announceError, dismiss } from './notices.ts';
import { hasUnacceptedEdits, resumption } from './rescue.ts';
import { recall, remember } from './tab-memory.ts';

interface Opened {
  design: Design;
  slot: Slot;
  template?: TemplateId;
  /** It is made from the design on show, so a trial's edits go with it. */
  isCopy?: boolean;
}

const asNew = (design: Design): Opened => ({ design, slot: { id: newKey(), stamps: [] } });

function fromRecord({ id, stamp, text, revision }: StoredDesign): Opened {
  const design = parseDesign(text);
  if (revision !== undefined) return asNew(design);
  return { design, slot: { id, stamps: [stamp], safe: design } };
}

/** The open design stays as it is unless the other can be read, and unless it is stored or the user lets it go. */
async function switchTo(what: string, read: () => Opened | Promise<Opened>): Promise<boolean> {
  try {
    commitGesture();
    await saveNow();
    const { design, slot, template, isCopy } = await read();
    analyse(design);
    commitGesture();
    const unsaved = `“${editor().design.name}” could not be saved in this browser. Leave it, and lose its latest changes?`;
    if (!(await saveNow()) && !confirm(unsaved)) return false;
    const unaccepted = 'You have not accepted the design on trial. Leave it, and lose your changes to it?';
    if (!isCopy && hasUnacceptedEdits(editor()) && !confirm(unaccepted)) return false;
    loadDesign(design);
    remember({ unsaved: undefined, trial: undefined, template });
    saveInto(slot);
    dismiss('file');
    dismiss('edit');
    return true;
  } catch (error) {
    announceError('file', `${what} could not be opened`, error);
    return false;
  } finally {
    setView({ dialog: undefined });
  }
}

export const openTemplate = (id: TemplateId): Promise<boolean> =>
  switchTo('The template', () => {
    const design = fromTemplate(id);
    return { design, slot: { id: newKey(), stamps: [], safe: design }, template: id };
  });

export const openStored = (record: StoredDesign): Promise<boolean> =>
  switchTo(`“${record.name}”`, async () => fromRecord((await storedDesign(record.id)) ?? record));

/** Leaves room for the word "copy" in a name's 500 characters. */
const LONGEST_COPIED_NAME = 490;

export const openCopy = (): Promise<boolean> =>
  switchTo('The copy', () => {
    const design = shownFile(editor());
    return { ...asNew({ ...design, name: `${design.name.slice(0, LONGEST_COPIED_NAME)} copy` }), isCopy: true };
  });

const listed = async () =>
  (await storedDesigns().catch((): StoredDesign[] => [])).filter(({ revision }) => revision === undefined);

/** What comes from outside opens as a design of its own, unless the library already holds the very same. */
async function received(design: Design): Promise<Opened> {
  const text = designText(design);
  const twin = (await listed()).find((record) => record.text === text);
  return twin ? { design, slot: { id: twin.id, stamps: [twin.stamp], safe: design } } : asNew(design);
}

/** A link or a viewer that is opened again brings back the comments that its reader has added since. */
async function shared(design: Design): Promise<Opened> {
  const earlier = (await listed()).filter(({ isReceived, name }) => isReceived && name === design.name);
  if (earlier.length > 0) {
    const { isCommentedCopy } = await import('./received.ts');
    const copy = earlier.find((record) => isCommentedCopy(record, design));
    if (copy) return fromRecord(copy);
  }
  return { design, slot: { id: newKey(), stamps: [], isReceived: true } };
}

/** Remembered, because a file is looked at for returned comments before it is opened. */
export const designInFile = memoWhileAlive(async (file: File): Promise<Design> => {
  checkFileSize(file.size);
  return parseDesign(new Uint8Array(await file.arrayBuffer()));
});

export async function openReceived(name: string, read: () => Design | Promise<Design>): Promise<void> {
  if (!(await switchTo(name, async () => received(await read())))) return;
  const detail = 'Your other work is under Designs.';
  announce({ topic: 'file', tone: 'info', title: `Opened ${name}`, detail, brief: true });
}

export const openFile = (file: File): Promise<void> => openReceived(file.name, () => designInFile(file));

/** The link leaves the address, so that a reload goes on with the work on it. Resolves to whether one was opened. */
export async function openLink(): Promise<boolean> {
  const { hash, pathname, search } = location;
  if (!isDesignLink(hash)) return false;
  history.replaceState(null, '', pathname + search);
  return switchTo('The link', async () => shared(await designInFragment(hash)));
}

export const openDesign = (what: string, design: Design): Promise<boolean> => switchTo(what, () => asNew(design));

/** The file given to `fpso open`, once: after a reload the tab goes on with the user's work on it. */
async function openServedFile(): Promise<boolean> {
  const link = document.querySelector<HTMLLinkElement>('link[rel="fpso-design"]');
  if (!link || recall().servedFile === link.href) return false;
  remember({ servedFile: link.href });
  return switchTo('The file', async () => received(parseDesign(await (await fetch(link.href)).text())));
}

const embeddedText = () => document.getElementById(EMBEDDED_ID)?.textContent;

/** The design in a single file is what that file shows, every time. Resolves to whether one was opened. */
export async function openEmbedded(): Promise<boolean> {
  const text = embeddedText();
  return text ? switchTo('The design in this file', () => shared(parseDesign(text))) : false;
}

/** Unsaved work first, then a given file, then this tab's design, then the one last saved. */
export async function openFirstDesign(): Promise<void> {
  const { unsaved, trial, openId, template } = recall();
  const rescued =
    unsaved &&
    (await switchTo('Your unsaved work', () => ({
      design: parseDesign(unsaved.text),
      slot: { id: unsaved.id, stamps: unsaved.stamps, isReceived: unsaved.isReceived },
    })));
  if (rescued && trial && !embeddedText()) dispatch(resumption(trial));
  if ((await openServedFile()) || rescued) return;
  const records = await listed();
  const record = records.find(({ id }) => id === openId) ?? (template ? undefined : records.at(0));
  if (record) await openStored(record);
  else if (template) await openTemplate(template);
}
