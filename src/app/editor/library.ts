import { createStore, del, get, set, update, values } from 'idb-keyval';
import type { Design } from '../../design/schema.ts';
import { designText } from '../../files/design-file.ts';

/** A design in the browser's storage. It is kept as its file's text, so that one loader reads both. */
export interface StoredDesign {
  id: string;
  name: string;
  text: string;
  /** Differs after every save, which shows when another tab has written. */
  stamp: string;
  savedAt: number;
  /** Made because another tab had changed the original. */
  isCopy?: boolean;
  /** It came as a link or in a viewer. */
  isReceived?: boolean;
  /** The name of a revision that is kept here and not in a design's file. It opens as a copy. */
  revision?: string;
}

const store = createStore('fpso-configurator', 'designs');

export const newKey = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

export async function storedDesigns(): Promise<StoredDesign[]> {
  return (await values<StoredDesign>(store)).sort((a, b) => b.savedAt - a.savedAt);
}

export const storedDesign = (id: string): Promise<StoredDesign | undefined> => get<StoredDesign>(id, store);
export const recordOf = (design: Design) => ({
  name: design.name,
  text: designText(design),
  stamp: newKey(),
  savedAt: Date.now(),
});

export const titleOf = ({ name, revision }: StoredDesign): string =>
  `${name || 'Untitled'}${revision === undefined ? '' : `, ${revision}`}`;

export function storeRevision(design: Design, revision: string): Promise<void> {
  const id = newKey();
  return set(id, { ...recordOf(design), id, revision }, store);
}

export const deleteStored = (id: string): Promise<void> => del(id, store);

/** Saves unless the stored design has a stamp that this tab does not know. Looking and writing are one transaction. */
export async function storeUnlessChanged(record: StoredDesign, knownStamps: readonly string[]): Promise<boolean> {
  let written = false;
  await update<StoredDesign>(
    record.id,
    (present) => {
      if (present && !knownStamps.includes(present.stamp)) return present;
      written = true;
      return {
        ...record,
        isCopy: record.isCopy ?? present?.isCopy,
        isReceived: record.isReceived ?? present?.isReceived,
      };
    },
    store,
  );
  return written;
}
