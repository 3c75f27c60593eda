import { Argument, Command } from 'commander';
import { DEFAULT_TEMPLATE, fromTemplate, TEMPLATES, type TemplateId } from '../design/templates.ts';
import { designText } from '../files/design-file.ts';
import { jsonOption } from './flags.ts';
import { printJson, writeWhole } from './io.ts';

export const newCommand = (): Command =>
  new Command('new')
    .description('make a design from a template')
    .addArgument(new Argument('[template]').choices(TEMPLATES.map(({ id }) => id)).default(DEFAULT_TEMPLATE))
    .option('-o, --output <file>', 'write the design here instead of printing it')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      `\nTemplates:\n${TEMPLATES.map(({ id, summary }) => `  ${id.padEnd(15)}${summary}`).join('\n')}`,
    )
    .action(async (template: TemplateId, options: { output?: string; json?: boolean }) => {
      const text = designText(fromTemplate(template));
      if (options.output === undefined) return void process.stdout.write(text);
      await writeWhole(options.output, text);
      if (options.json) printJson({ written: options.output });
    });
