#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { NoSolution } from '../studies/no-solution.ts';
import { checkCommand } from './check.ts';
import { estimateCommand } from './estimate.ts';
import { exportCommand } from './export.ts';
import { fitCommand } from './fit.ts';
import { hydrostaticsCommand } from './hydrostatics.ts';
import { importCommand } from './import.ts';
import { EXIT, InputError, printable } from './io.ts';
import { motionsCommand } from './motions.ts';
import { newCommand } from './new.ts';
import { openCommand } from './open.ts';
import { reportCommand } from './report.ts';
import { damageCommand, stabilityCommand, strengthCommand } from './safety.ts';
import { shareCommand } from './share.ts';
import { ballastCommand, cycleCommand, layoutCommand, sizeCommand } from './studies.ts';
import { sweepCommand } from './sweep.ts';
import { uncertaintyCommand } from './uncertainty.ts';
import { weightsCommand } from './weights.ts';

const COMMANDS = [
  openCommand,
  newCommand,
  checkCommand,
  stabilityCommand,
  damageCommand,
  strengthCommand,
  motionsCommand,
  hydrostaticsCommand,
  estimateCommand,
  fitCommand,
  weightsCommand,
  uncertaintyCommand,
  sizeCommand,
  ballastCommand,
  cycleCommand,
  layoutCommand,
  sweepCommand,
  importCommand,
  exportCommand,
  reportCommand,
  shareCommand,
];

const program = new Command('fpso')
  .description('Concept design of FPSOs: layout, weights, floating position, stability, strength and motions')
  .version(version);
for (const command of COMMANDS) program.addCommand(command());

function throwInsteadOfExiting(command: Command): void {
  command
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printable(text.replace(/^error/, 'fpso'))) });
  command.commands.forEach(throwInsteadOfExiting);
}

/** `open` is the default only before flags, so that a misspelt command is not taken for a file. */
function withDefaultCommand(words: string[]): string[] {
  const [first = '--'] = words;
  return first.startsWith('-') && !['-h', '--help', '-V', '--version'].includes(first) ? ['open', ...words] : words;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  throwInsteadOfExiting(program);
  await program.parseAsync(withDefaultCommand(process.argv.slice(2)), { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  } else if (error instanceof InputError || error instanceof NoSolution) {
    console.error(printable(error.message.replace(/^/gm, 'fpso: ')));
    process.exitCode = error instanceof NoSolution ? EXIT.failed : EXIT.badInput;
  } else throw error;
}
