import { describeError } from '../support/errors.js';
import { choose } from '../support/suggest.js';
import { VERSION } from '../support/version.js';
import { Arguments, type Command } from './arguments.js';
import { commandHelp, overview } from './help.js';
import { diagnose, print } from './terminal.js';

type Commands = Readonly<Record<string, Command>>;

const HELP = ['--help', '-h'];

/** Runs the command that the process's arguments name, and sets the exit code. */
export function dispatch(commands: Commands): void {
  // A run that never comes to a verdict must not pass.
  process.exitCode = 2;
  let hasEnded = false;
  process.once('beforeExit', () => hasEnded || diagnose('error', 'the run ended without a verdict'));
  // A reader such as `head` may leave early; the verdict stands. Any other lost report is a failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    diagnose('error', `the report could not be written: ${error.message}`);
    process.exit(2);
  });

  run(commands, process.argv.slice(2))
    .then(
      (status) => {
        process.exitCode = status;
      },
      (error: unknown) => diagnose('error', describeError(error)),
    )
    .finally(() => {
      hasEnded = true;
    });
}

async function run(commands: Commands, [first, ...rest]: readonly string[]): Promise<number> {
  if (first === undefined) {
    process.stderr.write(overview(commands));
    return 2;
  }
  if (first === '--version' || first === '-v') return shown(`${VERSION}\n`);
  if (HELP.includes(first) || first === 'help')
    return rest[0] ? run(commands, [rest[0], '--help']) : shown(overview(commands));
  const name = choose('command', first, Object.keys(commands));
  const command = commands[name] as Command;
  // After a flag, `--help` may be its value; a gate must not pass by printing help.
  const asksForHelp = rest.some((word, index) => HELP.includes(word) && !rest[index - 1]?.startsWith('--'));
  return asksForHelp ? shown(commandHelp(name, command)) : command.run(new Arguments(name, command, rest));
}

function shown(text: string): number {
  print(text);
  return 0;
}
