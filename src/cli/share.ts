import { Command } from 'commander';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { singleFile, VIEWER_FILE } from '../files/single-file.ts';
import { jsonOption } from './flags.ts';
import { printJson, readDesign, withFile, writePage } from './io.ts';
import { APP_FOLDER } from './server.ts';

export const shareCommand = (): Command =>
  new Command('share')
    .description('write one HTML file with the viewer, the design and its tour, which opens with no network')
    .argument('<file>', 'a design')
    .requiredOption('-o, --output <file>', 'the HTML file')
    .addOption(jsonOption())
    .action(async (path: string, { output, json }: { output: string; json?: boolean }) => {
      const viewerPath = join(APP_FOLDER, VIEWER_FILE);
      await writePage(output, async () =>
        singleFile(await withFile(viewerPath, () => readFile(viewerPath, 'utf8')), await readDesign(path)),
      );
      if (json) printJson({ written: output });
    });
