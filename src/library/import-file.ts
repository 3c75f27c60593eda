import * as z from 'zod';
import type { ListChanges } from '../design/edits/weight-list.ts';
import type { Design } from '../design/schema.ts';
import { object } from '../design/schema/fields.ts';
import type { ImportOptions as ReadingOptions, Imported as Read } from '../files/import.ts';
import { checked, flag, text, type SchemasOf } from './boundary/arguments.ts';
import { privateCopy } from './boundary/copies.ts';
import { handedOver, soundDesign } from './boundary/designs.ts';
import { plainData } from './boundary/plain-data.ts';
import { checkedFile, type SourceFile } from './boundary/source-file.ts';
import { watched } from './jobs/progress.ts';

export interface ImportOptions extends ReadingOptions {
  /** The design to put the file into. It is not changed. */
  into?: Design;
}

export interface Imported {
  /** What the file was found to hold. */
  kind: Read['kind'];
  design: Design;
  /** What was assumed or mended. */
  notes: string[];
  /** The totals in a weight list that its rows do not add up to. */
  mismatches: string[];
  /** For a weight list. */
  changes?: ListChanges;
}

/** The design that a hull, a weight list or tank fills make, alone or put into another, as `fpso import` makes it. */
export async function importFile(file: SourceFile, options: ImportOptions = {}): Promise<Imported> {
  const { name, bytes } = checkedFile('file', file);
  const { into, ...given } = checked('options', z.looseObject({}), options) as ImportOptions;
  const base = into === undefined ? undefined : soundDesign(into);
  const reading = privateCopy(given);
  const [{ HULL_OPTIONS, LIST_OPTIONS, OFFSETS_OPTIONS }, reader] = await Promise.all([
    import('./boundary/file-options.ts'),
    import('../files/import.ts'),
  ]);
  const fields = {
    ...HULL_OPTIONS,
    ...LIST_OPTIONS,
    ...OFFSETS_OPTIONS,
    replace: flag,
    carry: flag,
    caseId: text,
    fillUnit: text,
  };
  const schema = object(fields satisfies SchemasOf<ReadingOptions>);
  const read = await watched('Reading', (onProgress) =>
    reader.importFile(name, bytes, checked('options', schema, reading), base, { onProgress }),
  );
  const ofList = read.kind === 'weights' && { mismatches: read.list.mismatches, changes: read.changes };
  return {
    kind: read.kind,
    design: handedOver(read.design),
    ...plainData({ notes: read.notes, mismatches: [], ...ofList }),
  };
}
