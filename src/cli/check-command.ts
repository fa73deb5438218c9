import { checkLocally } from '../host/local-check.js';
import { diffOnDisk } from '../host/named-files.js';
import { Workspace } from '../host/workspace.js';
import { POLICY_SOURCES } from '../project/config/config.js';
import type { Arguments, Command, Flags } from './arguments.js';
import { FORMAT, formatOf, printOutcome, progressMeter } from './terminal.js';

export const EXCLUDE: Flags = { exclude: { value: 'GLOB', repeatable: true, help: 'files to leave out' } };

export const READERS_IN: Flags = {
  'readers-in': { value: 'DIR', repeatable: true, help: 'another checkout to search for queries' },
};

export function openWorkspace(args: Arguments): Workspace {
  const overrides = { ...args.overrides, schemas: args.operands, exclude: args.all('exclude') };
  return new Workspace({
    cwd: process.cwd(),
    config: args.text('config'),
    overrides,
    readersIn: args.all('readers-in'),
    policyFrom: args.choice('policy-from', POLICY_SOURCES),
  });
}

export const CHECK: Command = {
  operands: '[GLOB...]',
  operandCount: [0, Number.POSITIVE_INFINITY],
  summary: 'Compare the schemas that changed in git, by default the work tree against the default branch',
  flags: {
    base: { value: 'REF', help: 'what the change merges into; its merge base with the head is compared' },
    head: { value: 'REF', help: 'the change (default: the work tree, untracked files included)' },
    staged: { help: 'check the index, which is what a commit would hold' },
    ...EXCLUDE,
    ...READERS_IN,
    'policy-from': { value: 'SIDE', help: 'whose config decides the verdict: head or base (default: head)' },
    ...FORMAT,
  },
  examples: ['check', "check 'schemas/**' --base origin/main --target delta --format markdown"],
  failure: 'the gate failed',
  run(args) {
    const format = formatOf(args);
    const range = { base: args.text('base'), head: args.text('head'), staged: args.has('staged') };
    return printOutcome(() => checkLocally(openWorkspace(args), range, progressMeter('Comparing schemas')), format);
  },
};

export const DIFF: Command = {
  operands: 'OLD_FILE NEW_FILE',
  operandCount: [2, 2],
  summary: 'Compare two schema files; needs no git',
  flags: FORMAT,
  examples: ['diff old/order.json order.json --target iceberg --format sql', "diff 'old.yaml#Order' 'api.yaml#Order'"],
  failure: 'the gate failed',
  run(args) {
    const format = formatOf(args);
    const [oldFile, newFile] = args.operands as [string, string];
    return printOutcome(
      () =>
        diffOnDisk(oldFile, newFile, { cwd: process.cwd(), config: args.text('config'), overrides: args.overrides }),
      format,
    );
  },
};
