import type { Command } from 'commander';
import type { Design } from '../design/schema.ts';
import { mergeWords } from '../files/returned-file.ts';
import { ArgumentError } from '../library/argument-error.ts';
import { mergeComments, type MergeResult } from '../library/merge-comments.ts';
import { designCommand } from './design-command.ts';
import { InputError } from './exit.ts';
import { outputOption } from './flags.ts';
import { putDesign, readDesign, withFile, type Output } from './io.ts';
import { printable, printNotes } from './print.ts';

interface Options extends Output {
  force?: boolean;
}

async function mergeFile(design: Design, path: string, force?: boolean): Promise<MergeResult> {
  const returned = await readDesign(path);
  try {
    return await withFile(path, () => mergeComments(design, returned, { force }));
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new InputError(`${path}: ${error.issues[0].message}. To take its comments all the same, add --force`);
  }
}

export const mergeCommand = (): Command =>
  designCommand('merge', "merge the comments of returned files into a design's own; nothing else of it changes")
    .argument('<returned...>', 'copies of the design that reviewers have sent back')
    .option('--force', 'merge even a file that seems to be of another design')
    .addOption(outputOption())
    .action(async (path: string, returnedPaths: string[], { force, ...output }: Options) => {
      let design = await readDesign(path);
      for (const returnedPath of returnedPaths) {
        const merged = await mergeFile(design, returnedPath, force);
        console.error(printable(`${returnedPath}: ${mergeWords(merged)}.`));
        printNotes(merged.notes);
        design = merged.design;
      }
      await putDesign(design, output);
    });
