import { Command, Option } from 'commander';
import { extname } from 'node:path';
import { FORMATS, TABLE_NAMES, type ExportOptions, type FormatName } from '../files/export/formats.ts';
import { jsonOption } from './flags.ts';
import { InputError, printJson, readDesign, withFile, writeWhole } from './io.ts';

export const exportCommand = (): Command =>
  new Command('export')
    .description('write a design for another program')
    .argument('<file>', 'a design')
    .requiredOption('-o, --output <file>', 'its extension gives the format')
    .addOption(new Option('--table <name>', 'for CSV').choices(Object.keys(TABLE_NAMES)).default('weights'))
    .option('--case <id>', 'for GDF: the load case (default: the first)')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      `\nFormats:\n${Object.entries(FORMATS)
        .map(([name, { holds }]) => `  ${name.padEnd(6)}${holds}`)
        .join('\n')}`,
    )
    .action(
      async (
        path: string,
        { output, json, ...options }: ExportOptions & { output: string; case?: string; json?: boolean },
      ) => {
        const extension = extname(output).slice(1).toLowerCase();
        if (!Object.hasOwn(FORMATS, extension)) {
          const cause =
            extension === 'png'
              ? 'a picture of the view is made in the app, under Export'
              : `the extension must be one of ${Object.keys(FORMATS).join(', ')}`;
          throw new InputError(`${output}: ${cause}`);
        }
        const design = await readDesign(path);
        await writeWhole(
          output,
          await withFile<string | Uint8Array>(path, () =>
            FORMATS[extension as FormatName].write(design, { ...options, caseId: options.case }),
          ),
        );
        if (json) printJson({ written: output });
      },
    );
