import { describeError } from '../errors.js';
import { choose } from '../suggest.js';
import { VERSION } from '../version.js';
import { Arguments, type Command } from './arguments.js';
import { CHANGELOG } from './changelog-command.js';
import { commandHelp, overview } from './help.js';
import { MAP } from './map-command.js';
import { CHECK, DIFF } from './report-commands.js';
import { RULES } from './rules-command.js';
import { diagnose, print } from './terminal.js';

const COMMANDS: Readonly<Record<string, Command>> = {
  check: CHECK,
  diff: DIFF,
  map: MAP,
  changelog: CHANGELOG,
  rules: RULES,
};
const HELP = ['--help', '-h'];

async function run([first, ...rest]: readonly string[]): Promise<number> {
  if (first === undefined) {
    process.stderr.write(overview(COMMANDS));
    return 2;
  }
  if (first === '--version' || first === '-v') return shown(`${VERSION}\n`);
  if (HELP.includes(first) || first === 'help') return rest[0] ? run([rest[0], '--help']) : shown(overview(COMMANDS));
  const name = choose('command', first, Object.keys(COMMANDS));
  const command = COMMANDS[name] as Command;
  // After a flag, `--help` may be its value; a gate must not pass by printing help.
  const asksForHelp = rest.some((word, index) => HELP.includes(word) && !rest[index - 1]?.startsWith('--'));
  return asksForHelp ? shown(commandHelp(name, command)) : command.run(new Arguments(name, command, rest));
}

function shown(text: string): number {
  print(text);
  return 0;
}

// A reader such as `head` may leave early; the verdict stands. Any other lost report is a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  diagnose('error', `the report could not be written: ${error.message}`);
  process.exit(2);
});

run(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status;
  },
  (error: unknown) => {
    diagnose('error', describeError(error));
    process.exitCode = 2;
  },
);
