import { verifyLocally } from '../host/local-commands.js';
import { verifyOnDisk } from '../host/named-files.js';
import { renderTablesVerification, renderVerification } from '../render/verification.js';
import { DriftError } from '../support/errors.js';
import type { Arguments, Command } from './arguments.js';
import { openWorkspace } from './check-command.js';
import { diagnose, diagnoseErrors, print, TEXT_OR_JSON, textOrJson } from './terminal.js';

export const VERIFY: Command = {
  operands: '[SCHEMA TABLE_FILE]',
  operandCount: [0, 2],
  summary: 'Hold every table against its snapshot, or one schema against one table, and suggest a config that fits',
  flags: TEXT_OR_JSON,
  examples: ['verify', 'verify order.json orders-table.json', 'verify order.json - --target iceberg < orders.txt'],
  failure: 'the table differs, or one of them does',
  run(args) {
    if (args.operands.length === 1) throw new DriftError('usage: spark-schema-drift verify [SCHEMA TABLE_FILE]');
    return args.operands.length === 0 ? verifyEach(args) : verifyOne(args);
  },
};

function verifyOne(args: Arguments): number {
  const render = textOrJson(args, renderVerification);
  const [file, tableFile] = args.operands as [string, string];
  const verification = verifyOnDisk(file, tableFile, {
    cwd: process.cwd(),
    config: args.text('config'),
    overrides: args.overrides,
  });
  for (const warning of verification.warnings) diagnose('warning', warning);
  print(render(verification));
  return verification.passed ? 0 : 1;
}

async function verifyEach(args: Arguments): Promise<number> {
  const render = textOrJson(args, renderTablesVerification);
  const verification = await verifyLocally(openWorkspace(args));
  for (const warning of verification.warnings) diagnose('warning', warning);
  diagnoseErrors(verification.errors);
  print(render(verification));
  return verification.errors.length > 0 ? 2 : verification.passed ? 0 : 1;
}
