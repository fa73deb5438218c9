import { diffOnDisk } from '../host/named-files.js';
import type { Command } from './arguments.js';
import { FORMAT, formatOf, printOutcome } from './report-output.js';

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
      diffOnDisk(oldFile, newFile, { cwd: process.cwd(), config: args.text('config'), overrides: args.overrides }),
      format,
    );
  },
};
