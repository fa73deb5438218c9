import { verifyOnDisk } from '../host/named-files.js';
import { inertJson } from '../render/log-safety.js';
import { renderVerification } from '../render/verification.js';
import type { Command } from './arguments.js';
import { diagnose, print } from './terminal.js';

const FORMATS = ['text', 'json'] as const;

export const VERIFY: Command = {
  operands: 'SCHEMA TABLE_FILE',
  operandCount: [2, 2],
  summary: "Hold the mapping against a table's schema.json(), DDL or printSchema tree, and suggest a config that fits",
  flags: { format: { value: 'NAME', help: `${FORMATS.join(', ')} (default: text)` } },
  examples: ['verify order.json orders-table.json', 'verify order.json orders.txt --target iceberg'],
  failure: 'the table differs',
  run(args) {
    const render = args.choice('format', FORMATS) === 'json' ? inertJson : renderVerification;
    const [file, tableFile] = args.operands as [string, string];
    const verification = verifyOnDisk(file, tableFile, {
      cwd: process.cwd(),
      config: args.text('config'),
      overrides: args.overrides,
    });
    for (const warning of verification.warnings) diagnose('warning', warning);
    print(render(verification));
    return verification.passed ? 0 : 1;
  },
};
