import { access, constants, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { DesignError } from '../design/design-error.ts';
import type { Design } from '../design/schema.ts';
import { SIZE_LIMITS } from '../design/size-limits.ts';
import { parseDesign } from '../files/design-file.ts';
import { checkFileSize } from '../files/text.ts';
import { trusted } from '../library/boundary/designs.ts';
import type { SourceFile } from '../library/boundary/source-file.ts';
import { designText } from '../library/design-text.ts';
import { InputError } from './exit.ts';
import { printJson } from './print.ts';

const READ_CHUNK_BYTES = 4 * 1024 * 1024;
const ANYONE_MAY_WRITE = 0o222;

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'this is a folder, not a file',
  ENOTDIR: 'part of this path is a file, not a folder',
  EACCES: 'permission denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

/** Runs work on a file, and names the file in whatever is wrong with it. */
export async function withFile<Result>(path: string, work: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof DesignError) throw new InputError(error.message.replace(/^/gm, () => `${path}: `));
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
    const { size } = await file.stat();
    checkFileSize(size);
    if (size > READ_CHUNK_BYTES) return await file.readFile();
    // A pipe has no size, so the reading itself stops just past the limit.
    const chunks: Buffer[] = [];
    const stream = file.createReadStream({ end: SIZE_LIMITS.bytes, highWaterMark: READ_CHUNK_BYTES, autoClose: false });
    for await (const chunk of stream) chunks.push(chunk as Buffer);
    return Buffer.concat(chunks);
  } finally {
    await file.close();
  }
}

export const readDesign = (path: string): Promise<Design> =>
  withFile(path, async () => trusted(parseDesign(await readBytes(path))));

export const readSource = (path: string): Promise<SourceFile & { content: Uint8Array }> =>
  withFile(path, async () => ({ name: path, content: await readBytes(path) }));

/** Reads a design and runs a job on it. Whatever is wrong with the design is reported under the file's name. */
export async function runOnDesign<Result>(
  path: string,
  job: (design: Design) => Promise<Result> | Result,
): Promise<{ design: Design; result: Result }> {
  const design = await readDesign(path);
  return { design, result: await withFile(path, () => job(design)) };
}

/** A rename would replace a read-only file, and the system lets root write to one. So its mode is looked at here. */
export async function refuseReadOnly(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing?.isFile()) return;
  const mayWrite = await access(path, constants.W_OK).then(
    () => (existing.mode & ANYONE_MAY_WRITE) !== 0,
    () => false,
  );
  if (!mayWrite)
    throw new InputError(
      `${path}: the file is read-only, so it is not replaced. Make it writable, or choose another name`,
    );
}

/** Writes beside the file and renames, so that a failure leaves the old file whole. */
export function writeWhole(path: string, text: string | Uint8Array): Promise<void> {
  return withFile(path, async () => {
    await refuseReadOnly(path);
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
