import { POLICY_SOURCES } from '../config/config.js';
import { checkLocally } from '../host/local-check.js';
import { diffOnDisk } from '../host/named-files.js';
import { Workspace } from '../host/workspace.js';
import { REPORT_FORMATS, type ReportFormat, renderOutcome } from '../render/render.js';
import type { Outcome } from '../report/comparer.js';
import type { Arguments, Command, Flags } from './arguments.js';
import { diagnoseErrors, palette, print, progressMeter } from './terminal.js';

const FORMAT: Flags = { format: { value: 'NAME', help: `${REPORT_FORMATS.join(', ')} (default: text)` } };

export const EXCLUDE: Flags = { exclude: { value: 'GLOB', repeatable: true, help: 'files to leave out' } };

export function workspaceOf(args: Arguments): Workspace {
  const overrides = { ...args.overrides, schemas: args.operands, exclude: args.all('exclude') };
  return new Workspace({
    cwd: process.cwd(),
    config: args.text('config'),
    overrides,
    policyFrom: args.choice('policy-from', POLICY_SOURCES),
  });
}

function finish(outcome: Outcome, format: ReportFormat): number {
  const { errors, passed } = outcome.report;
  // On a terminal, the text report already shows them.
  if (format !== 'text' || !process.stdout.isTTY) diagnoseErrors(errors);
  print(renderOutcome(outcome, format, palette()));
  return errors.length > 0 ? 2 : passed ? 0 : 1;
}

export const CHECK: Command = {
  operands: '[GLOB...]',
  operandCount: [0, Number.POSITIVE_INFINITY],
  summary: 'Compare the schemas that changed in git, by default the work tree against the default branch',
  flags: {
    base: { value: 'REF', help: 'what the change merges into; its merge base with the head is compared' },
    head: { value: 'REF', help: 'the change (default: the work tree, untracked files included)' },
    ...EXCLUDE,
    'policy-from': { value: 'SIDE', help: 'whose config decides the verdict: head or base (default: head)' },
    ...FORMAT,
  },
  examples: ['check', "check 'schemas/**' --base origin/main --target delta --format markdown"],
  async run(args) {
    const format = args.choice('format', REPORT_FORMATS) ?? 'text';
    const range = { base: args.text('base'), head: args.text('head') };
    const presentation = { onProgress: progressMeter(), isHeadUnnamed: format === 'text' };
    return finish(await checkLocally(workspaceOf(args), range, presentation), format);
  },
};

export const DIFF: Command = {
  operands: 'OLD_FILE NEW_FILE',
  operandCount: [2, 2],
  summary: 'Compare two schema files; needs no git',
  flags: FORMAT,
  examples: ['diff old/order.json order.json --target iceberg'],
  run(args) {
    const format = args.choice('format', REPORT_FORMATS) ?? 'text';
    const [oldFile, newFile] = args.operands as [string, string];
    return finish(
      diffOnDisk(oldFile, newFile, { cwd: process.cwd(), config: args.text('config'), overrides: args.overrides }),
      format,
    );
  },
};
