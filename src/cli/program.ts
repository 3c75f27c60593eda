import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { ArgumentError } from '../library/argument-error.ts';
import { watchJobs } from '../library/jobs/progress.ts';
import { FitError } from '../statistics/fit-error.ts';
import { NoSolution } from '../studies/no-solution.ts';
import { EXIT, InputError } from './exit.ts';
import { refuseReadOnly, type Output } from './io.ts';
import { printable } from './print.ts';
import { startWatcher } from './progress.ts';

/** Loading them all takes longer than most of them run, so each is loaded only when it is named. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  open: async () => (await import('./open.ts')).openCommand(),
  new: async () => (await import('./new.ts')).newCommand(),
  check: async () => (await import('./check.ts')).checkCommand(),
  stability: async () => (await import('./stability.ts')).stabilityCommand(),
  damage: async () => (await import('./damage.ts')).damageCommand(),
  strength: async () => (await import('./strength.ts')).strengthCommand(),
  motions: async () => (await import('./motions.ts')).motionsCommand(),
  mooring: async () => (await import('./mooring.ts')).mooringCommand(),
  hydrostatics: async () => (await import('./hydrostatics.ts')).hydrostaticsCommand(),
  estimate: async () => (await import('./estimate.ts')).estimateCommand(),
  fit: async () => (await import('./fit.ts')).fitCommand(),
  weights: async () => (await import('./weights.ts')).weightsCommand(),
  uncertainty: async () => (await import('./uncertainty.ts')).uncertaintyCommand(),
  process: async () => (await import('./process.ts')).processCommand(),
  size: async () => (await import('./size.ts')).sizeCommand(),
  ballast: async () => (await import('./ballast.ts')).ballastCommand(),
  cycle: async () => (await import('./cycle.ts')).cycleCommand(),
  layout: async () => (await import('./layout.ts')).layoutCommand(),
  mend: async () => (await import('./mend.ts')).mendCommand(),
  sweep: async () => (await import('./sweep.ts')).sweepCommand(),
  import: async () => (await import('./import.ts')).importCommand(),
  export: async () => (await import('./export.ts')).exportCommand(),
  report: async () => (await import('./report.ts')).reportCommand(),
  share: async () => (await import('./share.ts')).shareCommand(),
  comments: async () => (await import('./comments.ts')).commentsCommand(),
  merge: async () => (await import('./merge.ts')).mergeCommand(),
};

/** With only the command of that name if there is one, and otherwise with all, for the help and its suggestions. */
export async function fpsoProgram(name = ''): Promise<Command> {
  const program = new Command('fpso')
    .description(
      'Concept design of FPSOs: layout, weights, floating position, stability, strength, motions and mooring',
    )
    .version(version);
  const wanted = Object.hasOwn(COMMANDS, name) ? [COMMANDS[name]] : Object.values(COMMANDS);
  for (const load of wanted) program.addCommand(await load());
  throwInsteadOfExiting(program);
  // Before the work, which may be long.
  program.hook('preAction', async (_, command) => {
    const { output } = command.opts<Output>();
    if (output !== undefined) await refuseReadOnly(output);
  });
  return program;
}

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

const BAD_INPUT = [InputError, ArgumentError, FitError];

/** Prints what the user needs to know of an error, and gives the exit status. */
function reported(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const isBadInput = BAD_INPUT.some((kind) => error instanceof kind);
  if (!isBadInput && !(error instanceof NoSolution)) throw error;
  console.error(printable((error as Error).message.replace(/^/gm, 'fpso: ')));
  return isBadInput ? EXIT.badInput : EXIT.failed;
}

/** Runs one command line, and sets the exit status. Only a fault in the program itself is thrown. */
export async function runCommand(words: string[]): Promise<void> {
  watchJobs(startWatcher);
  try {
    const line = withDefaultCommand(words);
    const program = await fpsoProgram(line[0]);
    await program.parseAsync(line, { from: 'user' });
  } catch (error) {
    process.exitCode = reported(error);
  }
}
