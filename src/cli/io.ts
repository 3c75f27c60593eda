import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { DesignError } from '../design/design-error.ts';
import type { Design } from '../design/schema.ts';
import { SIZE_LIMITS } from '../design/size-limits.ts';
import { designText, parseDesign } from '../files/design-file.ts';
import { checkFileSize } from '../files/text.ts';
import type { TitledTable } from '../report/titled-table.ts';
import { FitError } from '../statistics/fit-error.ts';

export const EXIT = { done: 0, failed: 1, badInput: 2 } as const;

/** The user's mistake: reported in a line or a few, with no stack trace. */
export class InputError extends Error {}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'this is a folder, not a file',
  ENOTDIR: 'part of this path is a file, not a folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

/** Runs work on a file, and names the file in whatever is wrong with it. */
export async function withFile<Result>(path: string, work: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof DesignError || error instanceof FitError)
      throw new InputError(error.message.replace(/^/gm, () => `${path}: `));
    const { code, message, syscall } = error as NodeJS.ErrnoException;
    throw code && syscall ? new InputError(`${path}: ${SYSTEM_CAUSES[code] ?? message}`) : error;
  }
}

export const exists = (path: string): Promise<boolean> =>
  stat(path).then(
    () => true,
    () => false,
  );

export async function readBytes(path: string): Promise<Uint8Array> {
  const file = await open(path);
  try {
    checkFileSize((await file.stat()).size);
    // A pipe has no size, so the reading itself stops just past the limit.
    const chunks: Buffer[] = [];
    for await (const chunk of file.createReadStream({
      end: SIZE_LIMITS.bytes,
      highWaterMark: 1 << 22,
      autoClose: false,
    })) {
      chunks.push(chunk as Buffer);
    }
    return Buffer.concat(chunks);
  } finally {
    await file.close();
  }
}

export const readDesign = (path: string): Promise<Design> =>
  withFile(path, async () => parseDesign(await readBytes(path)));

/** Writes beside the file and renames, so that a failure leaves the old file whole. */
export function writeWhole(path: string, text: string | Uint8Array): Promise<void> {
  return withFile(path, async () => {
    const existing = await stat(path).catch(() => undefined);
    // A device or a pipe must not be replaced.
    if (existing && !existing.isFile()) return writeFile(path, text);
    const target = existing ? await realpath(path) : path;
    const temporary = `${target}.${process.pid}.tmp`;
    try {
      await writeFile(temporary, text, { mode: existing?.mode });
      await rename(temporary, target);
    } finally {
      await rm(temporary, { force: true }).catch(() => undefined);
    }
  });
}

/** Refuses the extensions of other files, above all a design's, before any work is done. */
export async function writePage(path: string, make: () => Promise<string>): Promise<void> {
  if (!/^(\.x?html?)?$/i.test(extname(path)))
    throw new InputError(`${path}: the file is HTML, so its name must end in .html. A browser prints it to PDF`);
  await writeWhole(path, await make());
}

export interface Output {
  output?: string;
  json?: boolean;
}

/** Prints the design that a command has made, or writes it. */
export async function putDesign(design: Design, { output, json }: Output): Promise<void> {
  if (output === undefined) return void process.stdout.write(designText(design));
  await writeWhole(output, designText(design));
  if (json) printJson({ written: output });
}

/** Names are the user's text, and must not steer the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '�');

export const print = (text: string): void => void process.stdout.write(`${printable(text)}\n`);
export const printJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

/** On standard error, so that they are seen beside JSON and beside output that goes to a file. */
export function printNotes(notes: readonly string[]): void {
  for (const note of notes) console.error(printable(`Note: ${note}`));
}

export function printTable({ title, headings, rows, textColumns, note }: TitledTable): void {
  const oneLine = headings.map((heading) => heading.replace('\n', ' '));
  print(`\n${title}\n${table([oneLine, ...rows], textColumns)}${note ? `\n${note}` : ''}`);
}

/** Rows in aligned columns. Those in `textColumns` are set left, the rest right. */
export function table(rows: string[][], textColumns = [0]): string {
  const widths = rows[0].map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const pad = (cell: string, column: number) =>
    textColumns.includes(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').replaceAll('\n', ' ').trimEnd()).join('\n');
}
