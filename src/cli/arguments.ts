import { parseArgs } from 'node:util';
import { MAPPINGS } from '../mapping/options.js';
import type { Overrides } from '../project/config/config.js';
import { FAIL_ON } from '../project/config/keys.js';
import { unique } from '../support/collections.js';
import { DriftError } from '../support/errors.js';
import { choose, suggestion } from '../support/suggest.js';
import { code } from '../support/wording.js';
import { TARGET_NAMES } from '../targets/target.js';

export interface Flag {
  /** What stands for its value in the help; a flag without one is a switch. */
  readonly value?: string;
  readonly repeatable?: true;
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

export interface Command {
  readonly operands: string;
  readonly operandCount: readonly [least: number, most: number];
  readonly summary: string;
  readonly flags: Flags;
  readonly examples: readonly string[];
  /** What exit code 1 means, if the command has it. */
  readonly failure?: string;
  /** Gives the exit code. */
  run(args: Arguments): Promise<number> | number;
}

export const SHARED_FLAGS: Flags = {
  config: { value: 'FILE', help: 'the config file (default: the nearest .spark-schema-drift.yml)' },
  mapping: { value: 'NAME', help: MAPPINGS.join(', ') },
  target: { value: 'NAME', repeatable: true, help: `where the data lives: ${TARGET_NAMES.join(', ')}` },
  'fail-on': { value: 'LEVEL', help: `what fails the gate: ${FAIL_ON.join(', ')} (default: breaking)` },
};

export class Arguments {
  readonly operands: readonly string[];
  private readonly values = new Map<string, string[]>();

  constructor(name: string, { flags: own, operands, operandCount }: Command, argv: readonly string[]) {
    const flags = { ...own, ...SHARED_FLAGS };
    const options = Object.fromEntries(
      Object.entries(flags).map(([key, { value }]) => [key, { type: value ? 'string' : 'boolean' } as const]),
    );
    const { tokens, positionals } = parseArgs({
      args: [...argv],
      options,
      allowPositionals: true,
      strict: false,
      tokens: true,
    });
    for (const token of tokens) {
      if (token.kind !== 'option') continue;
      const flag = Object.hasOwn(flags, token.name) ? flags[token.name] : undefined;
      if (!flag) {
        const known = Object.keys(flags).map((key) => `--${key}`);
        throw new DriftError(`${name} has no flag ${code(token.rawName)}.${suggestion(`--${token.name}`, known)}`);
      }
      if (Boolean(flag.value) !== (token.value !== undefined) || token.value === '') {
        throw new DriftError(
          flag.value ? `${token.rawName} needs a value, ${flag.value}` : `${token.rawName} takes no value`,
        );
      }
      this.values.set(token.name, [...this.all(token.name), token.value ?? '']);
    }
    if (positionals.length < operandCount[0] || positionals.length > operandCount[1]) {
      throw new DriftError(`usage: spark-schema-drift ${name} ${operands}`.trim());
    }
    this.operands = positionals;
  }

  all(flag: string): string[] {
    return this.values.get(flag) ?? [];
  }

  text(flag: string): string | undefined {
    return this.all(flag).at(-1);
  }

  has(flag: string): boolean {
    return this.values.has(flag);
  }

  choice<T extends string>(flag: string, choices: readonly T[]): T | undefined {
    return this.has(flag) ? choose(`--${flag}`, this.text(flag), choices) : undefined;
  }

  get overrides(): Overrides {
    const targets = this.all('target').flatMap((list) => list.split(','));
    return {
      mapping: this.choice('mapping', MAPPINGS),
      failOn: this.choice('fail-on', FAIL_ON),
      targets:
        targets.length > 0 ? unique(targets.map((target) => choose('--target', target, TARGET_NAMES))) : undefined,
    };
  }
}
