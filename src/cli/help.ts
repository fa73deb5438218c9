import { REPORT_FORMATS } from '../render/render.js';
import { type Command, type Flags, SHARED_FLAGS } from './arguments.js';

const GENERAL_FLAGS: Flags = {
  format: { value: 'NAME', help: `for reports: ${REPORT_FORMATS.join(', ')}` },
  help: { help: "a command's own flags and examples" },
  version: { help: 'the version' },
};

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length)) + 2;
  return rows.map(([left, right]) => `  ${left.padEnd(width)}${right}`).join('\n');
}

function flagRows(flags: Flags): string {
  return columns(
    Object.entries(flags).map(([name, { value, help, repeatable }]) => [
      `--${name} ${value ?? ''}`,
      help + (repeatable ? '; repeatable' : ''),
    ]),
  );
}

export function overview(commands: Readonly<Record<string, Command>>): string {
  return `spark-schema-drift finds the JSON Schema changes that break Spark.

Usage: spark-schema-drift COMMAND [FLAGS]

Commands:
${columns(Object.entries(commands).map(([name, { operands, summary }]) => [`${name} ${operands}`, summary]))}

Flags for all commands:
${flagRows({ ...SHARED_FLAGS, ...GENERAL_FLAGS })}

Exit codes: 0 passed, 1 the gate failed, 2 it could not check.
`;
}

export function commandHelp(name: string, { operands, summary, flags, examples, failure }: Command): string {
  return `${summary}.

Usage: spark-schema-drift ${name} ${operands} [FLAGS]

Flags:
${flagRows({ ...flags, ...SHARED_FLAGS })}

Examples:
${examples.map((example) => `  spark-schema-drift ${example}`).join('\n')}

Exit codes: ${failure ? `0 passed, 1 ${failure}` : '0 done'}, 2 an error kept it from finishing.
`;
}
